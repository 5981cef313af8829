import { realpathSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { foldersUp } from '../../base/files/folders.ts'
import { isSameFile, textOf } from '../../base/files/read.ts'
import { homeFolder, variable } from '../../base/machine.ts'
import type { Watcher } from '../../model/recipe/speed.ts'

const PINS = ['rust-toolchain', 'rust-toolchain.toml']

/** For rustup's proxies, such as `cargo`: the pins, rustup's settings, and every toolchain that it could choose. */
export const rustupProxy: Watcher = (path, context) => {
  const real = realpathSync.native(path)
  if (!isSameFile(real, join(dirname(real), context.platform === 'win32' ? 'rustup.exe' : 'rustup'))) return null
  const home = variable(context, 'RUSTUP_HOME') || join(homeFolder(context), '.rustup')
  const pins = foldersUp(realpathSync.native(context.root)).flatMap((at) => PINS.map((name) => textOf(join(at, name))))
  // A toolchain that is given by its path may be anywhere.
  const choices = [variable(context, 'RUSTUP_TOOLCHAIN'), ...pins].join('\n').replace(/#.*/g, '')
  if (
    !isAbsolute(home) ||
    /[\\/]|\bpath\b/.test(choices) ||
    /= *["'](?:\/|\w:)/.test(textOf(join(home, 'settings.toml')) ?? '')
  )
    return null
  return {
    files: [
      ...PINS,
      '/etc/rustup/settings.toml',
      ...['settings.toml', 'toolchains/*/bin/*', 'toolchains/*/lib/*'].map((name) => join(home, name)),
      ...['.cargo', '~/.cargo', '$CARGO_HOME'].flatMap((folder) => [`${folder}/config`, `${folder}/config.toml`]),
    ],
    variables: ['RUST', 'CARGO'],
  }
}
