import { statSync } from 'node:fs'
import type { Spawn } from './prober.ts'

// Each probe holds two descriptors. This many stay far below `ulimit -n 256`, macOS's default.
const MOST_AT_ONCE = 32
// So that one program which hangs, or keeps a core busy, leaves room for the others.
const MOST_OF_ONE_FILE = 8

interface Place {
  file: string
  priority: number
  start(): void
}

const waiting = new Set<Place>()
const active = new Set<Place>()
let scheduled = false

/** A guess at how long a program takes to answer, to start the slowest first. Only the order matters. */
function priorityOf(file: string, slow = false): number {
  try {
    return slow ? Number.MAX_SAFE_INTEGER : statSync(file).size
  } catch {
    return 0
  }
}

function startWaiting(): void {
  scheduled = false
  const full = new Set<string>()
  for (const place of [...waiting].sort((a, b) => b.priority - a.priority)) {
    if (active.size >= MOST_AT_ONCE) return
    if (full.has(place.file) || [...active].filter(({ file }) => file === place.file).length >= MOST_OF_ONE_FILE) {
      full.add(place.file)
      continue
    }
    waiting.delete(place)
    active.add(place)
    place.start()
  }
}

// Put off until the searches that are under way have all asked, so that there is something to sort.
function schedule(): void {
  if (scheduled || waiting.size === 0) return
  scheduled = true
  process.nextTick(startWaiting)
}

/** Starts each run when there is room for it. The limits are for the whole process. */
export function queueing(spawn: Spawn): Spawn {
  return async (file, args, options) => {
    const { signal, slow } = options
    signal?.throwIfAborted()
    const place: Place = { file, priority: priorityOf(file, slow), start() {} }
    const wake = (): void => place.start()
    signal?.addEventListener('abort', wake)
    try {
      await new Promise<void>((start) => {
        waiting.add(Object.assign(place, { start }))
        schedule()
      })
      signal?.throwIfAborted()
      return await spawn(file, args, options)
    } finally {
      signal?.removeEventListener('abort', wake)
      waiting.delete(place)
      active.delete(place)
      schedule()
    }
  }
}
