import type { Recipe } from '../../model/recipe/recipe.ts'
import { HOMEBREW_PREFIXES, keg } from '../folders.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'

export const PACKAGE_MANAGERS: readonly Recipe[] = [
  {
    name: 'gem',
    keys: ['rubygems'],
    places: keg('ruby'),
    slow: true,
    homeUrl: 'https://rubygems.org',
    packages: named('ruby', 'apk nix brew scoop choco conda', {
      apt: 'ruby-rubygems',
      dnf: 'rubygems',
      pacman: 'rubygems',
      winget: 'RubyInstallerTeam.Ruby.3.4',
    }),
    printedVersion: untoldBy('apk nix brew winget scoop choco conda'),
  },
  {
    name: 'bundle',
    commands: ['bundler'],
    places: keg('ruby'),
    slow: true,
    homeUrl: 'https://bundler.io',
    packages: named('ruby', 'nix brew scoop choco conda', {
      apt: 'ruby-bundler',
      dnf: 'rubygem-bundler',
      pacman: 'ruby-bundler',
      apk: 'ruby-bundler',
      winget: 'RubyInstallerTeam.Ruby.3.4',
      gem: 'bundler',
    }),
    printedVersion: untoldBy('nix brew winget scoop choco conda'),
  },
  {
    name: 'composer',
    homeUrl: 'https://getcomposer.org',
    packages: named('composer', 'apt dnf pacman apk brew scoop choco', { nix: 'php84Packages.composer' }),
  },
  {
    name: 'pipenv',
    slow: true,
    homeUrl: 'https://pipenv.pypa.io',
    packages: named('pipenv', 'apt nix brew pipx conda', { pacman: 'python-pipenv' }),
  },
  {
    name: 'poetry',
    places: ['$POETRY_HOME/bin', '%APPDATA%/Python/Scripts'],
    slow: true,
    homeUrl: 'https://python-poetry.org',
    packages: named('poetry', 'dnf apk nix brew pipx conda', { apt: 'python3-poetry', pacman: 'python-poetry' }),
  },
  { name: 'luarocks', homeUrl: 'https://luarocks.org', packages: named('luarocks', 'apt dnf pacman apk brew scoop') },
  {
    name: 'opam',
    cacheable: false,
    homeUrl: 'https://opam.ocaml.org',
    packages: named('opam', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'brew',
    keys: ['homebrew'],
    places: HOMEBREW_PREFIXES.map((prefix) => `${prefix}/bin`),
    probeEnv: { HOMEBREW_NO_AUTO_UPDATE: '1', HOMEBREW_NO_ANALYTICS: '1' },
    homeUrl: 'https://brew.sh',
  },
  {
    name: 'dpkg',
    siblings: ['dpkg-deb', 'dpkg-query'],
    places: keg('dpkg'),
    homeUrl: 'https://wiki.debian.org/Teams/Dpkg',
    packages: named('dpkg', 'apt dnf pacman apk nix brew'),
  },
  { name: 'rpm', siblings: ['rpmbuild'], homeUrl: 'https://rpm.org', packages: named('rpm', 'apt dnf apk nix brew') },
  { name: 'flatpak', homeUrl: 'https://flatpak.org', packages: named('flatpak', 'apt dnf pacman apk nix') },
  {
    name: 'ocamlfind',
    args: ['query', '-format', '%v', 'findlib'],
    homeUrl: 'https://github.com/ocaml/ocamlfind',
    packages: named('ocaml-findlib', 'apt pacman brew', { apk: 'ocamlfind' }),
  },
]
