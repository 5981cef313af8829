import { spawn } from 'node:child_process'
import { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { deserialize, serialize } from 'node:v8'
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'

/** Messages between two processes. They arrive as events, and can also be waited for without returning to the event loop. */
export interface Channel<Message> {
  send(message: Message): void
  /** Blocks until the next message. Here and for the listener, `null` says that the other process has gone. */
  next(): Message | null
  listen(listener: (message: Message | null) => void): void
  /** Whether the channel keeps this process from ending. */
  hold(held: boolean): void
  close(): void
}

/** The child to start. The child itself gives none. */
export interface Child {
  args: string[]
  cwd: string
}

export interface RelayData {
  port: MessagePort
  /** Counts the messages that have arrived. */
  arrivals: Int32Array
  child: Child | undefined
}

/** The main thread cannot read a pipe while it blocks, so a worker does. `entry` is the file that calls `relay`. */
export function openChannel<Message>(entry: string, child?: Child): Channel<Message> {
  const { port1: port, port2 } = new MessageChannel()
  const arrivals = new Int32Array(new SharedArrayBuffer(4))
  const workerData: RelayData = { port: port2, arrivals, child }
  // NODE_OPTIONS may import `register`, which this variable keeps from checking again.
  const env = { ...process.env, UNPLUGIN_PROGRAMS_PROBE: '1' }
  const worker = new Worker(entry, { workerData, transferList: [port2], execArgv: [], env })
  worker.unref()
  const read = (line: string | null) => (line === null ? null : deserialize(Buffer.from(line, 'base64')))
  return {
    send: (message) => port.postMessage(serialize(message).toString('base64')),
    next() {
      for (;;) {
        const seen = Atomics.load(arrivals, 0)
        const received = receiveMessageOnPort(port)
        if (received) return read(received.message)
        Atomics.wait(arrivals, 0, seen)
      }
    },
    listen(listener) {
      port.on('message', (line) => listener(read(line)))
      worker.on('error', () => listener(null))
    },
    hold: (held) => (held ? port.ref() : port.unref()),
    close: () => port.close(),
  }
}

/** The worker's part. What the child prints goes to stderr, so that a config that logs cannot spoil `--json`. */
export function relay({ port, arrivals, child }: RelayData): void {
  function deliver(line: string | null): void {
    port.postMessage(line)
    Atomics.add(arrivals, 0, 1)
    Atomics.notify(arrivals, 0)
  }
  const started = child && spawn(process.execPath, child.args, { cwd: child.cwd, stdio: [0, 2, 2, 'pipe'] })
  const pipe = started ? (started.stdio[3] as Socket) : new Socket({ fd: 3 })
  started?.on('error', () => deliver(null))
  createInterface({ input: pipe })
    .on('line', deliver)
    .on('close', () => deliver(null))
    .on('error', () => deliver(null))
  port.on('message', (line) => pipe.write(`${line}\n`)).on('close', () => pipe.destroy())
}
