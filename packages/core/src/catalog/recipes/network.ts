import { BUSYBOX, GNU } from '../families.ts'
import { application, keg, programFiles, SBIN } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

const OPENSSH = /OpenSSH_(?:for_Windows_)?(\d+(?:\.\d+)+(?:p\d+)?)/

export const NETWORK: readonly Recipe[] = [
  {
    name: 'curl',
    places: keg('curl'),
    homeUrl: 'https://curl.se',
    packages: { apt: 'curl', brew: 'curl', winget: 'cURL.cURL' },
  },
  {
    name: 'wget',
    types: { GNU, BusyBox: BUSYBOX },
    homeUrl: 'https://www.gnu.org/software/wget',
    packages: { apt: 'wget', brew: 'wget' },
  },
  { name: 'aria2c', keys: ['aria2'], homeUrl: 'https://aria2.github.io', packages: { apt: 'aria2', brew: 'aria2' } },
  { name: 'http', keys: ['httpie'], homeUrl: 'https://httpie.io', packages: { apt: 'httpie', brew: 'httpie' } },
  {
    name: 'ssh',
    keys: ['openssh'],
    args: ['-V'],
    types: { OpenSSH: { pattern: OPENSSH }, Dropbear: /^Dropbear /m },
    places: ['%SystemRoot%/System32/OpenSSH'],
    homeUrl: 'https://www.openssh.com',
    packages: { apt: 'openssh-client', brew: 'openssh' },
  },
  {
    name: 'sshd',
    args: ['-V'],
    pattern: OPENSSH,
    places: SBIN,
    homeUrl: 'https://www.openssh.com',
    packages: { apt: 'openssh-server', brew: 'openssh' },
  },
  {
    name: 'rsync',
    types: { rsync: /^rsync +version \S+ +protocol/m, openrsync: /^openrsync/m },
    homeUrl: 'https://rsync.samba.org',
    packages: { apt: 'rsync', brew: 'rsync' },
  },
  {
    name: 'rclone',
    homeUrl: 'https://rclone.org',
    packages: { apt: 'rclone', brew: 'rclone', winget: 'Rclone.Rclone' },
  },
  { name: 'restic', args: ['version'], homeUrl: 'https://restic.net', packages: { apt: 'restic', brew: 'restic' } },
  {
    name: 'openssl',
    args: ['version'],
    types: { OpenSSL: /^OpenSSL \d(?!.*BoringSSL)/m, LibreSSL: /^LibreSSL /m, BoringSSL: /BoringSSL/ },
    places: [...keg('openssl@*'), ...programFiles('OpenSSL*/bin')],
    homeUrl: 'https://www.openssl.org',
    packages: { apt: 'openssl', brew: 'openssl@3', winget: 'ShiningLight.OpenSSL.Light' },
  },
  {
    name: 'gpg',
    commands: ['gpg2'],
    keys: ['gnupg'],
    places: programFiles('GnuPG/bin'),
    homeUrl: 'https://gnupg.org',
    packages: { apt: 'gnupg', brew: 'gnupg', winget: 'GnuPG.Gpg4win' },
  },
  {
    name: 'age',
    siblings: ['age-keygen'],
    homeUrl: 'https://age-encryption.org',
    packages: { apt: 'age', brew: 'age' },
  },
  { name: 'mkcert', homeUrl: 'https://github.com/FiloSottile/mkcert', packages: { apt: 'mkcert', brew: 'mkcert' } },
  { name: 'certbot', homeUrl: 'https://certbot.eff.org', packages: { apt: 'certbot' } },
  {
    name: 'socat',
    args: ['-V'],
    homeUrl: 'http://www.dest-unreach.org/socat',
    packages: { apt: 'socat', brew: 'socat' },
  },
  { name: 'nmap', places: programFiles('Nmap'), homeUrl: 'https://nmap.org', packages: { apt: 'nmap', brew: 'nmap' } },
  { name: 'dig', args: ['-v'], homeUrl: 'https://www.isc.org/bind', packages: { apt: 'bind9-dnsutils', brew: 'bind' } },
  // The library that it names is part of the same package.
  {
    name: 'ip',
    siblings: ['ss', 'tc'],
    args: ['-V'],
    types: { iproute2: { pattern: /iproute2-(\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX },
    places: SBIN,
    homeUrl: 'https://wiki.linuxfoundation.org/networking/iproute2',
    packages: { apt: 'iproute2' },
  },
  { name: 'tcpdump', places: SBIN, homeUrl: 'https://www.tcpdump.org', packages: { apt: 'tcpdump', brew: 'tcpdump' } },
  { name: 'iperf3', homeUrl: 'https://software.es.net/iperf', packages: { apt: 'iperf3', brew: 'iperf3' } },
  { name: 'openvpn', places: SBIN, homeUrl: 'https://openvpn.net', packages: { apt: 'openvpn', brew: 'openvpn' } },
  { name: 'wg', homeUrl: 'https://www.wireguard.com', packages: { apt: 'wireguard-tools', brew: 'wireguard-tools' } },
  { name: 'ab', args: ['-V'], homeUrl: 'https://httpd.apache.org', packages: { apt: 'apache2-utils' } },
  {
    name: 'chromium',
    commands: ['chromium-browser'],
    places: application('Chromium'),
    homeUrl: 'https://www.chromium.org',
    packages: { apt: 'chromium' },
  },
  {
    name: 'nslookup',
    args: ['-version'],
    homeUrl: 'https://www.isc.org/bind',
    packages: { apt: 'bind9-dnsutils', brew: 'bind' },
  },
  // After one -V it goes on to search.
  {
    name: 'ldapsearch',
    siblings: ['ldapadd', 'ldapmodify', 'ldapwhoami'],
    args: ['-VV'],
    fallback: false,
    homeUrl: 'https://www.openldap.org',
    packages: { apt: 'ldap-utils' },
  },
  {
    name: 'wrk',
    args: ['-v'],
    pattern: /^wrk debian\/(\d+(?:\.\d+)+)/m,
    homeUrl: 'https://github.com/wg/wrk',
    packages: { apt: 'wrk', brew: 'wrk' },
  },
]
