import { type Machine, variable } from '../../base/machine.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import { type Loaded, readBinary } from './binary.ts'
import { createElfLoader } from './elf-loader.ts'
import { loadMachO } from './mach-o.ts'
import { loadPe } from './pe.ts'
import { type Answered, judgeAnswer, mayBeKept, type Variables } from './policy.ts'

// Each can put code into a program from a file that we would not watch.
const INJECTS = /^(?:LD_PRELOAD|LD_AUDIT|DYLD_\w+)$/

export interface Description {
  /** The files on which the answer depends, besides the program's own. */
  files: string[]
  /** `null` if the answer must not be kept. */
  variables: Variables | null
}

/** Makes a function that tells what an answer depends on. It gives `null` for any but a native program's. */
export function createDescriber(machine: Machine, catalog: Catalog): (answered: Answered) => Description | null {
  const injected = Object.entries(machine.env).some(([name, value]) => value && INJECTS.test(name))
  let loadElf: ReturnType<typeof createElfLoader> | undefined

  function load(file: string): Loaded | null {
    const magic = readBinary(file, (read) => read(0, 4).toString('latin1'))
    if (magic?.startsWith('MZ')) return loadPe(file, variable(machine, 'SystemRoot') ?? 'C:\\Windows')
    if (magic !== '\x7fELF') return loadMachO(file)
    loadElf ??= createElfLoader(machine.env.LD_LIBRARY_PATH ?? '')
    return loadElf(file)
  }

  return (answered) => {
    const loaded = !injected && mayBeKept(answered, catalog) ? load(answered.real) : null
    return (
      loaded && { files: [...loaded.libraries, ...loaded.watched], variables: judgeAnswer(answered, loaded, catalog) }
    )
  }
}
