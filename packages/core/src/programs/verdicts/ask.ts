import { runAsync } from '../../base/task.ts'
import { unquotePath } from '../../base/text/words.ts'
import type { Context } from '../../host/context.ts'
import type { Question } from '../../model/events.ts'
import { describeAttempt, describeOutcome } from '../messages/failure.ts'
import { describeNeed } from '../messages/need.ts'
import { chosenValue } from '../requirements/choice.ts'
import { decideInFolder } from './folder-choice.ts'
import { decide, isInsisted, type Outcome } from './outcome.ts'

async function describeCopies({ requirement, attempts, choice }: Outcome, context: Context): Promise<string[]> {
  const everyCopy = (await runAsync(decide(requirement, null, context, true))).attempts
  const copies = new Set([...attempts, ...everyCopy].map(describeAttempt))
  return [
    `Allowed: ${describeNeed(requirement)}${requirement.optional ? ' (optional)' : ''}`,
    ...(copies.size === 0 ? ['Found: no copy'] : [...copies].map((copy) => `Found: ${copy}`)),
    ...(choice ? [`Now: ${choice.path ?? choice.value ?? 'none'}, by ${choice.label}`] : []),
  ]
}

/** Raises `confirm` for a copy that fits, else `unknown`, and gives the outcome of the answer if there was one. */
export async function askAbout(
  outcome: Outcome,
  context: Context,
  key: string = outcome.requirement.key,
): Promise<Outcome> {
  const { requirement, taken, choice } = outcome
  const { events, machine } = context
  const fits = taken?.verdict.ok === true
  if (!events.heard(fits ? 'confirm' : 'unknown')) return outcome

  const answered = new Map<unknown, Outcome>()
  const question: Question = {
    key,
    message: `Path to ${requirement.key}`,
    async validate(answer: unknown) {
      if (typeof answer !== 'string' && answer !== null) return false
      const value = chosenValue(unquotePath(answer ?? '', machine.platform))
      const given = { source: 'answer', label: 'the answer', value } as const
      const result =
        (await decideInFolder(requirement, given, context)) ?? (await runAsync(decide(requirement, given, context)))
      answered.set(answer, result)
      return value === null || result.taken?.verdict.ok || (isInsisted(outcome) && result.taken?.path === taken?.path)
    },
    error(answer) {
      const result = answered.get(answer)
      return result ? `${describeOutcome(result)}.` : `${requirement.key} needs a name or a path, as text.`
    },
    echo(answer) {
      const result = answered.get(answer)
      const told = result && result.choice?.value !== null ? describeOutcome(result) : 'not available'
      return `${requirement.key}: ${told}`
    },
    describe: () => describeCopies(outcome, context),
    suggestion: taken?.verdict.installed ? taken.path : choice?.value === null ? 'none' : undefined,
  }
  const answer = fits ? await events.confirm({ ...question, value: taken.path }) : await events.unknown(question)
  // `unknown` gives null for no answer too.
  return (answer !== null || fits ? answered.get(answer) : undefined) ?? outcome
}
