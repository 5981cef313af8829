import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg, programFiles, SBIN } from '../folders.ts'
import { named } from '../packages.ts'

const OPENSSH = /OpenSSH_(?:for_Windows_)?(\d+(?:\.\d+)+(?:p\d+)?)/

const SSH_PACKAGES = named('openssh', 'pacman nix brew scoop conda', {
  apt: 'openssh-client',
  dnf: 'openssh-clients',
  apk: 'openssh-client',
  winget: 'Microsoft.OpenSSH.Preview',
})

export const SECURITY: readonly Recipe[] = [
  {
    name: 'ssh',
    keys: ['openssh'],
    args: ['-V'],
    types: { OpenSSH: { pattern: OPENSSH }, Dropbear: /^Dropbear /m },
    places: ['%SystemRoot%/System32/OpenSSH'],
    probeEnv: { SSH_ASKPASS: null },
    homeUrl: 'https://www.openssh.com',
    packages: SSH_PACKAGES,
  },
  {
    name: 'sshd',
    args: ['-V'],
    pattern: OPENSSH,
    places: SBIN,
    homeUrl: 'https://www.openssh.com',
    packages: named('openssh', 'pacman nix brew scoop', {
      apt: 'openssh-server',
      dnf: 'openssh-server',
      apk: 'openssh-server',
    }),
  },
  // These tell no version, and ssh-keygen's -V means something else.
  {
    name: 'scp',
    siblings: ['sftp', 'ssh-keygen', 'ssh-add', 'ssh-keyscan'],
    args: ['--version'],
    fallback: false,
    places: ['%SystemRoot%/System32/OpenSSH'],
    tellsNoVersion: true,
    homeUrl: 'https://www.openssh.com',
    packages: SSH_PACKAGES,
  },
  {
    name: 'openssl',
    args: ['version'],
    types: { OpenSSL: /^OpenSSL \d(?!.*BoringSSL)/m, LibreSSL: /^LibreSSL /m, BoringSSL: /BoringSSL/ },
    places: [...keg('openssl@*'), ...programFiles('OpenSSL*/bin')],
    homeUrl: 'https://www.openssl.org',
    packages: named('openssl', 'apt dnf pacman apk nix scoop choco conda', {
      brew: 'openssl@3',
      winget: 'ShiningLight.OpenSSL.Light',
    }),
  },
  {
    name: 'gpg',
    commands: ['gpg2'],
    keys: ['gnupg'],
    places: programFiles('GnuPG/bin'),
    homeUrl: 'https://gnupg.org',
    packages: named('gnupg', 'apt pacman nix brew scoop choco conda', {
      dnf: 'gnupg2',
      apk: 'gpg',
      winget: 'GnuPG.GnuPG',
    }),
  },
  {
    name: 'age',
    siblings: ['age-keygen'],
    homeUrl: 'https://age-encryption.org',
    packages: named('age', 'apt dnf pacman apk nix brew conda', { winget: 'FiloSottile.age', scoop: 'extras/age' }),
  },
  {
    name: 'mkcert',
    homeUrl: 'https://github.com/FiloSottile/mkcert',
    packages: named('mkcert', 'apt dnf pacman nix brew choco', {
      winget: 'FiloSottile.mkcert',
      scoop: 'extras/mkcert',
    }),
  },
  { name: 'certbot', homeUrl: 'https://certbot.eff.org', packages: named('certbot', 'apt dnf pacman apk brew pipx') },
  {
    name: 'openvpn',
    places: SBIN,
    homeUrl: 'https://openvpn.net',
    packages: named('openvpn', 'apt dnf pacman apk nix brew', { scoop: 'extras/openvpn' }),
  },
  {
    name: 'wg',
    homeUrl: 'https://www.wireguard.com',
    packages: named('wireguard-tools', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'testssl',
    commands: ['testssl.sh'],
    args: ['--version'],
    pattern: /^ +testssl(?:\.sh)? +(\d\S*) from /m,
    homeUrl: 'https://testssl.sh',
    packages: { apt: 'testssl.sh', dnf: 'testssl', pacman: 'testssl.sh', nix: 'testssl' },
  },
  {
    name: 'ssldump',
    args: ['-v'],
    fallback: false,
    places: SBIN,
    homeUrl: 'https://github.com/adulau/ssldump',
    packages: named('ssldump', 'apt dnf apk nix brew'),
  },
]
