import { readFile } from 'node:fs/promises'

/** The built text of runtime.ts, which the build puts beside the chunks. */
export function readResolver(): Promise<string> {
  return readFile(new URL('../runtime.js', import.meta.url), 'utf8')
}
