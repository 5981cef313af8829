import { currentMachine } from '../machine.ts'
import { DEFAULT_TIMEOUT } from '../requirements/requirement.ts'
import { createProber } from './prober.ts'
import type { Run } from './result.ts'

/** A `Run` outside any check, for a fetcher that is called directly. */
export function standaloneRun(path: string): Run {
  const machine = currentMachine()
  return createProber(machine.cwd, machine, null).runner(path, DEFAULT_TIMEOUT)
}
