import type { Asking, Doubt, Subject } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { firstLine, shortened } from '../../reader/failures.ts'

interface Unanswered {
  whyNoVersion?: string
  doubt?: Doubt
}

/** A project that says how to ask expects an answer. Getting none is worth a warning, even where any version will do. */
export function whyUnanswered(answers: readonly RunResult[], { recipe, catalog }: Subject, custom: Asking): Unanswered {
  const ours = recipe && !recipe.fallback && catalog.own.some(({ name }) => name === recipe.name) ? recipe : {}
  const { args, pattern }: Asking = custom.args || custom.pattern ? custom : ours
  const [first] = answers
  if (!first) return {}
  const fault = (what: string, said: string, advice: string): Unanswered => {
    const whyNoVersion = said ? `${what}: ${shortened(said)}` : what
    return { whyNoVersion, doubt: { code: 'version-unknown', reason: `it tells no version (${whyNoVersion})`, advice } }
  }
  const [out, err] = [firstLine(first.stdout), firstLine(first.stderr)]
  if (args && first.exitCode !== 0) {
    const how = first.cause ?? `it exited with status ${first.exitCode}`
    return fault(
      `asked "${args.join(' ')}", ${how}`,
      err || out,
      'Correct args, or remove them to have it asked as usual.',
    )
  }
  if (pattern === undefined) return {}
  const shown = typeof pattern === 'string' ? `/${pattern}/` : String(pattern)
  return fault(
    `the pattern ${shown} matches nothing in ${out || err ? 'its answer' : 'its empty answer'}`,
    out || err,
    'Correct the pattern, whose first group must be the version, or remove it to have the answer read as usual.',
  )
}
