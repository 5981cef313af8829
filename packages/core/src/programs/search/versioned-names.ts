// apt.llvm.org installs only clangd-17, Homebrew only gcc-14, and deadsnakes only python3.11.
import { join } from 'node:path'
import { readableNames } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import type { Context } from '../../host/context.ts'
import { at } from '../../host/executables/lookup.ts'
import type { Found } from '../../model/candidate.ts'
import type { Attempt } from '../verdicts/attempt.ts'
import type { UsualFolders } from './install-folders.ts'
import { newestFirst } from './places.ts'
import { guarded } from './usual-places.ts'

// One digit straight after a name makes another program, as in diff3, wget2 and bzip2.
const AFTER_LETTER = /^(?:-\d+|\d+\.\d+|\d{2,3})(?:\.\d+)*$/
const AFTER_DIGIT = /^[-.]\d+(?:\.\d+)*$/

/** The files that are called one of these names and a version, newest first. Nobody named the `usual` folders. */
export function* underVersionedNames(
  names: readonly string[],
  folders: readonly string[],
  usual: UsualFolders,
  { machine }: Context,
): Generator<Found> {
  const matches = [...new Set([...folders, ...usual.map(({ folder }) => folder)])].flatMap((folder) =>
    readableNames(folder).flatMap((file) => {
      const stem = (name: string) => programName(file).slice(name.length)
      const command = names.find(
        (name) => file.startsWith(name) && (/\d$/.test(name) ? AFTER_DIGIT : AFTER_LETTER).test(stem(name)),
      )
      // python311 is 3.11, and older than python3.12.
      return command ? { folder, file, command, number: programName(file).replace(/(?<=[a-z]\d)(?=\d\d$)/, '.') } : []
    }),
  )
  matches.sort((a, b) => (a.number === b.number ? 0 : newestFirst(a.number, b.number)))
  for (const { folder, file, command } of matches) {
    const found = at(join(folder, file), command, 'versioned name', machine)
    const unnamed = !folders.includes(folder) && usual.find((each) => each.folder === folder)
    yield* unnamed ? guarded(found, machine, unnamed.shims) : found
  }
}

/** Whether a file that was tried for its name has turned out to be no copy, and is not worth a line in a failure. */
export function isFalseMatch({ path, command, origin, verdict }: Attempt): boolean {
  if (origin !== 'versioned name') return false
  // pyenv has a shim for each version that it keeps, which fails unless that version is chosen.
  if (!verdict.installed && /[\\/]shims[\\/]/.test(path)) return true
  // php82 is php if it says that it is 8.2. base64 is not base.
  const digits = programName(path).slice(command.length)
  return /^\d+$/.test(digits) && !verdict.version?.replaceAll('.', '').startsWith(digits)
}
