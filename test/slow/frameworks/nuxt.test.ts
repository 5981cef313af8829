import { expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { expectFailure, must, serve, timesIn } from './commands.ts'
import { absent, needs, pasted, site, WARNED } from './site.ts'

const TYPED = `import programs from 'virtual:programs'
  export const path: string = programs.absent.path
  // @ts-expect-error
  programs.other`

const nuxt = (files = {}) =>
  site({
    ...pasted('Nuxt'),
    'app/app.vue': `<script setup>import { versions } from 'virtual:programs'</script><template><p>page {{ versions.tool }}</p></template>`,
    'server/routes/run.ts': `import { execFileSync } from 'node:child_process'
      import programs from 'virtual:programs'
      export default defineEventHandler(() => 'ran ' + execFileSync(programs.tool.path))`,
    ...files,
  })

test.skipIf(absent)('the app and a server route get the module, with one warning', async () => {
  const root = nuxt(needs('>=3'))
  await expectFailure(root, 'nuxt build')
  const log = await must(write(root, WARNED), 'nuxt build')
  expect(timesIn(log), log).toBe(1)
  const server = await serve(root, 'node .output/server/index.mjs')
  await server.shows('/run', 'ran tool 2.5')
  expect(await server.get('/')).toContain('page 2.5')
})

test.skipIf(absent)(
  '`nuxt prepare` passes without the program, and gives the app and the server their types',
  async () => {
    const root = site({
      'nuxt.config.ts': `export default defineNuxtConfig({ modules: [['unplugin-programs/nuxt', { programs: { absent: '*' } }]] })`,
      'app/typed.ts': TYPED,
      'server/typed.ts': TYPED,
    })
    expect(await must(root, 'nuxt prepare')).not.toContain('absent')
    for (const side of ['app', 'server']) await must(root, `tsc --noEmit -p .nuxt/tsconfig.${side}.json`)
  },
)

test.skipIf(absent)('`nuxt dev` follows the config in both', async () => {
  const root = nuxt(WARNED)
  const server = await serve(root, 'nuxt dev --host 127.0.0.1 --port $PORT')
  await server.shows('/run', 'ran tool 2.5')
  await server.shows('/', 'page 2.5')
  expect(timesIn(server.log()), server.log()).toBe(1)
  write(root, needs({ version: '>=3', dirs: 'new' }))
  await server.shows('/run', 'ran tool 3.7')
  await server.shows('/', 'page 3.7')
})
