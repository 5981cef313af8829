import { join } from 'node:path'
import { loadProject, resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, says, write } from '../../support/files.ts'

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const SAVED_AS = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'blank lines and stray spaces': (text) => `\n ${text.replaceAll('\n', ' \t\n\n\u00a0 ')}`,
}
const json = (value: object) => JSON.stringify(value, null, 2)

async function reportOf(root: string) {
  return resolvePrograms((await loadProject({ from: root })).config, { root })
}

describe.each(Object.entries(SAVED_AS))('saved as %s', (_, save) => {
  test.each(['programs.config.json', 'package.json'])('%s', async (name) => {
    const root = folder({
      'é€/tool': says('tool 1.2'),
      [name]: save(json({ programs: { tool: { version: ' 1.2 ', dirs: 'é€' } } })),
    })
    expect((await reportOf(root)).programs.tool).toMatchObject({ ok: true, path: join(root, 'é€/tool') })
  })

  test('programs.local.json', async () => {
    const root = folder({ 'é€/tool': says('tool 1.2'), 'package.json': { programs: { tool: '*' } } })
    write(root, {
      'programs.local.json': save(json({ format: 1, programs: { tool: { path: join(root, 'é€/tool') } } })),
    })
    expect((await reportOf(root)).programs.tool.version).toBe('1.2')
  })

  test('an INI file', async () => {
    const ini = '[option string]\n# the price\nprice = é 5€\n[option floats]\nsteps = 0.5 1\n'
    const root = folder({ 'programs.config.json': { settings: 'build.ini' }, 'build.ini': save(ini) })
    expect((await reportOf(root)).settings).toEqual({ price: 'é 5€', steps: [0.5, 1] })
  })
})

test('a JSON config may have comments and trailing commas', async () => {
  const from = folder({
    'programs.config.json': '// ours\n{ "programs": { /* old */ "a": { "hint": "see https://a.example/*", }, }, }',
  })
  expect((await loadProject({ from })).config).toEqual({ programs: { a: { hint: 'see https://a.example/*' } } })
})

test('a key given twice in the rest of package.json is not ours to judge', async () => {
  const from = folder({ 'package.json': '{ "//": "a", "//": "b", "programs": { "a": "1" } }' })
  expect((await loadProject({ from })).config).toEqual({ programs: { a: '1' } })
})

test.each([
  ['Cyrillic in Windows-1251', Buffer.from('\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('café '), Buffer.from([0xeb])])],
])('%s is not guessed at, unless the file is not about us', async (_, value) => {
  const around = (before: string, after: string) => Buffer.concat([Buffer.from(before), value, Buffer.from(after)])
  const root = folder({ 'programs.config.json': { settings: 'a.ini' }, 'a.ini': around('[option string]\na = ', '') })
  await expect(reportOf(root)).rejects.toThrow(/a\.ini:2: .*Save it as UTF-8/)
  expect((await reportOf(folder({ 'package.json': around('{ "author": "', '" }') }))).ok).toBe(true)
})

test('a folder is found whichever way its accent is composed, and a missing one is named', async () => {
  const programs = { tool: { dirs: 'e\u0301' }, absent: { dirs: 'vendro' } }
  const report = await reportOf(folder({ '\u00e9/tool': says('tool 1.2'), 'programs.config.json': { programs } }))
  expect([report.programs.tool.ok, report.problems[0].message]).toEqual([
    true,
    expect.stringContaining('vendro: dirs names this folder, which does not exist'),
  ])
})
