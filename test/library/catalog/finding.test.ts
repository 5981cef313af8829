import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { catalogFor } from '../../../packages/core/src/catalog/built-in.ts'
import { commandNames } from '../../../packages/core/src/catalog/lookup.ts'
import { existingFolders } from '../../../packages/core/src/programs/search/places.ts'
import { folder, says } from '../../support/files.ts'
import { check } from '../../support/run.ts'
import { answering, checkFake } from '../identity/replay.ts'

/** The report for one program, with nothing on PATH but the fakes. */
async function find(key: string, fakes: Record<string, string>, spec: object | string = '*', config = {}) {
  const root = folder(Object.fromEntries(Object.entries(fakes).map(([name, banner]) => [name, says(banner)])))
  const env = { PATH: join(root, 'bin'), HOME: root, JAVA_HOME: join(root, 'jdk') }
  const { programs, problems } = await check(root, { [key]: spec }, { env, ...config })
  return { ...programs[key], file: programs[key].path?.slice(root.length + 1), problem: problems[0] }
}

describe('names', () => {
  test.each([
    ['fd', 'fdfind', 'fdfind 8.7.0'],
    ['fdfind', 'fd', 'fd 8.7.0'],
    ['imagemagick', 'convert', 'Version: ImageMagick 6.9.12-98'],
    ['graphviz', 'dot', 'dot - graphviz version 9.0.0'],
    ['httpd', 'apache2', 'Server version: Apache/2.4.58'],
  ])('%s finds %s', async (key, name, banner) => {
    expect(await find(key, { [`bin/${name}`]: banner })).toMatchObject({ ok: true, file: `bin/${name}` })
  })

  test('a range goes on from BSD tar to the GNU one beside it', async () => {
    const fakes = { 'bin/tar': 'bsdtar 3.5.3', 'bin/gtar': 'tar (GNU tar) 1.35' }
    expect(await find('tar', fakes, '>=1.30')).toMatchObject({ file: 'bin/gtar', type: 'GNU' })
  })

  test.each([
    ['python2', 'python3'],
    ['gcc-12', 'gcc'],
    ['lua5.3', 'lua5.4'],
    ['ffprobe', 'ffmpeg'],
    ['gawk', 'awk'],
  ])('%s does not find %s', async (key, name) => {
    expect((await find(key, { [`bin/${name}`]: `${name} 3.1` })).problem.code).toBe('not-found')
  })

  test.each([
    ['python3', 'python', 'Python 2.7.18'],
    ['yarn', 'yarn', '0.32+git'],
    ['convert', 'convert', 'Invalid Parameter - -version'],
    ['convert', 'convert', 'Unzulässiger Parameter - -version'],
  ])('%s is not the %s that prints %j', async (key, name, banner) => {
    const { ok, version, problem } = await find(key, { [`bin/${name}`]: banner })
    expect({ ok, version, code: problem.code }).toEqual({ ok: false, version: null, code: 'wrong-type' })
  })

  test.each(['gcc-12', 'x86_64-linux-gnu-gcc', 'arm-none-eabi-gcc-13.2.1'])(
    "%s is read by gcc's recipe",
    async (name) => {
      expect(await checkFake(name, says(`${name} (GCC) 12.3.0`))).toMatchObject({ type: 'GCC', version: '12.3.0' })
    },
  )

  test("Windows' own names are tried there alone", () => {
    const gs = catalogFor().find('gs') ?? { name: '' }
    expect(commandNames(gs, 'gs', 'win32')).toEqual(['gswin64c', 'gswin32c', 'gs'])
    expect(commandNames(gs, 'gs', 'linux')).toEqual(['gs'])
  })
})

describe('places', () => {
  test('JAVA_HOME is searched when the copy on PATH is too old', async () => {
    const fakes = { 'bin/java': 'java version "1.8.0_412"', 'jdk/bin/java': 'openjdk version "99.0.1"' }
    expect(await find('java', fakes, '>=99')).toMatchObject({ ok: true, file: 'jdk/bin/java' })
  })

  test('the newest of versioned folders comes first', async () => {
    const fakes = { 'tool-9/bin/tool': 'tool 9.0', 'tool-16/bin/tool': 'tool 16.0', 'tool-10/bin/tool': 'tool 10.0' }
    const recipes = [{ name: 'tool', places: ['$UNSET/bin', 'relative', '~/tool-*/bin'] }]
    expect((await find('tool', fakes, '*', { recipes })).version).toBe('16.0')
    expect((await find('tool', fakes, '<16', { recipes })).version).toBe('10.0')
  })

  test('on Windows, variables have any letter case and may be quoted, and Unix folders are left out', () => {
    const root = folder({ 'Tool 2/bin/tool.exe': '' })
    const machine = { platform: 'win32', cwd: root, env: { PROGRAMFILES: `"${root}"` } } as const
    const places = existingFolders(['/usr/bin', '%ProgramFiles%/tool */bin'], machine)
    expect(places).toEqual([join(root, 'Tool 2/bin')])
  })
})

describe("the project's own recipes", () => {
  test('come before the built-in ones, and their pattern has no fallback', async () => {
    const recipes = [{ name: 'git', args: ['id'], pattern: /build (\d+)/ }]
    expect((await checkFake('git', answering({ id: 'git 2.1 build 77' }), {}, { recipes })).version).toBe('77')
    expect((await checkFake('git', says('git version 2.1'), {}, { recipes })).version).toBeNull()
  })

  test('may have other names, types and a decoder', async () => {
    const types = { Acme: /^Acme/, Clone: { pattern: /^clone r(\d+)/ } }
    const recipes = [{ name: 'tool', commands: ['tool-ng'], types, decode: (text: string) => `${text}.0` }]
    const { path, type, version, problem } = await find('tool', { 'bin/tool-ng': 'clone r7' }, '>=1', { recipes })
    expect([basename(path ?? ''), type, version, problem.code]).toEqual(['tool-ng', 'Clone', '7.0', 'wrong-type'])
  })

  test('may fetch, as a whole or by type', async () => {
    const recipes = [{ name: 'tool', types: { A: { fetch: () => null }, B: { fetch: () => '2.0' } } }]
    expect(await checkFake('tool', says(''), {}, { recipes })).toMatchObject({ type: 'B', version: '2.0' })
    expect((await checkFake('tool', says(''), {}, { recipes: [{ name: 'tool', fetch: () => 3 }] })).version).toBe('3')
  })
})
