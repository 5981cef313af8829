import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { run } from '../../support/run.ts'
import { must, timesIn, UNMET } from './commands.ts'
import { absent, envOf, needs, nodeOf, pasted, site, WARNED } from './site.ts'

const IMPORTS = `import programs, { versions } from 'virtual:programs'\nconsole.log(programs.tool.version, versions.tool)`
const REQUIRES = `const { programs, versions } = require('virtual:programs')\nconsole.log(programs.tool.version, versions.tool)`
const REGISTER = '--import unplugin-programs/register'

describe.skipIf(absent).each(['this', 'node22.17.1', 'node22', 'node24.11.1', 'node24'])('register on %s', (name) => {
  test('serves import and require, alone and beside tsx', async () => {
    const root = site({
      'main.mjs': `import './other.cjs'\n${IMPORTS}`,
      'main.cjs': REQUIRES,
      'main.mts': `import './other.cjs'\n${IMPORTS}\nexport type Typed = string`,
      'main.cts': IMPORTS,
      'other.cjs': `require('node:path'); require('virtual:programs')`,
    })
    const node = name === 'this' ? process.execPath : nodeOf(name)
    const lines = [
      `node ${REGISTER} main.mjs`,
      `node ${REGISTER} main.cjs`,
      `node --import tsx ${REGISTER} main.mts`,
      `node ${REGISTER} --import tsx main.mts`,
      `node --import tsx ${REGISTER} main.cts`,
      `tsx ${REGISTER} main.mts`,
      `tsx ${REGISTER} main.cts`,
    ]
    for (const line of lines) expect.soft(await must(root, line, { node }), line).toBe('2.5 2.5')
  })
})

test.skipIf(absent)('Bun.plugin serves `bun run` and `bun test`', async () => {
  const root = site({
    ...pasted('Bun'),
    'bunfig.toml': 'preload = ["./preload.js"]\n[test]\npreload = ["./preload.js"]\n',
    'main.ts': IMPORTS,
    'main.cjs': REQUIRES,
    'a.test.ts': `import { versions } from 'virtual:programs'\ntest('it', () => expect(versions.tool).toBe('2.5'))`,
    ...WARNED,
  })
  const bun = (...args: string[]) =>
    run(join(repository, 'test/node_modules/.bin/bun'), args, root, { env: envOf(root) })
  for (const file of ['main.ts', 'main.cjs']) {
    const { stdout, stderr } = await bun(file)
    expect([stdout, timesIn(stderr)], stderr).toEqual(['2.5 2.5', 1])
  }
  expect((await bun('test')).all).toContain('1 pass')
  write(root, needs('>=3'))
  expect(await bun('main.ts')).toMatchObject({ exitCode: 1, stdout: '', stderr: expect.stringMatching(`^${UNMET}`) })
})
