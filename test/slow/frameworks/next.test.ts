import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outputOf } from '../../support/bundlers.ts'
import { callsOf, link, says, write } from '../../support/files.ts'
import { expectFailure, must, PATIENT, serve, timesIn, UNMET } from './commands.ts'
import { absent, needs, pasted, site, WARNED } from './site.ts'

const APP = {
  'app/layout.tsx': `export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>`,
  'app/page.tsx': `import programs from 'virtual:programs'
    import Client from './client'
    export const dynamic = 'force-dynamic'
    export default () => <p>{'page ' + programs.tool.path}<Client /></p>`,
  'app/client.tsx': `'use client'
    import { versions } from 'virtual:programs'
    export default () => 'client ' + versions.tool`,
  'app/run/route.ts': `import { execFileSync } from 'node:child_process'
    import programs from 'virtual:programs'
    export const GET = () => new Response('ran ' + (programs.tool.path && execFileSync(programs.tool.path)))`,
}
const next = (files = {}) => site({ ...pasted('Next.js'), ...APP, ...files }, { copied: true })

describe.skipIf(absent).each(['--turbopack', '--webpack'])('next %s', (bundler) => {
  test('builds with the types and one warning, and `next start` runs the program', async () => {
    const root = next(WARNED)
    await expectFailure(write(root, needs('>=3')), `next build ${bundler}`)
    write(root, { ...WARNED, 'bin/tool.calls': '' })
    const log = await must(root, `next build ${bundler}`, { env: { HOME: root } })
    expect([timesIn(log), callsOf(join(root, 'bin/tool')).length, timesIn(log, 'home folder')], log).toEqual([1, 1, 0])
    expect(outputOf(root, '.next/static')).not.toContain('bin/tool')

    write(root, needs('>=3'))
    const server = await serve(root, 'next start -H 127.0.0.1')
    await server.shows('/run', 'ran tool 2.5')
    expect(await server.get('/')).toMatch(new RegExp(`page ${root}/bin/tool.*client 2\\.5`))
    expect(server.log()).not.toContain(UNMET)
  })

  test('`next dev` follows the config, into a failure and out of it', async () => {
    const root = next(WARNED)
    const server = await serve(root, `next dev ${bundler} -H 127.0.0.1`)
    await server.shows('/run', 'ran tool 2.5')
    expect(timesIn(server.log()), server.log()).toBe(1)
    write(root, needs('>=4'))
    await expect.poll(async () => (await server.get('/run')).includes('ran tool'), { timeout: 60_000 }).toBe(false)
    expect(server.log()).toContain('does not satisfy >=4')
    write(root, needs({ version: '>=3', dirs: 'new' }))
    await server.shows('/run', 'ran tool 3.7')
    if (bundler === '--webpack') return

    // Inline options restart the server, and installing the program changes no file of the project.
    write(root, {
      'next.config.mjs': pasted('Next.js')['next.config.mjs'].replace(
        'programs()',
        `programs({ programs: { later: '*' } })`,
      ),
    })
    await expect.poll(server.log, PATIENT).toContain('later: not found')
    write(root, { 'bin/later': says('later 1.0') })
    await server.shows('/run', 'ran tool 3.7')
  })
})

test.skipIf(absent)('`next typegen` needs no program, and finds the config from another folder', async () => {
  const root = site(
    {
      'web/package.json': {},
      'web/app/page.js': 'export default () => null',
      'web/next.config.ts': `import programs from 'unplugin-programs/next'\nexport default programs({ programs: { absent: '*' } })()`,
    },
    { copied: true },
  )
  await must(root, 'next typegen web')
  expect(readFileSync(join(root, 'web/virtual-programs.d.ts'), 'utf8')).toContain('"absent"')
})

test.skipIf(absent).each(['--turbopack', '--webpack'])(
  'next %s refuses a library of the workspace until the app extends it',
  async (bundler) => {
    const root = site(
      {
        'package.json': { workspaces: ['web', 'media'] },
        'package-lock.json': {},
        'media/package.json': { name: 'media', programs: { encoder: { command: 'tool' } } },
        'media/index.ts': `import programs from 'virtual:programs'\nexport const version: unknown = programs.encoder.version`,
        'web/package.json': { name: 'web' },
        'web/next.config.mjs': pasted('Next.js')['next.config.mjs'].replace(
          'reactStrictMode',
          'transpilePackages: ["media"], $&',
        ),
        'web/app/run/route.js': `import { version } from 'media'\nexport const GET = () => new Response('encoder ' + version)`,
      },
      { copied: true },
    )
    link('../media', join(root, 'node_modules/media'))
    const server = await serve(root, `next dev web ${bundler} -H 127.0.0.1`)
    await expect
      .poll(async () => (await server.get('/run')) && server.log(), PATIENT)
      .toContain('media imports virtual:programs')
    write(root, { 'web/programs.config.json': { extends: 'media' } })
    await server.shows('/run', 'encoder 2.5')
  },
)
