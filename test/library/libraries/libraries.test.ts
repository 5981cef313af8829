import { execFileSync } from 'node:child_process'
import { cpSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lacksPackages, multiarchFolder, packageVersion } from '../../support/debian.ts'
import { compile, folder, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli } from '../../support/run.ts'
import { resolve, widget } from './set-up.ts'

const WITHOUT_PKG_CONFIG = { PATH: '' }

describe.skipIf(lacksPackages('pkgconf', 'gcc', 'libexpat1-dev', 'libsqlite3-dev', 'libpq-dev', 'libossp-uuid-dev'))(
  "Debian's libraries",
  () => {
    test.each([undefined, WITHOUT_PKG_CONFIG])('are the same by pkg-config and by their headers (%#)', async (env) => {
      const packages = {
        expat: 'libexpat1-dev',
        sqlite3: 'libsqlite3-dev',
        libpq: 'libpq-dev',
        'ossp-uuid': 'libossp-uuid-dev',
      }
      const { libraries } = await resolve(
        folder(),
        Object.fromEntries(Object.keys(packages).map((key) => [key, '>=1'])),
        env,
      )
      for (const [key, name] of Object.entries(packages)) {
        expect(libraries[key]).toMatchObject({
          ok: true,
          version: packageVersion(name),
          libDir: multiarchFolder(),
          path: expect.stringMatching(/\.so$/),
        })
      }
      expect([libraries.libpq.incDir, libraries['ossp-uuid'].incDir]).toEqual([
        '/usr/include/postgresql',
        '/usr/include/ossp',
      ])
    })

    test('a C file compiles and runs with only the folders that we report', async () => {
      const root = folder()
      const { libpq, 'ossp-uuid': uuid } = (await resolve(root, { libpq: '*', 'ossp-uuid': '*' })).libraries
      const source =
        '#include <libpq-fe.h>\n#include <uuid.h>\nint main() { printf("%d.%d %lx", PQlibVersion() / 10000, PQlibVersion() % 100, uuid_version()); }'
      expect(() => execFileSync('cc', ['-fsyntax-only', '-x', 'c', '-'], { input: source, stdio: 'pipe' })).toThrow()
      const program = compile(
        join(root, 'main'),
        source,
        `-I${libpq.incDir}`,
        `-I${uuid.incDir}`,
        libpq.path,
        `-L${uuid.libDir}`,
        '-lossp-uuid',
      )
      expect(execFileSync(program, { encoding: 'utf8' })).toBe(`${libpq.version} 106202`)
    })

    test("a shared library without headers is found, and its file's suffix is not its version", async () => {
      const root = folder()
      cpSync(realpathSync(`${multiarchFolder()}/libexpat.so`), join(root, 'lib/libexpat.so.1.8.10'))
      const { libraries } = await resolve(root, { expat: { libDirs: 'lib' } })
      expect(libraries.expat).toMatchObject({
        ok: true,
        path: join(root, 'lib/libexpat.so.1.8.10'),
        version: packageVersion('libexpat1-dev'),
      })
    })

    test('one that is too old fails, is listed once, and is not to be installed again', async () => {
      const root = folder({ 'programs.config.json': { libraries: { expat: '>=99' } } })
      const { exitCode, stdout, stderr } = await cli([], root)
      expect([exitCode, stdout, stderr.match(/libexpat\.so: version/g).length]).toEqual([
        1,
        expect.stringMatching(/✗ +expat +>=99 +2\./),
        1,
      ])
      expect(stderr).toMatch(/install: +see https:\/\/libexpat/)
    })
  },
)

test.skipIf(lacks('cc', 'pkg-config'))(
  'a library under its own prefix is found by PKG_CONFIG_PATH, and can be linked',
  async () => {
    const root = folder(widget('0.0'))
    compile(join(root, 'opt/lib/libw.so'), 'const char *widget(void) { return "linked"; }', '-shared', '-fPIC')
    write(root, {
      'pc/gadget-2.0.pc': `Name: g\nDescription: g\nVersion: 2.3\nCflags: -I${root}/opt/include\nLibs: -L${root}/opt/lib -lw`,
    })
    const { gadget } = (
      await resolve(
        root,
        { gadget: { version: '^2', pkgConfig: 'gadget-2.0' } },
        { PATH: '/usr/bin', PKG_CONFIG_PATH: join(root, 'pc') },
      )
    ).libraries
    const program = compile(
      join(root, 'main'),
      '#include <stdio.h>\n#include <widget.h>\nint main() { puts(widget()); }',
      `-I${gadget.incDir}`,
      `-L${gadget.libDir}`,
      '-lw',
    )
    expect([
      gadget.version,
      execFileSync(program, { encoding: 'utf8', env: { LD_LIBRARY_PATH: gadget.soLibDir } }),
    ]).toEqual(['2.3', 'linked\n'])
  },
)

