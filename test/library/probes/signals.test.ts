import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { currentMachine } from '../../../packages/core/src/base/machine.ts'
import { catalogFor } from '../../../packages/core/src/catalog/built-in.ts'
import { createProber } from '../../../packages/core/src/host/probes/prober.ts'
import { spawnProbe } from '../../../packages/core/src/host/probes/spawn.ts'
import { callsOf, folder, project, script, write } from '../../support/files.ts'
import { isAlive, node, pathOf } from '../../support/run.ts'

const WAITS = script('echo "$*" >> "$0.calls"; echo $$ > pid; until [ -e go ]; do sleep 0.05; done; echo tool 1.0')
const pidIn = (root: string) => (existsSync(join(root, 'pid')) ? readFileSync(join(root, 'pid'), 'utf8').trim() : '')

/** Starts a host that checks one program, and waits until the probe runs. */
async function host(before: string, during = '') {
  const root = project({
    'bin/tool': WAITS,
    'main.js': `import { existsSync, writeFileSync } from 'node:fs'
      import { resolvePrograms } from 'unplugin-programs/core'
      ${before}
      const report = resolvePrograms({ programs: { tool: '1' }, timeout: 60000 })
      while (!existsSync('pid')) await new Promise((resolve) => setTimeout(resolve, 10))
      ${during}
      writeFileSync('ready', '')
      console.log('verdict', (await report).ok)`,
  })
  const running = node(['main.js'], root, { env: pathOf(root) })
  await expect.poll(() => existsSync(join(root, 'ready')) && pidIn(root), { timeout: 20_000 }).toBeTruthy()
  return { root, running }
}

const HANDLES = "process.on('SIGINT', () => writeFileSync('go', ''))"

test.each([
  ['before', HANDLES, ''],
  ['during', '', HANDLES],
])('a signal that the host handles, from %s the check, leaves the probe to answer', async (_, before, during) => {
  const { root, running } = await host(before, during)
  running.kill('SIGINT')
  expect((await running).stdout).toBe('verdict true')
  expect(callsOf(join(root, 'bin/tool'))).toHaveLength(1)
})

// This is how signal-exit, which many tools load, leaves the decision to others.
const IF_ALONE = `function last(signal) {
  if (process.listenerCount(signal) > 1) return
  process.off(signal, last)
  process.kill(process.pid, signal)
}`

test.each([
  ['raises it again', "process.once('SIGTERM', () => process.kill(process.pid, 'SIGTERM'))", ''],
  ['raises it again if it alone listens', `${IF_ALONE}; process.on('SIGTERM', last)`, ''],
  ['puts such a listener first', IF_ALONE, "process.prependListener('SIGTERM', last)"],
])('a host that %s dies of the signal, and leaves no probe', async (_, before, during) => {
  const { root, running } = await host(before, during)
  running.kill('SIGTERM')
  expect(await running).toMatchObject({ signal: 'SIGTERM', stdout: '' })
  await expect.poll(() => isAlive(pidIn(root))).toBe(false)
})

test('a signal that comes as the last probe ends, while the thread is held, is not lost', async () => {
  // Closing the probe's pipes is the last thing that happens before its result is given.
  const hold = `const { Socket } = await import('node:net')
    const { destroy } = Socket.prototype
    Socket.prototype.destroy = function (...args) {
      if (this.destroyed) process.kill(process.pid, 'SIGINT')
      return destroy.apply(this, args)
    }`
  const { root, running } = await host('', hold)
  write(root, { go: '' })
  expect(await running).toMatchObject({ signal: 'SIGINT', stdout: '' })
})

test('an abort ends the probe, and rejects it and those after it with the reason', async () => {
  const root = folder({ 'bin/tool': WAITS })
  const controller = new AbortController()
  const run = createProber({
    root,
    machine: currentMachine(),
    catalog: catalogFor(),
    spawn: spawnProbe,
    signal: controller.signal,
  }).runner(join(root, 'bin/tool'), 60_000)
  const running = run(['--version'])
  await expect.poll(() => pidIn(root), { timeout: 20_000 }).toBeTruthy()
  controller.abort('enough')
  await expect(running).rejects.toBe('enough')
  await expect(run(['-V'])).rejects.toBe('enough')
  await expect.poll(() => isAlive(pidIn(root))).toBe(false)
})
