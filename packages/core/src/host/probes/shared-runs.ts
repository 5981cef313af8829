import type { RunResult } from '../../model/run.ts'
import type { Spawn } from './prober.ts'

interface Shared {
  result: Promise<RunResult>
  controller: AbortController
  callers: number
}

/**
 * Lets equal calls share a run while it is under way, so that a burst of requests to a server starts a program once.
 * A caller's abort rejects its own call, and ends the program only if nobody else is waiting.
 */
export function sharingRuns(spawn: Spawn): Spawn {
  const underWay = new Map<string, Shared>()
  return (file, args, { signal, ...options }) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      const id = JSON.stringify([file, args, options])
      const controller = new AbortController()
      const run = underWay.get(id) ?? {
        result: spawn(file, args, { ...options, signal: controller.signal }),
        controller,
        callers: 0,
      }
      underWay.set(id, run)
      run.callers++

      function leave(): void {
        signal?.removeEventListener('abort', abort)
        if (underWay.get(id) === run) underWay.delete(id)
      }
      function abort(): void {
        reject(signal?.reason)
        if (--run.callers > 0) return
        leave()
        run.controller.abort(signal?.reason)
      }
      signal?.addEventListener('abort', abort)
      run.result.finally(leave).then(resolve, reject)
    })
}
