// The part of the internal entry with which the command reads a project's other files, suggests names and fits a terminal.
import { onDemand } from './base/lazy.ts'

export { isRecord } from './base/input/checks.ts'
export { readJsonFile } from './base/input/json-file.ts'
export { readTextFile } from './base/input/text-file.ts'
export { fillLines, widthOf, wrapMessage } from './base/text/wrap.ts'
export { columnsOf, fitTerminal } from './host/terminal/terminal.ts'

export const catalogNames: typeof import('./catalog/names.ts').catalogNames = onDemand(
  () => import('./catalog/names.ts'),
  'catalogNames',
)
