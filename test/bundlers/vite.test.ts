import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { outputOf, PRINT_ALL } from '../support/bundlers.ts'
import { callsOf, project, says, write } from '../support/files.ts'
import { lacks, realProgram } from '../support/machine.ts'
import { node, pathOf, viteBuild } from '../support/run.ts'

const viteConfig = (options = '', more = '') => ({
  'vite.config.js': `import programs from 'unplugin-programs/vite'\nexport default { plugins: [programs(${options})], ${more} }`,
})
const needs = (range: string) => ({ 'programs.config.json': { programs: { tool: range } } })

const SITE = {
  ...viteConfig(),
  ...needs('>=2'),
  'bin/tool': says('tool 2.5'),
  'new/tool': says('tool 3.7'),
  'index.html': '<p id="page"></p> <p id="worker"></p><script type="module" src="/main.js"></script>',
  'main.js': `import { versions } from 'virtual:programs'
    document.querySelector('#page').textContent = versions.tool
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => { document.querySelector('#worker').textContent = data }`,
  'worker.js': `import { versions } from 'virtual:programs'\npostMessage('in a worker ' + versions.tool)`,
}

async function serve(root: string) {
  const server = node(
    ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', String(20_000 + (process.pid % 20_000))],
    root,
    { env: pathOf(root) },
  )
  let log = ''
  server.all.on('data', (chunk) => {
    log += stripVTControlCharacters(String(chunk))
  })
  onTestFinished(async () => void (server.kill() && (await server)))
  await expect.poll(() => log, { timeout: 20_000 }).toMatch(/http:\S+\//)
  return /http:\S+\//.exec(log)[0]
}

test('client, worker and SSR environments share one check, and one warning', async () => {
  const environments = `builder: {}, environments: { ssr: { build: { outDir: 'server', rolldownOptions: { input: 'server.js' } } } }`
  const root = project({
    ...SITE,
    ...needs('>=3'),
    ...viteConfig(`{ onFail: 'warn' }`, environments),
    'server.js': PRINT_ALL,
  })
  const { all, exitCode } = await viteBuild(root, [], { env: pathOf(root) })
  expect([exitCode, all.match(/needed: +>=3/g).length, callsOf(join(root, 'bin/tool')).length]).toEqual([0, 1, 1])
  expect(outputOf(root, 'dist')).toMatch(/in a worker.{0,20}2\.5/)
  expect(JSON.parse((await node(['server/server.js'], root)).stdout).versions).toEqual({ tool: '2.5' })
})

test("the root is the nearest project above Vite's, and the log tells of a copy that the shell would not run", async () => {
  const root = project({ ...SITE, ...needs('>=3'), ...viteConfig('', `root: 'web'`), 'web/index.html': '' })
  const { stdout } = await viteBuild(root, [], { env: pathOf(root, 'bin', 'new') })
  expect(stdout).toContain(`tool: using ${root}/new/tool, not the shell's ${root}/bin/tool`)
})

test('one plugin object checks again for each build', async () => {
  const root = project({
    ...SITE,
    'server.js': PRINT_ALL,
    'twice.js': `import { copyFileSync } from 'node:fs'
      import programs from 'unplugin-programs/vite'
      import { build } from 'vite'
      const config = { configFile: false, plugins: [programs()], build: { ssr: 'server.js' } }
      await build(config)
      copyFileSync('new/tool', 'bin/tool')
      await build(config)`,
  })
  await node(['twice.js'], root, { env: pathOf(root) })
  expect(outputOf(root, 'dist')).toContain('3.7')
})

test('the dev server checks once, and serves the module', async () => {
  const root = project(SITE)
  const response = await fetch(`${await serve(root)}@id/__x00__virtual:programs`)
  expect([await response.text(), callsOf(join(root, 'bin/tool')).length]).toEqual([
    expect.stringContaining('"tool": "2.5"'),
    1,
  ])
})

test('the dev server does not start with an unmet requirement', async () => {
  const root = project({ ...SITE, ...needs('>=3') })
  const { exitCode, all } = await node(['node_modules/vite/bin/vite.js'], root, { env: pathOf(root) })
  expect([exitCode, all]).toEqual([1, expect.stringContaining('tool: version 2.5 does not satisfy >=3')])
  expect(all).not.toMatch(/^\s+at /m)
})

test.each(['build', 'runtime'])("Vitest tests import the module, with resolve: '%s' and one check", async (resolve) => {
  const root = project({
    ...SITE,
    ...viteConfig(`{ resolve: '${resolve}' }`),
    'a.test.js': `import { versions } from 'virtual:programs'\nimport { expect, test } from 'vitest'\ntest('it', () => expect(versions.tool).toBe('2.5'))`,
  })
  const { exitCode, all } = await node(['node_modules/vitest/vitest.mjs', 'run'], root, {
    env: { ...pathOf(root), NO_COLOR: '1' },
  })
  expect([exitCode, all]).toEqual([0, expect.stringMatching(/Tests +1 passed/)])
  expect(callsOf(join(root, 'bin/tool'))).toHaveLength(1)
})

test.skipIf(lacks('chromium'))(
  'in Chromium, a problem shows in the overlay, and clears when it is mended',
  { timeout: 120_000 },
  async () => {
    const root = project(SITE)
    const url = await serve(root)
    const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run']
    const browser = await chromium.launch({ executablePath: realProgram('chromium'), args })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const read = () =>
      (
        document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.message') ?? document.body
      ).textContent.trim()
    const shows = (text: RegExp) =>
      expect.poll(() => page.evaluate(read).catch(String), { timeout: 20_000 }).toMatch(text)

    await page.goto(url)
    await shows(/^2\.5\s+in a worker 2\.5$/)
    write(root, needs('>=3'))
    await shows(/tool: version 2\.5 does not satisfy >=3.*PROGRAMS_TOOL/s)
    await page.reload()
    await shows(/does not satisfy >=3/)
    write(root, { 'programs.local.json': { format: 1, programs: { tool: { path: join(root, 'new/tool') } } } })
    await shows(/^3\.7\s+in a worker 3\.7$/)

    write(root, { 'programs.config.json': '{ "programs": ' })
    await shows(/not valid JSON/)
    write(root, needs('>=3'))
    await shows(/^3\.7/)

    // The inline options restart the server, and installing the program changes no file of the project.
    write(root, viteConfig(`{ programs: { later: '*' } }`))
    await shows(/later: not found/)
    write(root, { 'bin/later': says('later 1.0') })
    await page.reload()
    await shows(/^3\.7/)
  },
)
