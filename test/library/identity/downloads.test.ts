import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folder, link, script } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

/** A server of the test's own, which counts its requests. */
async function mirror() {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    response.end('9.9.9\n')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return { requests, url: `http://127.0.0.1:${server.address().port}` }
}

/** The launcher downloads when a person runs it, and not when it is checked. */
async function expectStopped(root: string, command: string, requests: string[], env = {}) {
  const { programs, problems } = await check(root, { it: { command } }, { env, timeout: 60_000 })
  expect(requests).toEqual([])
  expect(programs.it.installed).toBe(false)
  await run(command, ['--version'], root, { env })
  expect(requests).not.toEqual([])
  return problems[0]
}

test.skipIf(lacks('corepack'))("Corepack does not fetch the project's package manager", async () => {
  const { requests, url } = await mirror()
  const root = folder({
    'package.json': { packageManager: 'pnpm@9.1.0' },
    'bin/pnpm': script(`exec '${process.execPath}' '${realProgram('corepack')}' pnpm "$@"`),
  })
  const env = { COREPACK_NPM_REGISTRY: url, COREPACK_HOME: join(root, 'home'), COREPACK_ENABLE_NETWORK: '1' }
  const problem = await expectStopped(root, join(root, 'bin/pnpm'), requests, env)
  expect(problem.code).toBe('not-runnable')
  expect(problem.message).toContain('run it once')
})

const fetching = (url: string) => script(`curl -sf ${url} || { echo 'curl: Failed to fetch ${url}' >&2; exit 1; }`)

test.skipIf(lacks('curl')).each(['mvnw', 'volta-shim', 'rustup'])('%s cannot download with curl', async (name) => {
  const { requests, url } = await mirror()
  const root = folder({ [name]: fetching(url) })
  const shim = link(join(root, name), join(root, 'bin/tool'))
  const problem = await expectStopped(root, shim, requests, { no_proxy: '127.0.0.1', NO_PROXY: '*' })
  expect(problem.message).toContain(`run it once (it says: curl: Failed to fetch ${url})`)
})

test.skipIf(lacks('curl'))("nextflow's launcher cannot download", async () => {
  const { requests, url } = await mirror()
  const root = folder({ nextflow: script(`curl -sf ${url} || { echo 'ERROR: Cannot download nextflow'; exit 1; }`) })
  const problem = await expectStopped(root, join(root, 'nextflow'), requests)
  expect(problem.message).toContain('run it once')
})

test.skipIf(lacks('javac'))('gradlew cannot download with Java', async () => {
  const { requests, url } = await mirror()
  const root = folder({
    'Download.java': `package org.gradle.wrapper;
      public class Download {
        public static void main(String[] args) throws Exception {
          System.out.println("Downloading ${url}/gradle-8.5-bin.zip");
          new java.net.URL("${url}/gradle-8.5-bin.zip").openStream().close();
        }
      }`,
    gradlew: script(`exec '${realProgram('java')}' $GRADLE_OPTS Download.java`),
  })
  const problem = await expectStopped(root, join(root, 'gradlew'), requests)
  expect(problem.message).toContain(`(it says: Downloading ${url}/gradle-8.5-bin.zip)`)
})

test.skipIf(lacks('curl'))("other programs, and a project's own questions, keep the network", async () => {
  const { url } = await mirror()
  const root = folder({ 'bin/tool': fetching(url), 'bin/mvnw': fetching(url) })
  const { programs } = await check(root, { tool: '*', mvnw: { args: ['help:evaluate'] } }, { env: { no_proxy: '*' } })
  expect([programs.tool.version, programs.mvnw.version]).toEqual(['9.9.9', '9.9.9'])
})

test.skipIf(lacks('curl')).each([
  ['Volta/node.exe', false],
  ['Volta/bin/tsc.cmd', false],
  ['elsewhere/bin/tsc', true],
  ['node_modules/.bin/tsc', true],
])("%s, which is no link to Volta's shim, cannot download either", async (name, hasHome) => {
  const { requests, url } = await mirror()
  const root = folder({ [name]: fetching(url) })
  const env = { no_proxy: '*', ...(hasHome && { VOLTA_HOME: join(root, 'elsewhere') }) }
  expect((await expectStopped(root, join(root, name), requests, env)).code).toBe('not-runnable')
})
