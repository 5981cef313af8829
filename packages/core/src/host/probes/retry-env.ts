import type { RunResult } from '../../model/run.ts'
import { mayHaveMisspelt, withEncodingOf } from './locale.ts'

type Environment = Record<string, string>

const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'

/** The environment in which to ask again, if a run failed for want of something that a probe is not given. */
export function retryEnvironment(result: RunResult, env: Environment, locale: string | null): Environment | null {
  const { ending, exitCode, stdout, stderr } = result
  const withVariable = (name: string, value: string): Environment | null =>
    env[name] === value ? null : { ...env, [name]: value }

  // pnpm also says this of a pin that it meets, if it may not record that in the lockfile. Without one, it says it only of a pin that it does not meet.
  if (stderr.includes('Cannot use the pnpm version')) return withVariable('PNPM_CONFIG_LOCKFILE', 'false')
  if (exitCode === 0 || (ending !== 'exited' && ending !== 'signalled')) return null
  // Qt opens the display before the program sees its arguments.
  if (/^(?:qt\.qpa\.\w+|QXcbConnection): .*could not connect to display/im.test(stderr))
    return withVariable('QT_QPA_PLATFORM', 'offscreen')
  // Where a project pins no version, mise's shim runs the system's copy for the user too.
  if (/^mise ERROR (?:No version is set for shim|\S+ is not a valid shim|No executable found for)/m.test(stderr))
    return withVariable('MISE_NOT_FOUND_SYSTEM_FALLBACK', 'true')
  if (wantsUtf8(stdout + stderr)) return withVariable('LC_ALL', UTF8_LOCALE)
  return locale !== null && env.LC_ALL === 'C' && mayHaveMisspelt(result) ? withEncodingOf(locale, env) : null
}

/** ansible and asciinema refuse the C locale. ansible-lint runs ansible, and does not pass on why that failed. */
function wantsUtf8(complaint: string): boolean {
  if (complaint.length > 2000 || /usage/i.test(complaint)) return false
  const refused = /UTF-?8/i.test(complaint) && /\blocale\b/i.test(complaint) && /\bencoding\b/i.test(complaint)
  return refused || /working copy of ansible/.test(complaint)
}
