import type { Recipe } from '../../model/recipe/recipe.ts'
import { CARGO_SUBCOMMANDS, RUST_LISTS } from '../abilities/rust.ts'
import { CARGO_BIN, keg } from '../folders.ts'
import { named } from '../packages.ts'
import { rustupToolchain } from '../version-sources/rust/rustup.ts'

export const RUST: readonly Recipe[] = [
  {
    name: 'rustc',
    keys: ['rust'],
    siblings: ['rustdoc'],
    places: CARGO_BIN,
    cacheable: false,
    downloads: true,
    versionFromFiles: rustupToolchain,
    has: RUST_LISTS,
    homeUrl: 'https://www.rust-lang.org',
    packages: named('rust', 'dnf pacman apk brew scoop choco', {
      apt: 'rustc',
      nix: 'rustc',
      winget: 'Rustlang.Rustup',
    }),
  },
  {
    name: 'cargo',
    places: CARGO_BIN,
    cacheable: false,
    downloads: true,
    versionFromFiles: rustupToolchain,
    has: RUST_LISTS,
    subcommands: CARGO_SUBCOMMANDS,
    homeUrl: 'https://doc.rust-lang.org/cargo',
    packages: named('cargo', 'apt dnf apk nix', {
      pacman: 'rust',
      brew: 'rust',
      winget: 'Rustlang.Rustup',
      scoop: 'rust',
      choco: 'rust',
    }),
  },
  {
    name: 'rustup',
    places: [...CARGO_BIN, ...keg('rustup')],
    cacheable: false,
    downloads: true,
    probeEnv: { RUSTUP_AUTO_INSTALL: '0' },
    has: RUST_LISTS,
    homeUrl: 'https://rustup.rs',
    packages: named('rustup', 'pacman nix brew scoop', { winget: 'Rustlang.Rustup' }),
  },
  {
    name: 'rustfmt',
    siblings: ['cargo-fmt'],
    places: CARGO_BIN,
    cacheable: false,
    downloads: true,
    homeUrl: 'https://github.com/rust-lang/rustfmt',
    packages: named('rustfmt', 'apt dnf apk nix', { pacman: 'rust', brew: 'rust', winget: 'Rustlang.Rustup' }),
  },
  {
    name: 'cargo-clippy',
    siblings: ['clippy-driver'],
    places: CARGO_BIN,
    cacheable: false,
    downloads: true,
    homeUrl: 'https://github.com/rust-lang/rust-clippy',
    packages: {
      apt: 'rust-clippy',
      dnf: 'clippy',
      pacman: 'rust',
      apk: 'rust-clippy',
      nix: 'clippy',
      brew: 'rust',
      winget: 'Rustlang.Rustup',
    },
  },
]
