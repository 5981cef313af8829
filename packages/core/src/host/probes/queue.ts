import { statSync } from 'node:fs'

// Each probe holds two descriptors. This many stay far below `ulimit -n 256`, macOS's default.
const MOST_AT_ONCE = 32

const waiting: { weight: number; start(): void }[] = []
let active = 0
let scheduled = false

function startWaiting(): void {
  scheduled = false
  waiting.sort((a, b) => b.weight - a.weight)
  for (const { start } of waiting.splice(0, MOST_AT_ONCE - active)) {
    active++
    start()
  }
}

// Put off until the searches that are under way have all asked, so that there is something to sort.
function schedule(): void {
  if (scheduled || waiting.length === 0) return
  scheduled = true
  process.nextTick(startWaiting)
}

function turn(weight: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const place = {
      weight,
      start() {
        signal?.removeEventListener('abort', leave)
        resolve()
      },
    }
    function leave(): void {
      waiting.splice(waiting.indexOf(place), 1)
      reject(signal?.reason)
    }
    signal?.addEventListener('abort', leave)
    waiting.push(place)
    schedule()
  })
}

/** Runs a task when there is room for it, the heaviest first. The limit is for the whole process. */
export async function queued<T>(weight: number, task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  await turn(weight, signal)
  try {
    return await task()
  } finally {
    active--
    schedule()
  }
}

/** A guess at how long a program takes to answer, to start the slowest first. Only the order matters. */
export function priorityOf(file: string, slow = false): number {
  if (slow) return Number.MAX_SAFE_INTEGER
  try {
    return statSync(file).size
  } catch {
    return 0
  }
}
