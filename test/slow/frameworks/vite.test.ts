import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outputOf } from '../../support/bundlers.ts'
import { callsOf, write } from '../../support/files.ts'
import { expectFailure, must, PATIENT, serve, timesIn } from './commands.ts'
import { absent, needs, site, WARNED } from './site.ts'

const config = (options = '') => ({
  'vite.config.js': `import programs from 'unplugin-programs/vite'
    const render = (server) => void server.middlewares.use('/ssr', (_, response) =>
      server.ssrLoadModule('/server.js').then(({ text }) => response.end(text), (error) => response.end(error.message)))
    export default { plugins: [programs(${options}), { name: 'render', configureServer: render }] }`,
})
const SITE = {
  ...config(),
  'index.html': '<script type="module" src="/page.js"></script>',
  'page.js': `import { versions } from 'virtual:programs'
    console.log(versions.tool, new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }))`,
  'worker.js': `import { versions } from 'virtual:programs'\npostMessage('in a worker ' + versions.tool)`,
  'server.js': `import { paths } from 'virtual:programs'\nexport const text = paths.tool\nconsole.log(text)`,
}
const DEV = 'vite --host 127.0.0.1 --port $PORT'

describe.skipIf(absent).each([5, 6, 7, 8])('Vite %i', (major) => {
  const vite = (files = {}) => site({ ...SITE, ...files }, { vite: major === 8 ? 'vite' : `vite${major}` })

  test('a bad version stops the build and the dev server', async () => {
    const root = vite(needs('>=3'))
    await expectFailure(root, 'vite build')
    await expectFailure(root, 'vite --host 127.0.0.1 --port 0')
  })

  test('the page, a worker and the server get the module, with one check and one warning', async () => {
    const root = vite(WARNED)
    const log = await must(root, 'vite build', { env: { HOME: root } })
    expect([timesIn(log), callsOf(join(root, 'bin/tool')).length], log).toEqual([1, 1])
    expect(outputOf(root, 'dist')).toMatch(/in a worker.{0,20}2\.5/)
    expect(outputOf(root, 'dist')).not.toContain('bin/tool')
    expect(await must(root, 'vite build --ssr server.js', { env: { HOME: root } })).not.toContain('home folder')
    expect(await must(root, 'node dist/server.js')).toBe(join(root, 'bin/tool'))
  })

  test('a library that the app does not extend stops the build', async () => {
    const root = vite({
      'page.js': `import './media/index.js'`,
      'media/package.json': { name: 'media', programs: { encoder: '*' } },
      'media/index.js': SITE['server.js'],
    })
    await expectFailure(root, 'vite build', 'media imports virtual:programs')
  })

  test('a path under the home folder in a page gets a warning', async () => {
    const root = vite({ 'page.js': SITE['server.js'] })
    expect(timesIn(await must(root, 'vite build', { env: { HOME: root } }), 'home folder')).toBe(1)
  })

  test('the dev server follows the config, and outlives paths that cannot be read', async () => {
    const root = vite()
    const server = await serve(root, DEV)
    const logs = (text: string) => expect.poll(server.log, PATIENT).toContain(text)
    await server.shows('/ssr', `${root}/bin/tool`)
    write(root, needs('>=3'))
    await server.shows('/ssr', 'does not satisfy >=3')
    write(root, needs({ version: '>=3', dirs: 'new' }))
    await server.shows('/ssr', `${root}/new/tool`)
    await server.shows('/@id/__x00__virtual:programs', '3.7')

    write(root, needs('*', { settings: 'page.js/settings.ini' }))
    await logs('page.js/settings.ini')
    // Vite's own watcher would stumble over a loop anywhere else.
    symlinkSync('loop', join(root, 'node_modules/loop'))
    write(root, needs('*', { settings: 'node_modules/loop/settings.ini' }))
    await logs('loop/settings.ini')
    write(root, needs('*'))
    await server.shows('/ssr', `${root}/bin/tool`)

    write(root, config(`{ config: 'page.js/programs.json' }`))
    await server.shows('/ssr', 'page.js/programs.json')
  })

  test('the dev server follows a file that the config imports, also through a mistake in it', async () => {
    const root = vite({
      'programs.config.js': `import tool from './tool.js'\nexport default { programs: { tool } }`,
      'tool.js': `export default '>=2'`,
    })
    rmSync(join(root, 'programs.config.json'))
    const server = await serve(root, DEV)
    await server.shows('/ssr', `${root}/bin/tool`)
    write(root, { 'tool.js': 'export default {' })
    await server.shows('/ssr', 'could not be loaded')
    write(root, { 'tool.js': `export default { dirs: 'new' }` })
    await server.shows('/ssr', `${root}/new/tool`)
  })
})
