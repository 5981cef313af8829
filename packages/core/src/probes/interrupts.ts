import { endTrees, type Tree } from './process-tree.ts'

// A probe leads its own group, so the terminal's Ctrl-C does not reach it.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const running = new Map<Tree, () => void>()

function endAll(): void {
  endTrees([...running.keys()])
  for (const onInterrupt of running.values()) onInterrupt()
  running.clear()
  stopListening()
}

function onSignal(signal: NodeJS.Signals): void {
  endAll()
  // Listening took away the signal's default effect. If the host has a listener of its own, it decides.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal)
}

function stopListening(): void {
  process.off('exit', endAll)
  for (const signal of SIGNALS) process.off(signal, onSignal)
}

/** Ends the tree if this process is interrupted or exits before the returned function is called. */
export function endOnInterrupt(tree: Tree, onInterrupt: () => void): () => void {
  if (running.size === 0) {
    process.on('exit', endAll)
    for (const signal of SIGNALS) process.prependListener(signal, onSignal)
  }
  running.set(tree, onInterrupt)
  return () => {
    if (running.delete(tree) && running.size === 0) stopListening()
  }
}
