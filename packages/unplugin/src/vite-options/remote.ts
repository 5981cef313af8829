import type { Channel } from './channel.ts'

type Callable = (...args: unknown[]) => unknown

/** A value on its way. Data is cloned, and a function or a promise stays where it is and goes by a number. */
type Sent =
  | { data: unknown }
  | { list: Sent[] }
  | { record: [key: string, value: Sent | { getter: number }][] }
  | { function: number }
  | { promise: number }

type Outcome = { value: Sent } | { thrown: Sent }

export type RemoteMessage =
  { call: number; callee: number; args: Sent } | ({ answers: number } & Outcome) | ({ settles: number } & Outcome)

export interface Remote {
  /** The other process's `first`, once it has settled. */
  first(): Promise<unknown>
  /** Whether anything that it has sent holds a function, and so needs it to stay. */
  needed(): boolean
}

const FIRST = 0
const GONE = 'the process that holds it has ended'

const isCloned = (value: unknown) =>
  typeof value !== 'object' || value === null || Object.prototype.toString.call(value) !== '[object Object]'

/**
 * Lets two processes pass each other values that hold functions. A call runs where the function was written, and blocks
 * until it returns, since a recipe's `decode` must answer at once. One side gives the `first` value.
 */
export function connect(channel: Channel<RemoteMessage>, first?: Promise<unknown>, onGone?: () => void): Remote {
  const own: Callable[] = []
  const numbers = new Map<unknown, number>()
  const proxies = new Map<number, Callable>()
  const pending = new Map<number, (outcome: Outcome) => void>()
  const answers = new Map<number, Outcome>()
  let count = FIRST
  let gone = false

  function sendSettled(promise: PromiseLike<unknown>, settles: number): number {
    Promise.resolve(promise)
      .then((value) => channel.send({ settles, value: pack(value) }))
      .catch((error) => channel.send({ settles, thrown: pack(error) }))
    return settles
  }

  /** With `live`, the fields of an object that has methods are read when they are used, as an event's change with its answers. */
  function pack(value: unknown, live = false, holder?: unknown): Sent {
    if (typeof value === 'function') {
      if (!numbers.has(value)) numbers.set(value, own.push(value.bind(holder)) - 1)
      return { function: numbers.get(value) ?? 0 }
    }
    if (typeof (value as PromiseLike<unknown> | null)?.then === 'function')
      return { promise: sendSettled(value as PromiseLike<unknown>, ++count) }
    if (Array.isArray(value)) return { list: value.map((each) => pack(each, live)) }
    if (isCloned(value)) return { data: value }
    const fields = value as Record<string, unknown>
    const changing = live && Object.values(fields).some((each) => typeof each === 'function')
    const packField = (key: string) =>
      changing && typeof fields[key] !== 'function'
        ? { getter: own.push(() => fields[key]) - 1 }
        : pack(fields[key], live, fields)
    return { record: Object.keys(fields).map((key) => [key, packField(key)]) }
  }

  function unpack(sent: Sent): unknown {
    if ('data' in sent) return sent.data
    if ('list' in sent) return sent.list.map(unpack)
    if ('promise' in sent) return awaitSettled(sent.promise)
    if ('function' in sent) return proxy(sent.function)
    const descriptors = sent.record.map(([key, field]) => [
      key,
      {
        enumerable: true,
        configurable: true,
        ...('getter' in field ? { get: proxy(field.getter) } : { value: unpack(field), writable: true }),
      },
    ])
    return Object.defineProperties({}, Object.fromEntries(descriptors))
  }

  function resultOf(outcome: Outcome): unknown {
    if ('thrown' in outcome) throw unpack(outcome.thrown)
    return unpack(outcome.value)
  }

  function awaitSettled(promise: number): Promise<unknown> {
    channel.hold(true)
    return new Promise<Outcome>((resolve) => pending.set(promise, resolve)).then(resultOf)
  }

  function proxy(callee: number): Callable {
    const callOver: Callable = (...args) => {
      const call = ++count
      channel.send({ call, callee, args: pack(args, true) })
      // The other side may call back before it answers.
      while (!gone && !answers.has(call)) receive(channel.next())
      const outcome = answers.get(call) ?? { thrown: { data: new Error(GONE) } }
      answers.delete(call)
      return resultOf(outcome)
    }
    return proxies.get(callee) ?? proxies.set(callee, callOver).get(callee) ?? callOver
  }

  function settle(promise: number, outcome: Outcome): void {
    pending.get(promise)?.(outcome)
    pending.delete(promise)
    channel.hold(first !== undefined || pending.size > 0)
  }

  function receive(message: RemoteMessage | null): void {
    if (message === null) {
      gone = true
      for (const promise of pending.keys()) settle(promise, { thrown: { data: new Error(GONE) } })
      onGone?.()
    } else if ('answers' in message) answers.set(message.answers, message)
    else if ('settles' in message) settle(message.settles, message)
    else {
      try {
        const value = pack(own[message.callee]?.(...(unpack(message.args) as unknown[])))
        channel.send({ answers: message.call, value })
      } catch (error) {
        channel.send({ answers: message.call, thrown: pack(error) })
      }
    }
  }

  channel.listen(receive)
  if (first) sendSettled(first, FIRST)
  return { first: () => awaitSettled(FIRST), needed: () => proxies.size > 0 }
}
