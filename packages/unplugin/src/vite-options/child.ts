// The process that loads a vite.config, in the config's folder. Its main thread, and the worker of either side, start here.
import { fileURLToPath } from 'node:url'
import { isMainThread, workerData } from 'node:worker_threads'
import { openChannel, relay } from './channel.ts'
import { loadViteConfig } from './load-config.ts'
import { connect } from './remote.ts'

if (isMainThread) {
  const [config = ''] = process.argv.slice(2)
  connect(openChannel(fileURLToPath(import.meta.url)), loadViteConfig(config), () => process.exit())
} else relay(workerData)
