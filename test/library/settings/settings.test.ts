import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { loadSettings, resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, project, readJson, write } from '../../support/files.ts'
import { cli, cliJson, node } from '../../support/run.ts'

const TYPES = ['integer', 'float', 'string', 'dir', 'file'].flatMap((type) => [type, `${type}s`])
const ALL = Object.fromEntries(TYPES.map((type) => [type, { type }]))
const JOBS = { jobs: { type: 'integer', default: 2, help: 'how many at once' } }
const withSettings = (settings: object, make = folder) =>
  make({ 'programs.config.json': { settings }, 'a/x.txt': '', 'b/y.txt': '' })

test('all ten types go from flags, through the saved file, to the report', async () => {
  const root = withSettings(ALL)
  const flags =
    '--integer -3 --integers 1 --integers=2 --float=.5 --floats 1e3 --string=a=b --strings x --dir a --dirs a --dirs b --file a/x.txt --files b/y.txt'
  expect((await cli(['configure', ...flags.split(' '), '--strings', 'y z'], root)).exitCode).toBe(0)
  const at = (name: string) => join(root, name)
  expect((await cliJson([], join(root, 'b'))).settings).toEqual({
    integer: -3,
    integers: [1, 2],
    float: 0.5,
    floats: [1000],
    string: 'a=b',
    strings: ['x', 'y z'],
    dir: at('a'),
    dirs: [at('a'), at('b')],
    file: at('a/x.txt'),
    files: [at('b/y.txt')],
  })
  expect(readJson(root, 'programs.local.json').settings.dirs).toEqual(['a', 'b'])
})

test.each([
  ['integer', '1.5', 'expected an integer'],
  ['integer', '0x10', 'expected an integer'],
  ['integer', '', 'expected an integer'],
  ['integer', '9007199254740993', 'expected an integer'],
  ['float', '0,5', 'decimal comma'],
  ['float', '1e999', 'expected a float'],
  ['integers', 'x', 'expected integers'],
  ['dir', 'a/x.txt', 'expected a dir that exists'],
  ['files', 'a', 'each a file that exists'],
])('--%s=%s is refused, and nothing is saved', async (name, value, cause) => {
  const root = withSettings(ALL)
  const { exitCode, stderr } = await cli(['configure', '--string=fine', `--${name}=${value}`], root)
  expect([exitCode, existsSync(join(root, 'programs.local.json'))]).toEqual([2, false])
  expect(stderr).toMatch(new RegExp(`^${name}: "${value}" is refused;.*${cause}`))
})

test('a flag beats a saved value, which beats the default, and a bad one leaves the one under it', async () => {
  const root = folder()
  const resolve = async (...argv: string[]) => {
    const { settings, problems } = await resolvePrograms({ settings: JOBS }, { root, argv })
    return [settings.jobs, ...problems.map(({ code, severity }) => `${code} ${severity}`)]
  }
  expect(await resolve('--other')).toEqual([2])
  expect(await resolve('--jbos', '3')).toEqual([2, 'invalid-setting warning'])
  write(root, { 'programs.local.json': { format: 1, settings: { jobs: 4 } } })
  expect([await resolve(), await resolve('--jobs', '6'), await resolve('--jobs=x')]).toEqual([
    [4],
    [6],
    [4, 'invalid-setting error'],
  ])
  write(root, { 'programs.local.json': { format: 1, settings: { jobs: 'many' } } })
  expect([await resolve(), await resolve('--jobs=1')]).toEqual([[2, 'invalid-setting error'], [1]])
})

test('a default folder that is missing is a problem that configure can mend', async () => {
  const root = withSettings({ assets: { type: 'dir', default: 'gone' } })
  expect(await cli([], root)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/assets: "gone" is refused.*--assets VALUE/s),
  })
  expect((await cli(['configure', '--assets', 'a'], root)).exitCode).toBe(0)
})

