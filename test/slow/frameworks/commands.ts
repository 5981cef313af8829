import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { readJson } from '../../support/files.ts'
import { run } from '../../support/run.ts'
import { envOf, nodeOf } from './site.ts'

export const PATIENT = { timeout: 120_000, interval: 200 }

const PACKAGES = {
  tsc: 'typescript',
  programs: 'unplugin-programs',
  'react-router': '@react-router/dev',
  'react-router-serve': '@react-router/serve',
  rsbuild: '@rsbuild/core',
  'svelte-kit': '@sveltejs/kit',
}

function scriptOf(root: string, command: string) {
  const home = join(root, 'node_modules', PACKAGES[command] ?? command)
  const { bin } = readJson(home, 'package.json')
  return join(home, bin[command] ?? bin)
}

/** Runs a command line that starts with `node`, or with a command of the site's packages. */
export function exec(root: string, line: string, { env = {}, node = nodeOf(), cwd = root, ...options } = {}) {
  const [command, ...args] = line.split(' ')
  return run(node, command === 'node' ? args : [scriptOf(root, command), ...args], cwd, {
    env: { ...envOf(root, node), ...env },
    stdin: 'ignore',
    ...options,
  })
}

/** The same for a command that must succeed. It gives all that was printed. */
export async function must(root: string, line: string, options = {}) {
  const { exitCode, all } = await exec(root, line, options)
  expect(exitCode, all).toBe(0)
  return all
}

export const UNMET = 'tool: version 2.5 does not satisfy >=3'

/** How often a message was printed. Its headline comes again after the program's path, which does not count. */
export const timesIn = (output: string, text = UNMET) =>
  output
    .split(text)
    .slice(0, -1)
    .filter((before) => !before.endsWith('/')).length

/** Expects a command to fail with our message, once and without a stack. */
export async function expectFailure(root: string, line: string, text = UNMET, options = {}) {
  const { exitCode, all } = await exec(root, line, options)
  const stack = /^\s+at .*(?::\d+|<anonymous>|frames)/m.test(all)
  expect({ failed: exitCode > 0, times: timesIn(all, text), stack }, all).toEqual({
    failed: true,
    times: 1,
    stack: false,
  })
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return String(port)
}

/** Starts a server, with a free port in place of $PORT and in the environment, and waits until it listens. */
export async function serve(root: string, line: string, { env = {}, ...options } = {}) {
  const PORT = await freePort()
  const server = exec(root, line.replace('$PORT', PORT), {
    env: { PORT, HOST: '127.0.0.1', ...env },
    detached: true,
    ...options,
  })
  let log = ''
  server.all.on('data', (chunk) => {
    log += stripVTControlCharacters(String(chunk))
  })
  const stop = async () => {
    // Dev servers have children of their own.
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL')
    await server
  }
  onTestFinished(stop)
  const get = (path: string) =>
    fetch(`http://127.0.0.1:${PORT}${path}`, { headers: { accept: 'text/html,*/*' } }).then(
      (response) => response.text(),
      () => `no answer from:\n${log}`,
    )
  const shows = (path: string, text: string) => expect.poll(() => get(path), PATIENT).toContain(text)
  return { get, shows, stop, log: () => log }
}
