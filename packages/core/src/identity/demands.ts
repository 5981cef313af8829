import type { Run, RunResult } from '../probes/result.ts'

const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'

/** Asks one question. ansible and asciinema refuse to start in the C locale, and are asked again in its UTF-8 form. */
export async function askInAnyLocale(path: string, args: readonly string[], run: Run): Promise<RunResult> {
  const result = await run(args)
  // env would take a path with `=` in it for one more variable.
  if (!wantsUtf8(result) || process.platform === 'win32' || path.includes('=')) return result
  const again = await run('/usr/bin/env', [`LC_ALL=${UTF8_LOCALE}`, path, ...args])
  return again.ending === 'unstarted' ? result : { ...again, args }
}

function wantsUtf8({ ending, exitCode, stdout, stderr }: RunResult): boolean {
  const complaint = (stdout + stderr).trim()
  if (ending !== 'exited' || exitCode === 0 || complaint.length > 2000 || /usage/i.test(complaint)) return false
  return /UTF-?8/i.test(complaint) && /\blocale\b/i.test(complaint) && /\bencoding\b/i.test(complaint)
}