test('--help is generated, and a mistyped flag gets the nearest name', async () => {
  const root = withSettings(JOBS)
  await cli(['configure', '--jobs', '7'], root)
  expect((await cli(['configure', '--help'], root)).stdout).toMatch(/--jobs <integer> +how many at once \(now: 7\)/)
  expect(await cli(['configure', '--jbos', '1'], root)).toMatchObject({
    exitCode: 2,
    stderr: 'There is no flag --jbos. Did you mean --jobs?',
  })
  expect((await cli(['configure', '--jobs'], root)).stderr).toContain('--jobs needs a value')
})

test.each([
  [{ help: { type: 'string' } }, '"help" cannot name a setting'],
  [{ a: { type: 'integr' } }, 'Did you mean "integer"?'],
  [{ a: { type: 'integer', default: 'x' } }, 'settings.a: "x" is refused'],
  ['gone.ini', 'gone.ini does not exist'],
])('the settings %j are a bad config', async (settings, message) => {
  await expect(resolvePrograms({ settings }, { root: folder() })).rejects.toThrow(message)
})

describe('loadSettings', () => {
  test('validates, saves, and saves when it is disposed of', async () => {
    const root = withSettings(JOBS)
    const settings = await loadSettings({ root, argv: ['input.txt', '--jobs=3'] })
    expect(() => settings.set('jobs', 'x')).toThrow('jobs: "x" is refused; expected an integer')
    expect(() => settings.get('job')).toThrow('Did you mean "jobs"?')
    await settings.save()
    expect([settings.get('jobs'), readJson(root, 'programs.local.json').settings]).toEqual([3, { jobs: 3 }])
    for (const [jobs, dispose] of [
      [4, Symbol.dispose],
      [5, Symbol.asyncDispose],
    ]) {
      settings.set('jobs', jobs)
      await settings[dispose]()
      expect((await loadSettings({ root })).get('jobs')).toBe(jobs)
    }
  })

  const withScript = (body = "console.log('jobs:', (await load()).get('jobs'))") =>
    write(withSettings(JOBS, project), {
      'build.js': `import { loadSettings } from 'unplugin-programs/core'\nconst load = () => loadSettings({ argv: process.argv.slice(2) })\n${body}`,
    })

  test('a mistake ends a script with its message alone, and status 2', async () => {
    const root = withScript()
    const ending = async (...args: string[]) => {
      const { exitCode, all } = await node(['build.js', ...args], root)
      return `${exitCode} ${all}`
    }
    expect(await ending('--jobs=x')).toBe('2 jobs: "x" is refused; expected an integer')
    write(root, { 'programs.local.json': { format: 1, settings: { jobs: 'many' } } })
    expect(await ending()).toMatch(
      /^2 jobs: "many" is refused.*in programs\.local\.json. Give another with --jobs VALUE\.$/,
    )
  })

  test.each([
    ['await load().catch((error) => console.log(error.name)); null.x', 1, /TypeError/],
    ["process.on('uncaughtException', (error) => console.log(error.name)); load()", 0, /^$/],
  ])('a script that handles the error keeps its own way: %s', async (body, exitCode, stderr) => {
    expect(await node(['build.js', '--jobs=x'], withScript(body))).toMatchObject({
      exitCode,
      stdout: 'ConfigError',
      stderr: expect.stringMatching(stderr),
    })
  })

  test('under --interactive, a bad flag is warned of and asked for', async () => {
    expect(
      await node(['build.js', '--jobs', 'x', '--jbos=1', '--interactive'], withScript(), { input: '9\n' }),
    ).toMatchObject({
      exitCode: 0,
      stdout: 'jobs: 9',
      stderr: expect.stringMatching(/Did you mean --jobs\?.*"x" is refused.*jobs \(integer\)/s),
    })
  })

  test("gives a user's script --help and --interactive", async () => {
    const root = withScript()
    const help = await node(['build.js', '--help'], root)
    expect([help.exitCode, help.stdout.includes('how many at once'), help.stdout.includes('jobs:')]).toEqual([
      0,
      true,
      false,
    ])
    expect((await node(['build.js', '--interactive'], root, { input: '9\n' })).stdout).toBe('jobs: 9')
    expect((await node(['build.js'], root)).stdout).toBe('jobs: 9')
  })
})
