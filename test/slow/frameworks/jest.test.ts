import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, link, write } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { exec, expectFailure, must, timesIn } from './commands.ts'
import { absent, CACHE, needs, pasted, site, WARNED } from './site.ts'

const BODY = `test('it', () => {
  expect(Object.keys(programs)).toEqual(['tool'])
  expect(versions).toStrictEqual({ tool: '2.5' })
  expect(programs.tool.path).toMatch(/bin.tool$/)
})`
const REQUIRES = `const { default: programs, versions } = require('virtual:programs')\n${BODY}`
const IMPORTS = `import programs, { versions } from 'virtual:programs'\n${BODY}`
const ESM = { env: { NODE_OPTIONS: '--experimental-vm-modules' } }

test.skipIf(absent).each([29, 30])(
  'in Jest %i, CommonJS and ES module tests get the module in one run, after one check',
  async (major) => {
    const root = site({
      ...pasted('Jest'),
      'a.test.cjs': REQUIRES,
      'b.test.mjs': IMPORTS,
      'mocked.test.cjs': `jest.mock('virtual:programs', () => ({ versions: { tool: '9' } }))
      test('it', () => expect(require('virtual:programs').versions.tool).toBe('9'))`,
      ...WARNED,
    })
    if (major === 29) {
      rmSync(join(root, 'node_modules/jest'))
      link(join(CACHE, 'jest29/node_modules/jest'), join(root, 'node_modules/jest'))
    }
    const { stdout, stderr } = await exec(root, 'jest --json --maxWorkers=2 --testMatch=**/*.test.*', ESM)
    expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ success: true, numPassedTests: 3 })
    expect([timesIn(stderr), callsOf(join(root, 'bin/tool')).length]).toEqual([1, 1])
    await expectFailure(write(root, needs('>=3')), 'jest')
  },
)

test.skipIf(absent)("each of Jest's projects gets its own programs, and keeps its own config", async () => {
  const root = site({
    'package.json': {},
    'jest.config.js': `module.exports = { projects: ['<rootDir>/one', '<rootDir>/two'] }`,
    'one/package.json': { name: 'one' },
    'one/jest.config.js': `module.exports = require('unplugin-programs/jest')({ programs: { tool: '2' } })()`,
    'one/a.test.js': REQUIRES,
    'two/package.json': { name: 'two', programs: { other: { command: 'tool' } } },
    'two/jest.config.js': `module.exports = require('unplugin-programs/jest')()(async () => ({ moduleNameMapper: { '^alias$': '<rootDir>/own.js' } }))`,
    'two/own.js': 'module.exports = 7',
    'two/a.test.js': `test('it', () => expect([require('alias'), require('virtual:programs').versions]).toEqual([7, { other: '2.5' }]))`,
  })
  expect(await must(root, 'jest -i')).toMatch(/Tests: +2 passed/)
})

test.skipIf(absent)("a preset keeps its modulePaths, and projects that are folders get the root's stubs", async () => {
  const root = site({
    'package.json': {},
    ...needs('>=3', { resolve: 'runtime' }),
    'jest.config.js': `module.exports = require('unplugin-programs/jest')({ stubs: { tool: { path: 'fake', version: '9' } } })({ projects: ['<rootDir>/packages/*'] })`,
    'presets/jest-preset.js': `module.exports = { modulePaths: ['<rootDir>/src'] }`,
    'packages/one/jest.config.js': `module.exports = { preset: '../../presets/jest-preset.js' }`,
    'packages/one/src/own.js': 'module.exports = 7',
    'packages/one/a.test.js': `test('it', () => expect([require('own'), require('virtual:programs').versions.tool]).toEqual([7, '9']))`,
    'packages/two/package.json': { name: 'two' },
    'packages/two/a.test.js': `test('it', async () => expect((await require('virtual:programs/lazy').find('tool')).version).toBe('9'))`,
  })
  expect(await must(root, 'jest -i')).toMatch(/Stubbed, and not looked for: tool.*Tests: +2 passed/s)
})

test.skipIf(absent)('the commands that run no test need no program', async () => {
  const root = site({ ...pasted('Jest'), ...needs('>=3'), 'a.test.js': REQUIRES })
  expect(await must(root, 'jest --listTests')).toContain('a.test.js')
  expect(await must(root, 'jest --showConfig')).toContain('virtual:programs')
  await must(root, `jest --clearCache --cacheDirectory=${root}/cache`)
  expect(callsOf(join(root, 'bin/tool'))).toEqual([])
})

test.skipIf(absent).each([29, 30])('the library works in Jest %i as it comes', async (major) => {
  const calls = (from: string) => `test('${from}', async () => {
    const { findProgram, findProgramSync, ProgramError } = require('${from}')
    expect([findProgramSync('tool').version, (await findProgram('tool')).version]).toEqual(['2.5', '2.5'])
    await expect(findProgram('tool', '>=3')).rejects.toBeInstanceOf(ProgramError)
    expect((await findProgram('tool', { pattern: /tool (\\d)/, details: true })).details.version).toBe('2')
  })`
  const root = site({
    'package.json': {},
    'a.test.js': `${calls('unplugin-programs/core')}\n${calls('@unplugin-programs/find')}`,
  })
  for (const name of ['package.json', 'dist'])
    cpSync(join(repository, 'packages/find', name), join(root, 'node_modules/@unplugin-programs/find', name), {
      recursive: true,
    })
  const jest = join(CACHE, major === 29 ? 'jest29' : 'all', 'node_modules/jest/bin/jest.js')
  expect(await must(root, `node ${jest} -i`)).toMatch(/Tests: +2 passed/)
})
