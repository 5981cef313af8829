import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, link, says } from '../../support/files.ts'
import { check, cli } from '../../support/run.ts'
import { findOn } from '../../support/simulated.ts'

test('beside, dirs, home and its bin, node_modules/.bin upward, PATH and the usual places are searched in turn', async () => {
  const order = ['suite', 'app/vendor', 'sdk', 'sdk/bin', 'app/node_modules/.bin', 'node_modules/.bin', 'bin', 'me/bin']
  const root = folder({
    'package.json': { workspaces: ['app'] },
    'app/package.json': {},
    'suite/main': says('main 1.0'),
    ...Object.fromEntries(order.map((place, index) => [`${place}/tool`, says(`tool ${index + 1}.0`)])),
  })
  const env = { PATH: join(root, 'bin'), HOME: join(root, 'me'), TOOL_HOME: join(root, 'sdk') }
  const specs = order.map((_, index) => [
    `tool${index}`,
    { command: 'tool', version: `>=${index + 1}`, beside: 'main', dirs: 'vendor', home: ['UNSET', 'TOOL_HOME'] },
  ])
  const { programs } = await check(
    join(root, 'app'),
    { main: { dirs: '../suite' }, ...Object.fromEntries(specs) },
    { env },
  )
  expect(specs.map(([key]) => programs[key].path)).toEqual(order.map((place) => join(root, place, 'tool')))
})

test.each([
  ['suite/main', 'suite/tool'],
  ['suite/launcher', 'bin/tool'],
])('beside a link to %s, %s is taken', async (target, taken) => {
  const root = folder({ [target]: says('main 1.0'), 'suite/tool': says('tool 1.0'), 'bin/tool': says('tool 2.0') })
  link(join(root, target), join(root, 'links/main'))
  const { programs } = await check(root, { main: { dirs: 'links' }, tool: { beside: 'main' } })
  expect(programs.tool.path).toBe(join(root, taken))
})

describe('a home variable', () => {
  const files = { 'my sdk/bin/tool': says('tool 2.0'), 'other/readme': '', 'bin/tool': says('tool 1.0') }

  test.each(['{root}/my sdk/', '"{root}/my sdk"', '~/../my sdk', 'my sdk'])('may be %s', async (SDK) => {
    expect((await findOn('linux', folder(files), 'tool', { home: 'SDK' }, { env: { SDK } })).version).toBe('2.0')
  })

  test.each([
    ['gone', 'SDK names this folder, which does not exist'],
    ['other', 'SDK names this folder, but neither it nor its bin holds tool'],
    ['my sdk/bin/tool', "SDK names this file, and should name the installation's folder"],
  ])('that names %s is named in the failure', async (value, words) => {
    const root = folder(files)
    const env = { SDK: join(root, value) }
    const { message } = await findOn('linux', root, 'tool', { version: '2', home: 'SDK' }, { env })
    expect(message).toContain(`${env.SDK}: ${words}`)
  })

  test('that is not set is named too', async () => {
    expect((await findOn('linux', folder(), 'tool', { home: 'SDK' })).message).toContain(
      'in SDK (which is not set), PATH',
    )
  })
})

describe('PATH', () => {
  test("if unset, is the system's default, and why says so", async () => {
    const { stdout } = await cli(['why', 'ls'], folder(), { env: { PATH: undefined } })
    expect(stdout).toContain("✓ /usr/bin/ls (on the system's default path")
    const root = folder({ 'Windows/System32/tool.exe': says('tool 1.0') })
    expect((await findOn('win32', root, 'tool', '*', { env: { PATH: undefined } })).ok).toBe(true)
  })

  test.each(['', '{root}/bin'])("if it is %j, leaves the system's own folders out", async (PATH) => {
    for (const key of ['ls', 'chroot']) {
      expect((await findOn('linux', folder(), key, '*', { env: { PATH } })).code).toBe('not-found')
    }
  })

  test("if it has /usr/bin, is followed by the system's other folders", async () => {
    expect((await findOn('linux', folder(), 'chroot', '*', { env: { PATH: '/usr/bin' } })).ok).toBe(true)
  })

  test.each(['*', '>=2'])('has its relative entries named when %s is not met', async (range) => {
    const root = folder({ 'tools/tool': says('tool 2.0'), ...(range !== '*' && { 'bin/tool': says('tool 1.0') }) })
    const { message } = await findOn('linux', root, 'tool', range, { env: { PATH: './tools:{root}/bin' } })
    expect(message).toContain('PATH entry ./tools: a relative entry is never searched')
  })
})
