import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type Machine, variable } from '../../base/machine.ts'

/** A folder that an installer fills once, for one release of one package. An upgrade makes another. */
export interface ReleaseFolder {
  installer: 'Homebrew' | 'Nix' | 'Scoop'
  folder: string
  /** The package's. For Nix, with its version. */
  name: string
  /** The file that the installer leaves there. Nix leaves none: only it can write to its store. */
  receipt: string | null
}

const LAYOUTS = [
  ['Homebrew', /^.*?\/Cellar\/([^/]+)\/[^/]+(?=\/)/, ['INSTALL_RECEIPT.json']],
  // An app that an older Scoop installed has the second.
  ['Scoop', /^.*[\\/]apps[\\/]([^\\/]+)[\\/][^\\/]+(?=[\\/])/, ['scoop-install.json', 'install.json']],
] as const

/** The one that holds a file, given by its real path. */
export function releaseFolderOf(real: string, machine: Machine): ReleaseFolder | null {
  const store = `${variable(machine, 'NIX_STORE_DIR') || '/nix/store'}/`
  const item = real.startsWith(store) ? /^[0-9a-z]{32}-([^/]+)/.exec(real.slice(store.length)) : null
  if (item) return { installer: 'Nix', folder: store + item[0], name: item[1] ?? '', receipt: null }
  for (const [installer, layout, receipts] of LAYOUTS) {
    const [folder, name = ''] = layout.exec(real) ?? []
    const receipt = folder && receipts.map((file) => join(folder, file)).find(existsSync)
    if (folder && receipt) return { installer, folder, name, receipt }
  }
  return null
}
