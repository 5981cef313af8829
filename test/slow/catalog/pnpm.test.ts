import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folder } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

const pnpm = join(repository, `node_modules/.cache/pnpm12/node_modules/@pnpm/exe.linux-${process.arch}/pnpm`)

/** A registry in which every package has the one version that is running. */
async function registry() {
  const requests: string[] = []
  const server = createServer(({ url = '' }, response) => {
    requests.push(url)
    const [name, version] = [decodeURIComponent(url.slice(1)), '12.30.1']
    const dist = { tarball: `${address}${name}.tgz`, integrity: `sha512-${'A'.repeat(86)}==` }
    const versions = { [version]: { name, version, dist } }
    const time = { [version]: '2020-01-01T00:00:00.000Z' }
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions, time }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  return { requests, address }
}

test
  .skipIf(lacks(pnpm))
  .each([
    { packageManager: 'pnpm@12.30.1' },
    { devEngines: { packageManager: { name: 'pnpm', version: '^12.0.0', onFail: 'download' } } },
  ])('pnpm 12 neither asks the registry nor writes a lockfile for a check, under %j', async (manifest) => {
  const { requests, address } = await registry()
  const env = { PATH: '/usr/bin:/bin', HOME: folder({}), PNPM_CONFIG_REGISTRY: address }
  const project = () => folder({ 'package.json': manifest })
  async function filesAfterCheck() {
    const root = project()
    requests.length = 0
    await check(root, { pnpm: { command: pnpm } }, { env, cache: false })
    expect(requests).toEqual([])
    return readdirSync(root)
  }
  expect(await filesAfterCheck()).toEqual(['package.json'])

  // The user's own run does both, and leaves the metadata with which pnpm could write the file offline.
  const cwd = project()
  await run(pnpm, ['--version'], cwd, { env })
  expect(requests).not.toEqual([])
  expect(readdirSync(cwd)).toContain('pnpm-lock.yaml')
  expect(await filesAfterCheck()).toEqual(['package.json'])
})