test.each([
  (opt) => ({ CPATH: `${opt}/include`, LIBRARY_PATH: `${opt}/lib` }),
  (opt) => ({ LD_LIBRARY_PATH: `${opt}/lib` }),
  (opt) => ({ CPPFLAGS: `-O2 -I${opt}/include`, LDFLAGS: `-L ${opt}/lib` }),
  (opt) => ({ WIDGET_ROOT: opt }),
  (opt) => ({ CMAKE_PREFIX_PATH: `/nowhere:${opt}` }),
  (opt) => ({ HOMEBREW_PREFIX: opt }),
])('the usual variables are searched (%#)', async (env) => {
  const root = folder(widget('1.4.2'))
  const opt = join(root, 'opt')
  expect((await resolve(root, { widget: '~1.4' }, env(opt))).libraries.widget).toEqual({
    installed: true,
    ok: true,
    version: '1.4.2',
    path: `${opt}/lib/libwidget.so.7.1.0`,
    incDir: `${opt}/include`,
    libDir: `${opt}/lib`,
    soLibDir: `${opt}/lib`,
  })
})

test.each([
  [
    '#define WIDGET_VERSION_MAJOR 3\n# define WIDGET_VERSION_MINOR (1) /* x */\n#define WIDGET_VERSION_PATCH 4u',
    '3.1.4',
  ],
  ['#define WDG_MAJOR 3\r\n#define WDG_MINOR 1\r\n#define WDG_ABI_VERSION "9.0"', '3.1'],
  [
    '/*\n#define WIDGET_VERSION "0.1"\n*/\n#define ZLIB_VERSION "1.2"\n#define LIBWIDGET_VERSION_STRING "2.0-rc1"',
    '2.0-rc1',
  ],
  ['#include "widget_version.h"', '5.5'],
  ['#define A_VERSION "1.0"\n#define B_VERSION "2.0"', null],
  ['#define WIDGET_VERSION 0x010402', null],
])('the header %j gives %s', async (header, version) => {
  const root = folder({ 'inc/widget.h': header, 'inc/widget_version.h': '#define WIDGET_VERSION "5.5"' })
  expect((await resolve(root, { widget: { incDirs: 'inc', headerOnly: true } })).libraries.widget).toMatchObject({
    ok: true,
    version,
  })
})

test('versionMacros names the macros that cannot be guessed', async () => {
  const root = folder({ 'inc/widget.h': '#define BIG 4\n#define SMALL 2\n#define TEXT "7.0"' })
  const { libraries } = await resolve(root, {
    a: { incNames: 'widget.h', incDirs: 'inc', headerOnly: true, versionMacros: ['BIG', 'SMALL'] },
    b: { incNames: 'widget.h', incDirs: 'inc', headerOnly: true, versionMacros: 'TEXT' },
  })
  expect([libraries.a.version, libraries.b.version]).toEqual(['4.2', '7.0'])
})

test('libraries have the problems that programs have', async () => {
  const root = folder({ ...widget('1.0'), 'bare/libbare.so.3.2.1': '' })
  const { problems, libraries } = await resolve(root, {
    widget: { version: '>=2', libDirs: 'opt/lib', optional: true },
    bare: { version: '>=3', libDirs: 'bare', onFail: 'warn' },
    absent: { hint: 'Ask the vendor.' },
    spare: { optional: true },
  })
  expect(problems.map(({ name, code, severity }) => `${name} ${code} ${severity}`)).toEqual([
    'widget version-mismatch warning',
    'bare version-unknown warning',
    'absent not-found error',
  ])
  expect(problems[2].message).toMatch(/header absent\.h.*Ask the vendor/s)
  expect([libraries.bare.installed, libraries.bare.version, libraries.spare.installed]).toEqual([true, null, false])
})

test('a pkg-config that is off PATH is asked too', async () => {
  const root = folder({
    ...widget('1.0'),
    '.local/bin/pkg-config': script(
      `case $1 in --modversion) echo 3.3 ;; --variable=libdir) echo "$HOME/opt/lib" ;; --cflags) echo -lwidget ;; esac`,
    ),
  })
  expect((await resolve(root, { widget: '*' }, { PATH: root, HOME: root })).libraries.widget.version).toBe('3.3')
})
