import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { textOf } from '../../base/files/read.ts'
import { type Machine, variable } from '../../base/machine.ts'

/** A folder that an installer fills once, for one release of one package. An upgrade makes another. */
export interface Keg {
  installer: 'Homebrew' | 'Nix' | 'Scoop'
  folder: string
  /** The package's. For Nix, with its version. */
  name: string
  /** The file that the installer leaves there. Nix leaves none: only it can write to its store. */
  receipt: string | null
}

const LAYOUTS = [
  ['Homebrew', /^.*?\/Cellar\/([^/]+)\/[^/]+(?=\/)/, 'INSTALL_RECEIPT.json'],
  ['Scoop', /^.*[\\/]apps[\\/]([^\\/]+)[\\/][^\\/]+(?=[\\/])/, 'install.json'],
] as const

/** The keg that holds a file, given by its real path. */
export function kegOf(real: string, machine: Machine): Keg | null {
  const store = `${variable(machine, 'NIX_STORE_DIR') || '/nix/store'}/`
  const item = real.startsWith(store) ? /^[0-9a-z]{32}-([^/]+)/.exec(real.slice(store.length)) : null
  if (item) return { installer: 'Nix', folder: store + item[0], name: item[1] ?? '', receipt: null }
  for (const [installer, layout, file] of LAYOUTS) {
    const [folder, name = ''] = layout.exec(real) ?? []
    if (folder && existsSync(join(folder, file))) return { installer, folder, name, receipt: join(folder, file) }
  }
  return null
}

/** The program that one of Scoop's shims starts, unless it adds arguments: then that is only an interpreter. */
export function scoopTarget(path: string): string | null {
  if (!/[\\/]shims[\\/][^\\/]+\.exe$/i.test(path)) return null
  return /^\ufeff?path *= *"?([^"\r\n]+)"?\s*$/.exec(textOf(path.replace(/exe$/i, 'shim')) ?? '')?.[1] ?? null
}
