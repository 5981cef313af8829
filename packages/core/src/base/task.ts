// `findProgram` and `findProgramSync` share one resolver, so it is written as generators: read `function*` as `async`,
// `yield* task()` as `await task()`, and `yield* wait(promise)` as `await promise`.
import { quansync } from 'quansync'

/** Work that `runAsync` or `runSync` carries out. */
export type Task<Result> = Generator<unknown, Result, unknown>

const drive = quansync(<Result>(task: Task<Result>) => task)
/** The values of the promises that were made under `runSync`, where nothing can wait for one. */
const values = new WeakMap<object, unknown>()
let synchronous = false

/** Whether the caller is running under `runSync`. */
export function isSync(): boolean {
  return synchronous
}

export function runSync<Result>(task: Task<Result>): Result {
  const outer = synchronous
  synchronous = true
  try {
    return drive.sync(task) as Result
  } finally {
    synchronous = outer
  }
}

/** Starts a task. Under `runSync` it is carried out at once, and `wait` takes the promise all the same. */
export function runAsync<Result>(task: Task<Result>): Promise<Result> {
  return synchronous ? resolved(runSync(task)) : (drive.async(task) as Promise<Result>)
}

/** `Promise.resolve`, for a promise that `wait` takes under `runSync` too. */
export function resolved<Value>(value: Value): Promise<Value> {
  const promise = Promise.resolve(value)
  values.set(promise, value)
  return promise
}

/** Whether this is a promise whose value is not known yet. Under `runSync`, waiting for one throws. */
export function isPending(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function' && !values.has(value as object)
}

export function* wait<Value>(value: Value | PromiseLike<Value>): Task<Value> {
  if (isPending(value)) return (yield value) as Value
  return (values.has(value as object) ? values.get(value as object) : value) as Value
}

/** Carries out tasks side by side or, under `runSync`, in turn. */
export function* all<Result>(tasks: readonly Task<Result>[]): Task<Result[]> {
  return synchronous ? tasks.map(runSync) : yield* wait(Promise.all(tasks.map(runAsync)))
}

/** A generator as an async function, for where the interface has one: a recipe's `fetch`, or the `run` that it is given. */
/* @__NO_SIDE_EFFECTS__ */
export function asAsync<Args extends unknown[], Result>(
  steps: (...args: Args) => Task<Result>,
): (...args: Args) => Promise<Result> {
  return (...args) => runAsync(steps(...args))
}
