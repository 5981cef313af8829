import * as core from 'unplugin-programs/core'
import { afterEach, expect, test, vi } from 'vitest'
import { says, script } from '../support/files.ts'
import { install, onSystem, shipped } from './deploy.ts'

afterEach(() => void vi.unstubAllEnvs())

/** It answers only the flag that its recipe knows, and in a way that only the recipe can decode. */
const JAVA = { 'bin/java': script(`[ "$1" = -version ] && echo 'java version "1.8.0_322"'`) }

test('it is evaluated where the app runs, so no secret of the build machine is shipped', async () => {
  vi.stubEnv('LICENCE', 'secret-of-the-build')
  const { code, root } = await shipped(
    {},
    {
      'programs.config.js': `export default {
      programs: { tool: { args: [process.env.LICENCE] } },
      settings: { key: { type: 'string', default: process.env.LICENCE } },
    }`,
    },
  )
  expect(code).not.toMatch(new RegExp(`secret-of-the-build|${root}`))
  const { start } = install(code, { 'bin/tool': script('echo "tool $1"') })
  expect((await start({ env: { LICENCE: '7.7' } })).stdout).toBe('{"tool":"7.7"}')
})

test("a secret in the plugin's options cannot be left behind, and gets a warning", async () => {
  vi.stubEnv('LICENCE', 'secret-of-the-build')
  const { warnings } = await shipped({ programs: { tool: { args: [`--key=${process.env.LICENCE}`] } } })
  expect(warnings).toEqual([expect.stringMatching(/the value of LICENCE.*Move that to programs\.config/s)])
})

test.each([
  ['named in a branch', `export default { programs: process.platform === 'freebsd' ? { java: '*' } : { tool: '*' } }`],
  ['put together', `export default { programs: { [process.platform === 'freebsd' ? 'ja' + 'va' : 'tool']: '*' } }`],
  ['from a variable', `export default { programs: { [process.env.WANTED ?? 'tool']: '*' } }`],
  [
    'out of sight',
    `export default { programs: { [(() => {}).constructor('return pro' + 'cess')().env.WANTED ?? 'tool']: '*' } }`,
  ],
  ['from another file', `export { default } from './other.js'`],
])('a program that only another machine needs has its recipe: %s', async (_, config) => {
  const other = `export default { programs: { [process.env.WANTED ?? 'tool']: '*' } }`
  const { code } = await shipped({}, { 'programs.config.js': config, 'other.js': other })
  const { stdout } = await install(code, JAVA).start({ flags: onSystem('freebsd'), env: { WANTED: 'java' } })
  expect(stdout).toBe('{"java":"8.0.322"}')
})

test('and so has a feature', async () => {
  const { code } = await shipped(
    {},
    {
      'programs.config.js': `export default process.platform === 'freebsd' ? { settings: { jobs: { type: 'integer', default: 3 } } } : { programs: { tool: '*' } }`,
      'main.js': `import { settings } from 'virtual:programs'\nconsole.log(settings.jobs)`,
    },
  )
  expect((await install(code).start({ flags: onSystem('freebsd') })).stdout).toBe('3')
})

test('it and its own imports can take anything from the core', async () => {
  const { code } = await shipped(
    {},
    {
      'programs.config.js': `import { tool } from './tool.js'\nexport default { programs: { tool } }`,
      'tool.js': `import { ConfigError, findProgram } from 'unplugin-programs/core'
      export const tool = { fetch: async () => new ConfigError('').name && (await findProgram('java')).version }`,
      'main.js': `import * as core from 'unplugin-programs/core'\nimport { versions } from 'virtual:programs'
      console.log(JSON.stringify([versions, Object.entries(core).map(([name, value]) => [name, typeof value]).sort()]))`,
    },
  )
  const exported = Object.entries(core).map(([name, value]) => [name, typeof value])
  const { stdout } = await install(code, { ...JAVA, 'bin/tool': says('') }).start()
  expect(JSON.parse(stdout)).toEqual([{ tool: '8.0.322' }, exported.sort()])
})

test('configs that are extended are imported or copied, each by its kind', async () => {
  vi.stubEnv('LICENCE', 'secret-of-the-build')
  const { code, root } = await shipped(
    { programs: { tool: '>=1' } },
    {
      'programs.config.json': { extends: ['./shared/code.js', 'library'] },
      'shared/code.js': `export default { programs: { tool: { version: '<9', dirs: 'tools', args: [process.env.LICENCE] } } }`,
      'node_modules/library/package.json': { name: 'library', programs: { java: '>=8' } },
    },
  )
  expect(code).not.toMatch(new RegExp(`secret-of-the-build|${root}`))
  const { start } = install(code, { ...JAVA, 'shared/tools/tool': script('echo "tool $1"') })
  expect(JSON.parse((await start({ env: { LICENCE: '7.7' } })).stdout)).toEqual({ tool: '7.7', java: '8.0.322' })
  expect((await start({ env: { LICENCE: '9.9' } })).stderr).toMatch(/9\.9 does not satisfy <9/)
})

test('one that extends something else where it runs says so', async () => {
  const { code } = await shipped(
    {},
    {
      'programs.config.js': `export default { programs: { java: '*' }, extends: process.env.MORE ?? [] }`,
    },
  )
  expect((await install(code, JAVA).start({ env: { MORE: './more.json' } })).stderr).toContain('extends something else')
})

test.each([
  [{ settings: 'build.ini' }, {}],
  [{}, { 'programs.config.js': `export default { settings: 'build.ini' }` }],
])('an INI file stays behind, and its settings and scripts go along', async (options, files) => {
  const main = `import { settings, scripts } from 'virtual:programs'\nconsole.log(JSON.stringify([settings, scripts.install]))`
  const ini = '[option integer]\njobs = 3\n[EXE_FILES]\nbin/go = yes'
  const { code } = await shipped(options, { ...files, 'main.js': main, 'build.ini': ini })
  expect((await install(code).start()).stdout).toBe('[{"jobs":3},["bin/go"]]')
})
