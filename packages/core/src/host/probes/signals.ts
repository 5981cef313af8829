import { endTrees, type Tree } from './process-tree.ts'

// A probe leads its own group, so the terminal's Ctrl-C does not reach it. We must end it if the signal ends us.
// The first process of a container is not ended by these, and takes all others with it when it does end.
const SIGNALS: readonly NodeJS.Signals[] = process.pid === 1 ? [] : ['SIGINT', 'SIGTERM', 'SIGHUP']
const QUICK_TURN_MS = 20
const MOST_TURNS = 10

export interface Guard {
  watch(tree: Tree): void
  release(): Promise<void>
}

const guards = new Set<{ tree?: Tree }>()
let standing = false

function endAll(): void {
  endTrees([...guards].flatMap(({ tree }) => tree ?? []))
  guards.clear()
  removeHandlers()
}

function onSignal(signal: NodeJS.Signals): void {
  // Bun does not tell of new listeners, so the host's may have joined ours unseen.
  if (process.listenerCount(signal) > 1) {
    fillIn()
    return
  }
  endAll()
  // Listening took away the signal's default effect.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal)
}

/**
 * We listen for a signal only while the host does not. So a host that handles one keeps its probes, and one that
 * counts listeners, as signal-exit does, never counts ours. To die of the signal it must first stop listening, and
 * then we are there to end the probes.
 */
function fillIn(): void {
  if (!standing) return
  for (const signal of SIGNALS) {
    const listeners = process.listeners(signal)
    if (listeners.length === 0) process.on(signal, onSignal)
    else if (listeners.length > 1 && listeners.includes(onSignal)) process.off(signal, onSignal)
  }
}

// Node tells of a new listener before it adds it.
const fillInSoon = (): void => queueMicrotask(fillIn)

function installHandlers(): void {
  if (standing) return
  standing = true
  fillIn()
  process.on('exit', endAll).on('removeListener', fillIn).on('newListener', fillInSoon)
}

function removeHandlers(): void {
  standing = false
  process.off('removeListener', fillIn).off('newListener', fillInSoon).off('exit', endAll)
  for (const signal of SIGNALS) process.off(signal, onSignal)
}

/** A signal that came while a bundler held the thread waits for the next poll, and is lost if its listener goes first. */
async function letSignalsIn(): Promise<void> {
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const start = Date.now()
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
    if (Date.now() - start < QUICK_TURN_MS) return
  }
}

/**
 * Call this before starting a probe, so that no signal falls between the two. Node runs listeners only later, by when
 * `watch` has named the tree to end if this process is interrupted or exits.
 */
export function guardProbe(): Guard {
  installHandlers()
  const guarded: { tree?: Tree } = {}
  guards.add(guarded)
  return {
    watch: (tree) => void Object.assign(guarded, { tree }),
    async release() {
      guards.delete(guarded)
      if (guards.size === 0) await letSignalsIn()
      if (guards.size === 0) removeHandlers()
    },
  }
}
