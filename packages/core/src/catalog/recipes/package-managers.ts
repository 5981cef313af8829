import { CARGO_BIN, keg, programFiles } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

export const PACKAGE_MANAGERS: readonly Recipe[] = [
  {
    name: 'npm',
    siblings: ['npx'],
    places: programFiles('nodejs'),
    homeUrl: 'https://www.npmjs.com',
    packages: { apt: 'npm', brew: 'node', winget: 'OpenJS.NodeJS.LTS' },
  },
  {
    name: 'pnpm',
    places: ['$PNPM_HOME'],
    homeUrl: 'https://pnpm.io',
    packages: { brew: 'pnpm', winget: 'pnpm.pnpm', npm: 'pnpm' },
  },
  // Debian's cmdtest package installs a testing tool as yarn, and has stayed at this version for years.
  {
    name: 'yarn',
    commands: ['yarnpkg'],
    namesakes: {
      "cmdtest's scenario runner": /^0\.32\+git$/m,
      "Hadoop's YARN": /^Usage: yarn \[OPTIONS\] SUBCOMMAND/m,
    },
    homeUrl: 'https://yarnpkg.com',
    packages: { brew: 'yarn', npm: 'yarn' },
  },
  { name: 'corepack', homeUrl: 'https://github.com/nodejs/corepack', packages: { npm: 'corepack' } },
  {
    name: 'pip',
    commands: ['pip3', 'pip'],
    homeUrl: 'https://pip.pypa.io',
    packages: { apt: 'python3-pip', brew: 'python' },
  },
  { name: 'pip3', homeUrl: 'https://pip.pypa.io', packages: { apt: 'python3-pip', brew: 'python' } },
  { name: 'pipx', homeUrl: 'https://pipx.pypa.io', packages: { apt: 'pipx', brew: 'pipx' } },
  {
    name: 'uv',
    siblings: ['uvx'],
    places: ['~/.local/bin'],
    homeUrl: 'https://docs.astral.sh/uv',
    packages: { brew: 'uv', winget: 'astral-sh.uv' },
  },
  {
    name: 'cargo',
    places: CARGO_BIN,
    homeUrl: 'https://doc.rust-lang.org/cargo',
    packages: { apt: 'cargo', brew: 'rust', winget: 'Rustlang.Rustup' },
  },
  {
    name: 'rustup',
    places: CARGO_BIN,
    homeUrl: 'https://rustup.rs',
    packages: { brew: 'rustup', winget: 'Rustlang.Rustup' },
  },
  {
    name: 'gem',
    keys: ['rubygems'],
    places: keg('ruby'),
    homeUrl: 'https://rubygems.org',
    packages: { apt: 'ruby-rubygems', brew: 'ruby' },
  },
  {
    name: 'bundle',
    commands: ['bundler'],
    places: keg('ruby'),
    homeUrl: 'https://bundler.io',
    packages: { apt: 'ruby-bundler', brew: 'ruby' },
  },
  { name: 'composer', homeUrl: 'https://getcomposer.org', packages: { apt: 'composer', brew: 'composer' } },
  { name: 'luarocks', homeUrl: 'https://luarocks.org', packages: { apt: 'luarocks', brew: 'luarocks' } },
  { name: 'opam', homeUrl: 'https://opam.ocaml.org', packages: { apt: 'opam', brew: 'opam' } },
  {
    name: 'brew',
    keys: ['homebrew'],
    places: ['/opt/homebrew/bin', '/home/linuxbrew/.linuxbrew/bin'],
    homeUrl: 'https://brew.sh',
  },
  {
    name: 'dpkg',
    siblings: ['dpkg-deb', 'dpkg-query'],
    homeUrl: 'https://wiki.debian.org/Teams/Dpkg',
    packages: { apt: 'dpkg', brew: 'dpkg' },
  },
  { name: 'rpm', siblings: ['rpmbuild'], homeUrl: 'https://rpm.org', packages: { apt: 'rpm', brew: 'rpm' } },
  {
    name: 'ocamlfind',
    args: ['query', '-format', '%v', 'findlib'],
    homeUrl: 'https://github.com/ocaml/ocamlfind',
    packages: { apt: 'ocaml-findlib' },
  },
]
