import type { Task } from '../../base/task.ts'
import type { Attempt } from '../verdicts/attempt.ts'
import type { Requirement } from './requirement.ts'

type Judge = (requirement: Requirement) => Task<Attempt>

function asksItsOwnWay({ asking, types }: Requirement): boolean {
  return [asking, ...types].some(({ args, pattern, fetch }) => args ?? pattern ?? fetch)
}

/** Where the usual questions find no version, another config may know how to ask. */
function* judgeTerms(terms: Requirement, knowing: Requirement | undefined, judge: Judge): Task<Attempt> {
  const usual = yield* judge(terms)
  if (!knowing || asksItsOwnWay(terms) || usual.verdict.version !== null) return usual
  const told = yield* judge({
    ...terms,
    asking: knowing.asking,
    types: terms.types.length > 0 ? terms.types : knowing.types,
  })
  return told.verdict.version === null ? usual : { ...told, runs: [...usual.runs, ...told.runs] }
}

/** Holds one copy against a requirement, and then against what each of its `others` asks. */
export function* judgeByEach(requirement: Requirement, judge: Judge): Task<Attempt> {
  const { others, commands, recipe, subcommand, beside } = requirement
  if (others.length === 0) return yield* judge(requirement)
  const knowing = [requirement, ...others].find(asksItsOwnWay)
  let result = { ...(yield* judgeTerms(requirement, knowing, judge)), requirement }
  for (const other of others) {
    if (!result.verdict.ok) break
    const { verdict, runs } = yield* judgeTerms({ ...other, commands, recipe, subcommand, beside }, knowing, judge)
    const { code, reason, advice, remedies, missing } = verdict
    const failure = { ok: other.optional, partial: other.optional, code, reason, advice, remedies, missing }
    const untried = verdict.untried && {
      untried: [...new Set([...(result.verdict.untried ?? []), ...verdict.untried])],
    }
    result = {
      ...result,
      runs: [...result.runs, ...runs],
      verdict: { ...result.verdict, ...(verdict.ok ? untried : failure) },
    }
  }
  return result
}
