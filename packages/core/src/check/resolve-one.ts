import type { Context } from '../host/context.ts'
import type { ProgramEntry } from '../model/report.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { endUserMessage } from '../programs/messages/end-user.ts'
import { ProgramError } from './program-error.ts'
import { concludePrograms } from './programs.ts'

/** The entry for one key of the context's config. What would fail a build is a ProgramError. */
export async function resolveOne(key: string, context: Context): Promise<ProgramEntry> {
  const [conclusion] = (await concludePrograms(context, { only: [key] })) as [Conclusion]
  const { entry, problems, requirement } = conclusion
  const [problem] = problems
  if (entry.ok || !problem) return entry
  const message = endUserMessage(conclusion, context)
  if (problem.severity === 'error') throw new ProgramError(message, { code: problem.code, program: key, entry })
  // The caller that says `optional` will look at the entry, and the one that says 'warn' has asked for this.
  if (!requirement.optional) console.warn(message)
  return entry
}
