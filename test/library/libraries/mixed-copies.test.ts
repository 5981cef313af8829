import { join } from 'node:path'
import { inspect } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { lacksPackages, multiarchFolder, packageVersion } from '../../support/debian.ts'
import { folder, says, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { resolve, widget } from './set-up.ts'

const PATH = '/usr/bin:/bin'
const GNU_ICONV = {
  'gnu/include/iconv.h': '#define _LIBICONV_VERSION 0x0111    /* version number: (major<<8) + minor */',
  'gnu/lib/libiconv.so.2': '',
}

describe.skipIf(lacksPackages('pkgconf', 'gcc', 'libc6-dev', 'libexpat1-dev', 'libpq-dev'))(
  "beside the system's copy",
  () => {
    test.each([
      (gnu) => [{ libDirs: `${gnu}/lib` }, {}],
      (gnu) => [{}, { ICONV_ROOT: gnu }],
      (gnu) => [{}, { LD_LIBRARY_PATH: `${gnu}/lib:${multiarchFolder()}`, CPATH: '/usr/include' }],
      (gnu) => [{}, { CPATH: `${gnu}/include`, LD_LIBRARY_PATH: multiarchFolder() }],
    ])("GNU libiconv has its own version, and not glibc's (%#)", async (pointing) => {
      const gnu = join(folder(GNU_ICONV), 'gnu')
      const [spec, env] = pointing(gnu)
      expect(
        (await resolve(gnu, { iconv: { version: '>=1.16', ...spec } }, { PATH, ...env })).libraries.iconv,
      ).toMatchObject({
        version: '1.17',
        incDir: `${gnu}/include`,
        path: `${gnu}/lib/libiconv.so.2`,
      })
    })

    test("inspect takes neither the version nor the tool of glibc for GNU libiconv's", async () => {
      const root = folder({ ...GNU_ICONV, 'bare/lib/libiconv.so.2': '' })
      const at = (libDirs: string) => inspect('iconv', { root, env: { PATH }, search: { libDirs } })
      expect([(await at('gnu/lib')).version, (await at('bare/lib')).version]).toEqual(['1.17', null])
      const under = (env: object) => inspect('iconv', { root, env: { PATH, ...env } })
      expect([await under({}), await under({ CONDA_PREFIX: join(root, 'gnu') })]).toMatchObject([
        { version: packageVersion('libc6'), libDir: multiarchFolder() },
        { version: '1.17', libDir: join(root, 'gnu/lib') },
      ])
      write(root, { 'gnu/bin/iconv': says('iconv (GNU libiconv 1.17)') })
      expect((await at('gnu/lib')).executable).toBe(join(root, 'gnu/bin/iconv'))
    })

    test.each([
      () => ({ LD_LIBRARY_PATH: multiarchFolder() }),
      () => ({ LD_LIBRARY_PATH: `/usr/local/lib:${multiarchFolder().replace('/usr', '')}` }),
      () => ({ CPATH: '/usr/include' }),
      () => ({ CMAKE_PREFIX_PATH: '/usr' }),
    ])("a variable that names the system's folder changes nothing (%#)", async (env) => {
      // Only its .pc file tells the version of libcrypt.
      const [root, wanted] = [
        folder(),
        { expat: '*', libpq: '*', crypt: { pkgConfig: 'libxcrypt', versionMacros: 'NONE' } },
      ]
      const plain = (await resolve(root, wanted)).libraries
      expect(plain.crypt.version).toBe(packageVersion('libcrypt-dev'))
      expect((await resolve(root, wanted, { PATH, ...env() })).libraries).toEqual(plain)
    })

    test("a library of unknown version does not take the version in the system's header", async () => {
      const root = folder({ 'lib/libexpat.so.1': '' })
      const env = { PATH, LD_LIBRARY_PATH: `${root}/lib:${multiarchFolder()}` }
      expect((await resolve(root, { expat: '*' }, env)).libraries.expat).toMatchObject({
        libDir: `${root}/lib`,
        version: null,
      })
    })

    test('a header that an uninstall left behind is passed over', async () => {
      const root = folder({ 'include/expat.h': '#define XML_MAJOR_VERSION 9\n#define XML_MINOR_VERSION 9' })
      const { libraries } = await resolve(root, {
        expat: { incDirs: 'include' },
        libexpat: { version: '>=9', incDirs: 'include' },
      })
      expect([libraries.expat.incDir, libraries.libexpat.ok]).toEqual(['/usr/include', false])
    })
  },
)

describe('a header with no library', () => {
  const HEADER = { 'inc/widget.h': '#define WIDGET_VERSION "1.0"' }

  test('passes with a warning, which headerOnly silences', async () => {
    const root = folder(HEADER)
    const { ok, libraries, problems } = await resolve(root, {
      widget: { incDirs: 'inc' },
      libwidget: { incDirs: 'inc', headerOnly: true },
    })
    const entry = { installed: true, ok: true, version: '1.0', path: null, incDir: `${root}/inc` }
    expect([ok, libraries]).toMatchObject([true, { widget: entry, libwidget: entry }])
    expect(problems).toMatchObject([
      { name: 'widget', code: 'header-only', severity: 'warning', message: expect.stringMatching(/inc.*headerOnly/s) },
    ])
    expect((await inspect('widget', { root, search: { incDirs: 'inc' } })).installed).toBe(true)
  })

  test.each([
    [{ libNames: 'widget' }, 'not-found'],
    [{ soLibNames: 'widget' }, 'not-found'],
    [{ headerOnly: false }, 'not-found'],
    [{ version: '>=2' }, 'version-mismatch'],
  ])('fails under %j', async (spec, code) => {
    const { problems } = await resolve(folder(HEADER), { widget: { incDirs: 'inc', ...spec } })
    expect(problems).toMatchObject([{ code, severity: 'error' }])
  })

  test('gives way to a whole copy, and is no way round one that is too old', async () => {
    const root = folder({ ...HEADER, ...widget('0.9') })
    const env = { PATH, WIDGET_ROOT: `${root}/opt` }
    const any = await resolve(root, { widget: { incDirs: 'inc' } }, env)
    expect([any.libraries.widget.version, any.problems]).toEqual(['0.9', []])
    expect((await resolve(root, { widget: { incDirs: 'inc', version: '>=1' } }, env)).ok).toBe(false)
  })
})

test("an optional config's range is a warning, and a copy that meets it too comes first", async () => {
  const root = folder({
    ...widget('1.4'),
    'new/lib/libwidget.so': '',
    'new/include/widget.h': '#define WIDGET_VERSION "2.0"',
  })
  const spec = { version: '>=1', libDirs: 'opt/lib', neededBy: [{ by: 'charts', version: '>=2', tolerated: true }] }
  expect(await resolve(root, { widget: spec })).toMatchObject({
    ok: true,
    libraries: { widget: { ok: true, version: '1.4' } },
    problems: [{ code: 'version-mismatch', severity: 'warning', message: expect.stringContaining('charts') }],
  })
  const { libraries, problems } = await resolve(root, { widget: spec }, { PATH, WIDGET_ROOT: `${root}/new` })
  expect([libraries.widget.version, problems]).toEqual(['2.0', []])
})

test.skipIf(lacks('pkg-config')).each([
  ['', true],
  ['-lwidget', false],
])('a header whose .pc file links %j is ok: %s', async (libs, ok) => {
  const root = folder({ 'inc/widget.h': '' })
  write(root, { 'widget.pc': `Name: w\nDescription: w\nVersion: 2.3\nCflags: -I${root}/inc\nLibs: ${libs}` })
  const env = { PATH, PKG_CONFIG_PATH: root }
  expect((await resolve(root, { widget: { version: '^2', incDirs: 'inc' } }, env)).ok).toBe(ok)
})

test('the range of each config that needs a library must hold, and a failure says whose they are', async () => {
  const root = folder(widget('1.4'))
  const needing = (version: string) =>
    resolve(root, { widget: { version: '>=1', libDirs: 'opt/lib', neededBy: [{ by: 'charts', version }] } })
  expect((await needing('<2')).ok).toBe(true)
  expect((await needing('>=1.5')).problems[0].message).toMatch(/does not satisfy >=1\.5.*>=1\.5 \(needed by charts/s)
})
