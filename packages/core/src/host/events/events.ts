import { resolved } from '../../base/task.ts'
import { printableLines } from '../../base/text/printable.ts'
import type { Events, EventType, Handler, HandlerName, Handlers, ProgramsEvent, Question } from '../../model/events.ts'
import { DEFAULT_TIMEOUT } from '../../model/run.ts'
import { STALLED, unlessStalled } from './stalls.ts'

/** For a call that has no handlers. It never waits, so a synchronous call can use it. */
export const NO_EVENTS: Events = {
  info: () => resolved(undefined),
  error: () => resolved(undefined),
  unknown: () => resolved(null),
  confirm: ({ value }) => resolved(value),
  heard: () => false,
  anew: () => NO_EVENTS,
}

async function isValid(question: Question, value: unknown): Promise<boolean> {
  return !question.validate || Boolean(await question.validate(value as string))
}

const nothing = async () => []

export function createEvents(on: Handlers = {}, prompt: Handler = () => false): Events {
  const named = { ...NAMED_HANDLERS, prompt }
  const handlersFor = (type: EventType): Handler[] =>
    [on[type] ?? []].flat().map((handler) => (typeof handler === 'string' ? named[handler] : handler))
  const answers = new Map<string, Promise<unknown>>()
  const stalled = new Set<Handler>()
  let lastQuestion: Promise<unknown> = Promise.resolve()

  async function raise(event: ProgramsEvent): Promise<void> {
    // A question may be waiting for a person.
    const limit = event.type === 'info' || event.type === 'error' ? DEFAULT_TIMEOUT : null
    for (const handler of handlersFor(event.type)) {
      const result = limit !== null && stalled.has(handler) ? null : await unlessStalled(handler(event), limit)
      if (result === true) return
      if (result !== STALLED || stalled.has(handler)) continue
      stalled.add(handler)
      console.warn(
        `programs: a handler in on.${event.type} returned a promise that did not settle. The check goes on without it.`,
      )
    }
  }

  async function put(type: 'unknown' | 'confirm', question: Question, found: unknown): Promise<unknown> {
    const { key, error = `That is not a valid value for ${key}.` } = question
    let kept = found
    let answering: Promise<unknown> = Promise.resolve()
    const event: ProgramsEvent = {
      type,
      key,
      message: question.message ?? (type === 'unknown' ? `Enter a value for ${key}` : `Confirm the value of ${key}`),
      value: found,
      error: typeof error === 'string' ? error : `That is not a valid value for ${key}.`,
      describe: question.describe ?? nothing,
      suggestion: question.suggestion ?? null,
      answer(value, { insist = false } = {}) {
        const judged = answering.then(async () => {
          const valid = await isValid(question, value)
          if (valid || insist) {
            event.value = kept = value
            event.echo = question.echo?.(value as string)
          }
          if (!valid && typeof error !== 'string') event.error = error(value as string)
          return valid
        })
        answering = judged
        return judged
      },
    }
    await raise(event)
    // A handler that did not await its answer still means it.
    await answering
    return kept
  }

  function ask<T>(type: 'unknown' | 'confirm', question: Question, found: unknown): Promise<T> {
    const id = `${type} ${question.key}`
    const given = answers.get(id) ?? lastQuestion.then(() => put(type, question, found))
    if (!answers.has(id)) {
      answers.set(id, given)
      lastQuestion = given.catch(() => {})
    }
    return given as Promise<T>
  }

  const tell = (type: 'info' | 'error') => (message: string, key?: string) =>
    raise({
      type,
      key: key ?? null,
      message,
      value: null,
      error: null,
      describe: nothing,
      suggestion: null,
      answer: async () => false,
    })

  return {
    info: tell('info'),
    error: tell('error'),
    unknown: (question) => ask('unknown', question, null),
    confirm: (question) => ask('confirm', question, question.value),
    anew: () => createEvents(on, prompt),
    heard: (type) => handlersFor(type).length > 0,
  }
}

function printTo(stream: 'stdout' | 'stderr'): Handler {
  return ({ message }) => void process[stream].write(`${printableLines(message)}\n`)
}

/** Those that only print never end the run, so that `['stderr', 'throw']` does both. */
const NAMED_HANDLERS: Readonly<Record<Exclude<HandlerName, 'prompt'>, Handler>> = {
  stdout: printTo('stdout'),
  stderr: printTo('stderr'),
  warn: ({ message }) => console.warn(printableLines(message)),
  throw: ({ message }) => {
    throw new Error(printableLines(message))
  },
}
