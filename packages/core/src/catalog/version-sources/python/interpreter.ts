// Apart from index.ts, so that an app that needs only Python does not ship the code for console scripts.
import type { VersionSource } from '../../../model/recipe/speed.ts'

/** The Python behind pyenv's shim answers in a fiftieth of the time that the shim takes to choose it. */
export const pyenvPython: VersionSource = async (path, around) =>
  path.includes('/shims/') ? (await import('./pyenv.ts')).pythonBehindShim(path, around) : null
