import type { Recipe } from '../../model/recipe/recipe.ts'
import { CURL_LISTS } from '../abilities/lists.ts'
import { keg, programFiles, SBIN } from '../folders.ts'
import { BUSYBOX, GNU } from '../implementations.ts'
import { named } from '../packages.ts'
import { neverTold } from '../printed-versions.ts'

const DIG_PACKAGES = {
  apt: 'bind9-dnsutils',
  dnf: 'bind-utils',
  pacman: 'bind',
  apk: 'bind-tools',
  nix: 'dig',
  brew: 'bind',
}

export const NETWORK: readonly Recipe[] = [
  {
    name: 'curl',
    places: keg('curl'),
    has: CURL_LISTS,
    homeUrl: 'https://curl.se',
    packages: named('curl', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'cURL.cURL' }),
  },
  {
    name: 'wget',
    types: { GNU, BusyBox: BUSYBOX },
    homeUrl: 'https://www.gnu.org/software/wget',
    packages: named('wget', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'JernejSimoncic.Wget' }),
  },
  {
    name: 'aria2c',
    keys: ['aria2'],
    homeUrl: 'https://aria2.github.io',
    packages: named('aria2', 'apt dnf pacman apk nix brew scoop conda', { winget: 'aria2.aria2' }),
  },
  {
    name: 'http',
    keys: ['httpie'],
    homeUrl: 'https://httpie.io',
    packages: named('httpie', 'apt dnf pacman apk brew pipx conda'),
  },
  {
    name: 'rsync',
    types: { rsync: /^rsync +version \S+ +protocol/m, openrsync: /^openrsync/m },
    homeUrl: 'https://rsync.samba.org',
    packages: named('rsync', 'apt dnf pacman apk nix brew choco conda'),
  },
  {
    name: 'rclone',
    homeUrl: 'https://rclone.org',
    packages: named('rclone', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Rclone.Rclone' }),
  },
  {
    name: 'restic',
    args: ['version'],
    homeUrl: 'https://restic.net',
    packages: named('restic', 'apt dnf pacman apk nix brew scoop conda', { winget: 'restic.restic' }),
  },
  {
    name: 'socat',
    args: ['-V'],
    homeUrl: 'http://www.dest-unreach.org/socat',
    packages: named('socat', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'nmap',
    places: programFiles('Nmap'),
    homeUrl: 'https://nmap.org',
    packages: named('nmap', 'apt dnf pacman apk nix brew scoop'),
  },
  { name: 'dig', args: ['-v'], homeUrl: 'https://www.isc.org/bind', packages: DIG_PACKAGES },
  // The library that it names is part of the same package.
  {
    name: 'ip',
    siblings: ['ss', 'tc'],
    args: ['-V'],
    types: { iproute2: { pattern: /iproute2-(\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX },
    places: SBIN,
    homeUrl: 'https://wiki.linuxfoundation.org/networking/iproute2',
    packages: named('iproute2', 'apt pacman apk nix', { dnf: 'iproute' }),
  },
  {
    name: 'tcpdump',
    places: SBIN,
    homeUrl: 'https://www.tcpdump.org',
    packages: named('tcpdump', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'iperf3',
    homeUrl: 'https://software.es.net/iperf',
    packages: named('iperf3', 'apt dnf pacman apk brew scoop'),
  },
  {
    name: 'ab',
    args: ['-V'],
    homeUrl: 'https://httpd.apache.org',
    packages: { apt: 'apache2-utils', dnf: 'httpd-tools', pacman: 'apache', apk: 'apache2-utils', brew: 'httpd' },
    printedVersion: neverTold,
  },
  {
    name: 'nslookup',
    args: ['-version'],
    homeUrl: 'https://www.isc.org/bind',
    packages: DIG_PACKAGES,
  },
  // After one -V it goes on to search.
  {
    name: 'ldapsearch',
    siblings: ['ldapadd', 'ldapmodify', 'ldapwhoami'],
    args: ['-VV'],
    fallback: false,
    places: keg('openldap'),
    homeUrl: 'https://www.openldap.org',
    packages: named('openldap', 'pacman nix brew conda', {
      apt: 'ldap-utils',
      dnf: 'openldap-clients',
      apk: 'openldap-clients',
    }),
  },
  {
    name: 'wrk',
    args: ['-v'],
    pattern: /^wrk debian\/(\d+(?:\.\d+)+)/m,
    homeUrl: 'https://github.com/wg/wrk',
    packages: named('wrk', 'apt apk nix brew'),
  },
  {
    name: 'k6',
    args: ['version'],
    homeUrl: 'https://k6.io',
    packages: named('k6', 'nix brew scoop conda', { winget: 'GrafanaLabs.k6' }),
  },
  {
    name: 'drill',
    args: ['-v'],
    namesakes: { 'the load tester of that name': /HTTP load testing|--benchmark/ },
    homeUrl: 'https://nlnetlabs.nl/projects/ldns',
    packages: named('ldns', 'pacman nix brew', { apt: 'ldnsutils', dnf: 'ldns-utils', apk: 'drill' }),
  },
  {
    name: 'tsql',
    args: ['-C'],
    pattern: /Version: freetds v(\S+)/,
    homeUrl: 'https://www.freetds.org',
    packages: named('freetds', 'dnf pacman apk nix brew', { apt: 'freetds-bin' }),
  },
  // OpenBSD's has a number only as Debian packages it.
  {
    name: 'nc',
    commands: ['netcat'],
    args: ['-h'],
    types: {
      OpenBSD: { banner: /^OpenBSD netcat|^usage: nc \[-46/m, pattern: /Debian patchlevel (\d+\.\d+)/ },
      traditional: { pattern: /^\[v(\d+\.\d+)/m },
      BusyBox: BUSYBOX,
    },
    homeUrl: 'https://man.openbsd.org/nc',
    packages: named('netcat-openbsd', 'apt apk nix', { dnf: 'netcat', pacman: 'openbsd-netcat' }),
  },
  {
    name: 'procmail',
    args: ['-v'],
    homeUrl: 'https://github.com/BuGlessRB/procmail',
    packages: named('procmail', 'apt dnf nix brew'),
  },
  {
    name: 'rtorrent',
    args: ['-h'],
    pattern: /client version (\d+(?:\.\d+)+)/,
    homeUrl: 'https://github.com/rakshasa/rtorrent',
    packages: named('rtorrent', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'iodine',
    args: ['-v'],
    places: SBIN,
    homeUrl: 'https://code.kryo.se/iodine',
    packages: named('iodine', 'apt pacman apk nix brew', { dnf: 'iodine-client' }),
  },
  {
    name: 'nfdump',
    args: ['-V'],
    pattern: /Version: [A-Z-]*(\d+(?:\.\d+)+)/,
    homeUrl: 'https://github.com/phaag/nfdump',
    packages: named('nfdump', 'apt dnf apk nix brew'),
  },
  // Given --version or -V, these two start to watch the network.
  {
    name: 'nload',
    args: ['--help'],
    fallback: false,
    homeUrl: 'https://www.roland-riegel.de/nload',
    packages: named('nload', 'apt dnf pacman apk nix brew'),
  },
]
