import { loadSettings } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, project, write } from '../../support/files.ts'
import { cli, cliJson, node } from '../../support/run.ts'
import { buildModule } from '../../support/vite-app.ts'

const withIni = (ini: string, make = folder) => make({ 'programs.config.json': { settings: 's.ini' }, 's.ini': ini })
const load = (ini: string) => loadSettings({ root: withIni(ini) })

test('an INI file may have ; comments, quotes, repeated names, and sections in any case', async () => {
  const settings = await load(
    `; looks\n[ Option  STRING ]\ncolour = #fff\ntitle = "a ; b" ; shown on top\nowner = O'Neil\n[OPTION integers]\nsizes = "1 2"\nsizes = 3 # and more\n[option strings]\nnames = a\\ b 'c d' ""\n[exe_files]\nx.js = "Yes"\n[pl_files]\n"make it.js" = out.js`,
  )
  expect(['colour', 'title', 'owner', 'sizes', 'names'].map(settings.get)).toEqual([
    '#fff',
    'a ; b',
    "O'Neil",
    [1, 2, 3],
    ['a b', 'c d', ''],
  ])
  expect(settings.scripts).toEqual({ install: ['x.js'], generate: { 'make it.js': 'out.js' } })
  expect(settings.help()).toMatch(/looks\n +--colour.*--title <string> +shown on top/s)
})

test('the lists of scripts reach the report and the module', async () => {
  const ini = '[EXE_FILES]\na.js = yes\nb.js = no\n[PL_FILES]\nmake.js = out.js'
  const root = withIni(ini, project)
  await cli(['configure', '--a.js=no', '--b.js=yes'], root)
  const scripts = { install: ['b.js'], generate: { 'make.js': 'out.js' } }
  expect(await cliJson([], root)).toMatchObject({ scripts, problems: [] })
  expect((await (await buildModule(root)).exported()).scripts).toEqual(scripts)
})

test.each([
  ['\n', 'is empty'],
  ['[option string]\n; a = 1', 'holds no setting'],
])('%j is a warning, in a report and in a script', async (ini, state) => {
  const root = write(withIni(ini, project), {
    'build.js': `import { loadSettings } from 'unplugin-programs/core'\nawait loadSettings()`,
  })
  const message = expect.stringContaining(`s.ini ${state}`)
  expect(await cliJson([], root)).toMatchObject({
    ok: true,
    problems: [{ code: 'no-settings', severity: 'warning', message }],
  })
  expect(await node(['build.js'], root)).toMatchObject({ exitCode: 0, stderr: message })
})

test.each([
  ['[option float]\nq = 0,5', /s\.ini:2: q: "0,5" is refused.*decimal comma/],
  ['[option string]\na = 1\n\na = 2', /s\.ini:4: "a" is given twice, first on line 2/],
  ['[option intger]', /s\.ini:1: .*Did you mean "option integer"/],
  ['[option string', /s\.ini:1: .*does not end with \]/],
  ['a = 1', /s\.ini:1: a setting needs a section/],
  ['[option string]\njust words', /s\.ini:2: expected "name = value"/],
  ['[option strings]\na = "open', /s\.ini:2: .*never closed/],
  ['[option strings]\na = “Noto Sans”', /s\.ini:2: .*curly quote/],
  ['[option string]\ninteractive = 1', /s\.ini:2: "interactive" cannot name a setting/],
  ['[EXE_FILES]\nx.js = perhaps', /s\.ini:2: .*expected yes or no/],
])('%j is refused with its line', async (ini, message) => {
  await expect(load(ini)).rejects.toThrow(message)
})
