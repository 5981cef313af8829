// What has been released keeps working. Lines are added here, and none is changed or removed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as core from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { app, bundle } from '../support/bundlers.ts'
import { folder, project, readJson, says, write } from '../support/files.ts'
import { repository } from '../support/machine.ts'
import { cli, cliJson, node, pathOf } from '../support/run.ts'
import { typeErrors } from '../support/typescript.ts'

const words = (text: string) => text.trim().split(/\s+/)

const FUNCTIONS =
  words(`CancelledError ConfigError bzip2Version compareVersions defineCategory defineConfig defineInspector
  explainPrograms filesInDir firstCatDir firstCatExe firstCatPath firstDir firstExe firstFile firstPath gnuVersion inspect
  libDirs loadProject loadSettings multiSearchFile resolvePrograms searchFile versionMatchesRange`)
const DEPRECATED =
  words(`checkOverrides configure configureHelp declaredSettings findConfigFile findRoot hasRequirements
  isTerminal nearestName printable printableLines projectFiles projectRoot readResolver reportMessages showWaiting
  writeDeclarations`)
const TYPES =
  words(`ApacheInfo Attempt Candidate Category CommonFields Conclusion Config DeclaredSetting Fetcher Field Handler
  HandlerName Handlers InfoOf InspectOptions Inspector InspectorTools LibraryEntry LibrarySpec OnFail Origin OsspUuidInfo
  PackageInfo PluginOptions PostgresqlInfo Problem ProblemCode ProgramEntry ProgramSpec ProgramsEvent Project Question Recipe
  Report Resolution ResolveOptions Run RunResult Search SettingDeclaration SettingType SettingValue Settings Severity Skipped
  TypeSpec`)
const BUNDLERS = words('vite rollup rolldown esbuild webpack rspack bun')

test("the core's exports", () => {
  expect([...FUNCTIONS, ...DEPRECATED].filter((name) => typeof Reflect.get(core, name) !== 'function')).toEqual([])
  expect(Object.keys(core.categories)).toEqual(expect.arrayContaining(['httpd', 'rdbms', 'lib']))
  const declared = readFileSync(join(repository, 'packages/core/dist/index.d.ts'), 'utf8')
  expect([...declared.matchAll(/@deprecated.*\nexport declare const (\w+)/g)].map(([, name]) => name)).toEqual(
    DEPRECATED,
  )
})

test('the deprecated functions take and give what they did', async () => {
  const root = folder({ 'package.json': {} })
  const config = { programs: { tool: '*' }, settings: { jobs: { type: 'integer', default: 2 } } } as const
  const made = { root, file: null, config }
  expect([core.findRoot(root), core.projectRoot(root), core.findConfigFile(root)]).toEqual([root, root, null])
  expect(core.projectFiles(root, config)).toContain(join(root, 'programs.local.json'))
  expect([core.hasRequirements(config), core.checkOverrides(['PROGRAMS_TOOL=x'], config)]).toEqual([true, ['tool']])
  expect(await core.declaredSettings(config, root)).toMatchObject([{ name: 'jobs' }])
  expect(await core.writeDeclarations(made)).toEqual({ file: join(root, 'virtual-programs.d.ts'), changed: true })
  expect(await core.configureHelp(made)).toContain('PROGRAMS_TOOL')
  expect(await core.configure(made, { argv: ['--jobs', '3'] })).toMatchObject({
    file: join(root, 'programs.local.json'),
  })
  expect(await core.readResolver()).toContain('resolveOnLoad')
})

test("the core's types, and values that were written against them", async () => {
  const root = project({
    'use.ts': `import type { ${TYPES.join(', ')} } from 'unplugin-programs/core'
      import { writeDeclarations } from 'unplugin-programs/core'
      const entry: ProgramEntry = { installed: false, ok: false, path: null, version: null, type: null }
      export const report: Report = { ok: true, programs: { entry }, libraries: {}, settings: {}, problems: [] }
      const recipe: Recipe = { name: 'a', commands: ['b'], args: ['-v'], places: ['~'], packages: { apt: 'a', brew: 'a', winget: 'a', npm: 'a' } }
      const spec: ProgramSpec = { version: '1', env: 'A', dirs: 'b', types: { A: '1' }, optional: true, onFail: 'warn' }
      const made: Project = { root: '.', file: null, config: { programs: { spec }, recipes: [recipe], resolve: 'runtime' } }
      writeDeclarations(made)`,
  })
  expect(await typeErrors(root)).toBe('')
})

