// Under resolve: 'runtime', on a build machine that lacks the program.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { exec, must, serve } from './commands.ts'
import { absent, needs, pasted, RUN, site } from './site.ts'

const RUNTIME = needs('>=3', { resolve: 'runtime' })
const LAZY = `import { find } from 'virtual:programs/lazy'
const run = () => find('tool').then(({ version }) => 'found ' + version, ({ code }) => 'failed ' + code)`
const PRINTS = `${LAZY}\nrun().then(console.log)`
const ROUTE = `${LAZY}\nexport const GET = async () => new Response(await run())`
const NEW = (root: string) => ({ env: { PROGRAMS_TOOL: join(root, 'new/tool') } })

/** The program is too old at first, and is found once it has been upgraded, with no restart. */
async function expectFoundLater(root: string, start: string) {
  const server = await serve(root, start)
  await server.shows('/run', 'failed version-mismatch')
  write(root, { 'bin/tool': '#!/bin/sh\necho tool 3.9\n' })
  await server.shows('/run', 'found 3.9')
  return server
}

describe.skipIf(absent)('virtual:programs/lazy', () => {
  test('in Next, where Turbopack also bundles the core', async () => {
    const root = site(
      {
        ...pasted('Next.js'),
        ...RUNTIME,
        'app/run/route.js': ROUTE,
        'app/core/route.js': `import { findProgram } from 'unplugin-programs/core'
          export const GET = async () => new Response('core ' + (await findProgram('tool', '>=2')).version)`,
      },
      { copied: true },
    )
    expect(await must(root, 'next build')).not.toMatch(/warning/i)
    expect(await (await expectFoundLater(root, 'next start -H 127.0.0.1')).get('/core')).toBe('core 3.9')
  })

  test('in SvelteKit', async () => {
    const root = site({
      ...pasted('SvelteKit'),
      ...RUNTIME,
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/run/+server.js': ROUTE,
    })
    await must(root, 'vite build')
    await expectFoundLater(root, 'node build')
  })

  test("in Nuxt's routes", async () => {
    const root = site({
      ...pasted('Nuxt'),
      ...RUNTIME,
      'server/routes/run.js': `${LAZY}\nexport default defineEventHandler(run)`,
    })
    await expectFoundLater(root, 'nuxt dev --host 127.0.0.1 --port $PORT')
  })

  const vite = { 'vite.config.js': pasted("Yarn Plug'n'Play")['vite.config.js'] }
  const electron = {
    'electron.vite.config.js': `import programs from 'unplugin-programs/vite'\nexport default { main: { plugins: [programs()] } }`,
    'package.json': { name: 'app' },
  }
  test.each([
    ['tsup', pasted('tsup'), 'src/index.ts', 'tsup', 'dist/index.cjs', 'vite'],
    ['tsdown', pasted('tsdown'), 'src/index.ts', 'tsdown', 'dist/index.cjs', 'vite'],
    ['electron-vite', electron, 'src/main/index.js', 'electron-vite build', 'out/main/index.js', 'vite'],
    ['Vite 5', vite, 'main.js', 'vite build', 'dist/main.js', 'vite5'],
    ['Vite 6', vite, 'main.js', 'vite build', 'dist/main.js', 'vite6'],
  ])('in %s, whose error about the top-level await names it', async (_, files, entry, build, output, vite) => {
    const root = site({ ...files, ...RUNTIME, [entry]: `${RUN}\nconsole.log(run())` }, { vite })
    const { exitCode, all } = await exec(root, build)
    expect([exitCode, all]).toEqual([1, expect.stringContaining("import { find } from 'virtual:programs/lazy'")])
    await must(write(root, { [entry]: PRINTS }), build)
    expect(await must(root, `node ${output}`)).toBe('failed version-mismatch')
    expect(await must(root, `node ${output}`, NEW(root))).toBe('found 3.7')
  })

  test('in Jest, where an unmet requirement fails only the import that needs it', async () => {
    const body = `test('it', async () => {
      await expect(find('tool')).rejects.toMatchObject({ code: 'version-mismatch' })
      process.env.PROGRAMS_TOOL = process.cwd() + '/new/tool'
      expect((await find('tool')).version).toBe('3.7')
    })`
    const root = site({
      ...pasted('Jest'),
      ...RUNTIME,
      'a.test.cjs': `const { find } = require('virtual:programs/lazy')\n${body}
        test('eager', () => expect(() => require('virtual:programs')).toThrow('does not satisfy >=3'))`,
      'b.test.mjs': `import { find } from 'virtual:programs/lazy'\n${body}`,
    })
    expect(await must(root, 'jest -i a.test')).toMatch(/Tests: +2 passed/)
    expect(await must(root, 'jest -i b.test', { env: { NODE_OPTIONS: '--experimental-vm-modules' } })).toMatch(
      /1 passed/,
    )
  })
})
