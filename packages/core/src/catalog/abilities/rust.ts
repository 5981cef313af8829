import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { asAsync, wait } from '../../base/task.ts'
import { shellCommand } from '../../base/text/quote.ts'
import type { Abilities, Lister, Subcommand } from '../../model/recipe/abilities.ts'

function beside(path: string, name: string): string | undefined {
  return [name, `${name}.exe`].map((file) => join(dirname(path), file)).find(existsSync)
}

/** rustc lists every target that it knows. Those that can be built for have a standard library in its sysroot. */
const listTargets: Lister = asAsync(function* (path, { run }) {
  const { stdout, exitCode } = yield* wait(run(beside(path, 'rustc') ?? 'rustc', ['--print', 'sysroot']))
  if (exitCode !== 0) return null
  const folder = join(stdout.trim(), 'lib/rustlib')
  return (existsSync(folder) ? readdirSync(folder) : []).filter((target) => {
    const libraries = join(folder, target, 'lib')
    return existsSync(libraries) && readdirSync(libraries).some((file) => file.startsWith('libcore-'))
  })
})

export const RUST_LISTS: NonNullable<Abilities['has']> = {
  targets: {
    list: listTargets,
    packages: (name) => ({ rustup: `target ${name}`, conda: `rust-std-${name}` }),
    install: (name, copy) =>
      `${beside(copy.path, 'rustup') ? '' : 'install Rust through https://rustup.rs, then: '}${shellCommand(['rustup', 'target', 'add', name], copy)}`,
  },
}

function component(name: string, apt: string): Subcommand {
  return {
    // Clippy 0.1.95 belongs to Rust 1.95, and its own number is the one that is read.
    pattern: `^${name} (\\d+(?:\\.\\d+)+(?:-(?:nightly|beta))?)`,
    install: (path) => (beside(path, 'rustup') ? `rustup component add ${name}` : null),
    homeUrl: `https://github.com/rust-lang/${apt}`,
    packages: { apt, dnf: name, apk: apt, rustup: `component ${name}`, conda: 'rust' },
  }
}

export const CARGO_SUBCOMMANDS: NonNullable<Abilities['subcommands']> = {
  clippy: component('clippy', 'rust-clippy'),
  fmt: component('rustfmt', 'rustfmt'),
}
