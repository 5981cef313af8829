import { cpSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, says, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { check, cli, pathOf, run } from '../../support/run.ts'

const why = async (key: string, root: string, env = {}) => (await cli(['why', key, '--no-cache'], root, { env })).stdout

test('the running Node is not started again, and any other is', async () => {
  const root = folder({ 'bin/node': says('v12.0.0') })
  expect(await why('node', root, { PATH: dirname(process.execPath) })).toContain(
    `read from the running Node\n    taken: version ${process.versions.node}`,
  )
  expect(await why('node', root, pathOf(root))).toContain('taken: version 12.0.0')
})

test("a spec's own way of asking is always followed", async () => {
  const spec = { command: process.execPath, args: ['-p', '"7.7"'] }
  expect((await check(folder(), { node: spec })).programs.node.version).toBe('7.7')
})

describe.skipIf(lacks('javac'))('a JDK', () => {
  test('states the version that javac prints', async () => {
    const root = folder()
    const printed = (await run('javac', ['-version'], root)).all.split(' ').at(-1)
    expect(await why('javac', root)).toMatch(new RegExp(`read from \\S+/release\\n +taken: version ${printed},`))
  })

  test.each([{ JAVA_TOOL_OPTIONS: '-XX:+NoSuchOption' }, { LD_LIBRARY_PATH: '/opt/lib' }])(
    'is run with %j',
    async (env) => {
      expect(await why('javac', folder(), env)).toContain('asked ')
    },
  )

  test.each(['a script', 'a launcher of another version'])('is run when bin/javac is %s', async (kind) => {
    const launcher = realpathSync(realProgram('javac'))
    const release = readFileSync(join(launcher, '../../release'), 'utf8').replace(
      /JAVA_VERSION=".*"/,
      'JAVA_VERSION="99.0.1"',
    )
    const root = folder({ release, 'lib/modules': '', 'lib/server/libjvm.so': '' })
    if (kind === 'a script') write(root, { 'bin/javac': says('javac 11.0.2') })
    else cpSync(launcher, join(root, 'bin/javac'))
    const shown = await why('javac', root, { PROGRAMS_JAVAC: 'bin/javac' })
    expect([shown.includes('asked '), shown.includes('99.0.1')]).toEqual([true, false])
  })
})