test('the entries, by import and by require', async () => {
  const code = `import { createRequire } from 'node:module'
    const require = createRequire(process.cwd() + '/')
    const all = (await import('unplugin-programs')).default
    for (const name of ${JSON.stringify(BUNDLERS)}) {
      const id = 'unplugin-programs/' + name
      console.log(typeof (await import(id)).default, typeof require(id), typeof require(id).default, typeof all[name])
    }
    for (const name of ['register', 'core', 'package.json']) require.resolve('unplugin-programs/' + name)`
  const { stdout, exitCode } = await node(['--input-type=module', '-e', code], project())
  expect([exitCode, words(stdout)]).toEqual([0, Array(BUNDLERS.length * 4).fill('function')])
})

const withTool = (files = {}) =>
  folder({ 'package.json': {}, 'bin/tool': says('tool 1.2'), 'other.json': { programs: { tool: '1' } }, ...files })

test.each([
  ['--config other.json --json --warn --no-cache', 0],
  ['check tool@1 PROGRAMS_TOOL=bin/tool', 0],
  ['check tool@2', 1],
  ['check tool@2 --warn', 0],
  ['check --nope', 2],
  ['which tool --config=other.json --no-cache', 0],
  ['why tool@2 --config other.json --no-cache', 1],
  ['info tool --json --config other.json --no-cache', 0],
  ['init tool --no-cache', 0],
  ['types --config other.json', 0],
  ['configure --interactive --reset --config other.json --no-cache PROGRAMS_TOOL=tool', 0],
  ['--version', 0],
  ['help check', 0],
])('programs %s exits with %i', async (line, status) => {
  const root = withTool()
  expect((await cli(words(line), root, { env: pathOf(root), input: '\n' })).exitCode).toBe(status)
})

const ENTRY = { installed: true, ok: true, path: expect.stringMatching(/bin.tool$/), version: '1.2', type: null }

test('the fields of check --json and info --json', async () => {
  const config = {
    programs: { tool: '1', absent: '*' },
    libraries: { nolib: { optional: true } },
    settings: { jobs: { type: 'integer', default: 2 } },
  }
  const root = withTool({ 'programs.config.json': config })
  const absent = { installed: false, ok: false, path: null, version: null }
  expect(await cliJson([], root, { env: pathOf(root) })).toMatchObject({
    ok: false,
    programs: { tool: ENTRY, absent: { ...absent, type: null } },
    libraries: { nolib: { ...absent, incDir: null, libDir: null, soLibDir: null } },
    settings: { jobs: 2 },
    problems: [{ code: 'not-found', severity: 'error', name: 'absent', message: expect.any(String) }],
  })
  const fields =
    'key name category installed version major minor patch executable binDir incDir libDir soLibDir homeUrl downloadUrl'
  expect(Object.keys(await cliJson(['info', 'tool'], root, { env: pathOf(root) }))).toEqual(
    expect.arrayContaining(words(fields)),
  )
})

test("the virtual module's exports", async () => {
  const root = app({ programs: { tool: '1' } }, { 'bin/tool': says('tool 1.2') })
  await bundle(root, 'rollup')
  expect(JSON.parse((await node(['out/main.js'], root)).stdout)).toEqual({
    programs: { tool: ENTRY },
    paths: { tool: ENTRY.path },
    versions: { tool: '1.2' },
    libraries: {},
    settings: {},
  })
})

test('a programs.local.json of format 1 opens whole, and a save keeps all of it', async () => {
  const root = folder({
    'package.json': {},
    'a/named': says('1.0'),
    'a/old': says('4.4'),
    'bin/gone': says('1.0'),
    'build.ini': '[option integer]\njobs = 1\nlevel = 1\n[option strings]\nfonts = A\n[EXE_FILES]\nviewer.js = no\n',
    'programs.config.json': { programs: { named: '*', old: '>=5', gone: { optional: true } }, settings: 'build.ini' },
  })
  const saved = {
    format: 1,
    programs: {
      named: { path: 'a/named', note: 'kept' },
      old: { path: join(root, 'a/old'), insisted: { version: '4.4' } },
      gone: { path: null },
    },
    settings: { jobs: 8, fonts: ['B', 'C'] },
    scripts: { 'viewer.js': true },
    unknown: { kept: true },
  }
  write(root, { 'programs.local.json': saved })
  expect(await cliJson([], root, { env: pathOf(root) })).toMatchObject({
    ok: true,
    programs: {
      named: { path: join(root, 'a/named') },
      old: { installed: true, ok: false },
      gone: { installed: false },
    },
    settings: saved.settings,
    problems: [{ name: 'old', severity: 'warning' }],
  })
  expect((await core.loadSettings({ root })).scripts.install).toEqual(['viewer.js'])
  await cli(['configure', '--level', '2'], root, { env: pathOf(root) })
  expect(readJson(root, 'programs.local.json')).toEqual({ ...saved, settings: { ...saved.settings, level: 2 } })
})
