import { resolve } from 'node:path'
import fc from 'fast-check'
import { resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { parseIni } from '../../../packages/core/src/features/settings/ini.ts'
import { folder, write } from '../../support/files.ts'
import { configError, damaged, LONG, sharesOf } from './fuzz.ts'
import { FILES, iniFile } from './ini-grammar.ts'

const ENCODINGS = {
  utf8: (text: string) => text,
  marked: (text: string) => `\ufeff${text}`,
  utf16: (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
}

test('an INI file gives the values, scripts and help that were written into it', LONG, async () => {
  const root = folder(FILES)
  const saved = fc.tuple(iniFile, fc.constantFrom('\n', '\r\n'), fc.constantFrom(...Object.keys(ENCODINGS)))
  const share = await sharesOf(saved, async ([{ lines, declared }, ending, encoding]) => {
    write(root, { 's.ini': ENCODINGS[encoding](lines.join(ending)) })
    const { settings, scripts, problems } = await resolvePrograms(
      { settings: 's.ini', cache: false },
      { root, env: {} },
    )
    const under = (title: RegExp) => declared.filter((each) => title.test(each.title))
    const meant = ({ title, value }) => {
      if (!/dir|file/.test(title)) return value
      return Array.isArray(value) ? value.map((path) => resolve(root, path)) : resolve(root, value)
    }
    expect([Object.entries(settings), scripts.install, Object.entries(scripts.generate), problems]).toEqual([
      under(/^option/).map((each) => [each.name, meant(each)]),
      under(/^EXE/).flatMap(({ name, value }) => (value ? [name] : [])),
      under(/^PL/).map(({ name, value }) => [name, value]),
      [],
    ])
    const read = parseIni(lines.join('\n'), 's.ini')
    expect([...read.settings, ...read.scripts].map(({ help }) => help || null)).toEqual(
      [...under(/^option/), ...under(/^EXE/)].map(({ help }) => help),
    )
    return 'valid'
  })
  expect(share('valid')).toBe(1)
})

test('a bad line in a good file is refused by its number', LONG, async () => {
  const bad = fc.constantFrom('just words', '[option text]', '[option string', '= 1', 'help = 1')
  await sharesOf(fc.tuple(iniFile, fc.nat(), bad), ([{ lines }, at, line]) => {
    const text = lines.toSpliced(at % lines.length, 0, '[option string]', line).join('\n')
    expect(() => parseIni(text, 's.ini')).toThrow(`s.ini:${(at % lines.length) + 2}: `)
    return 'refused'
  })
})

test('an INI file with a slip in it parses, or is a config error', LONG, async () => {
  const slipped = damaged(
    iniFile.map(({ lines }) => lines.join('\n')),
    [...'[]="\'\\;#, \n\r'],
  )
  const share = await sharesOf(slipped, (text) => {
    try {
      parseIni(text, 's.ini')
      return 'valid'
    } catch (error) {
      configError(error)
      expect(error.message).toMatch(/^s\.ini:\d+: /)
      return 'refused'
    }
  })
  expect(Math.min(share('valid'), share('refused'))).toBeGreaterThan(0.2)
})
