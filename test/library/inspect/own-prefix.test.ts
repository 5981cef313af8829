// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Apache and the shell write variables so
import { join } from 'node:path'
import { inspect } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, says, script, write } from '../../support/files.ts'
import { userEnv } from '../../support/machine.ts'

const inPrefix = (key: string, root: string, options = {}) =>
  inspect(key, { root, env: userEnv, search: { binDirs: ['bin'] }, ...options })

const expat = (prefix: string, minor: number) => ({
  [`${prefix}/include/expat.h`]: `#define XML_MAJOR_VERSION 2\n#define XML_MINOR_VERSION ${minor}\n#define XML_MICRO_VERSION 0`,
  [`${prefix}/lib/libexpat.a`]: '',
})

function httpd(files: Record<string, string>) {
  const root = folder({
    'include/httpd.h': '',
    'modules/mod_perl.so': '',
    'modules/mod_alias.so': '',
    'bin/htpasswd': script(''),
  })
  return write(root, {
    'bin/httpd': script(`case $1 in
      -l) printf 'Compiled in modules:\\n  core.c\\n  mod_unixd.c\\n' ;;
      *) printf 'Server version: Apache/2.4.10 (Unix)\\nServer'"'"'s Module Magic Number: 20120211:36\\n -D HTTPD_ROOT="${root}"\\n -D SERVER_CONFIG_FILE="conf/httpd.conf"\\n' ;;
    esac`),
    ...files,
  })
}

test("Apache's config is read as Apache reads it", async () => {
  const root = httpd({
    'bin/envvars': ': ${TEAM:=web}\nWHO="$TEAM-user" # ours\nexport WHO\n',
    'conf/httpd.conf': [
      '# Listen 1',
      'Define PORT 8081',
      'LoadModule alias_module modules/mod_alias.so',
      '<IfModule ssl_module>',
      'Listen 443',
      '<IfModule !other>',
      'User nobody',
      '</IfModule>',
      '</IfModule>',
      '<IfModule unixd_module>',
      '  user ${WHO}',
      '  Group \\',
      '  staff',
      '</IfModule>',
      'DocumentRoot "first"',
      'IncludeOptional none/*.conf',
      'Include conf/extra',
    ].join('\r\n'),
    'conf/extra/a.conf': 'Listen [::1]:${PORT} http\n<VirtualHost *:9>\nDocumentRoot /elsewhere\n</VirtualHost>',
    'conf/extra/b.conf':
      'Listen 9\nDocumentRoot "my pages"\n<IfModule mod_alias.c>\nScriptAlias /run/ "/srv/cgi/"\n</IfModule>',
  })
  expect(await inPrefix('apache', root, { on: { error: 'throw' } })).toMatchObject({
    version: '2.4.10',
    executable: join(root, 'bin/httpd'),
    incDir: join(root, 'include'),
    libDir: join(root, 'modules'),
    user: 'web-user',
    group: 'staff',
    port: 8081,
    docRoot: join(root, 'my pages'),
    cgiBin: { virtual: '/run/', physical: '/srv/cgi/' },
    sharedModules: ['mod_alias', 'mod_perl'],
    modSo: false,
    modPerl: true,
    tools: { htpasswd: join(root, 'bin/htpasswd') },
  })
})

test('what an Apache config leaves open is asked, validated and typed, and a loop is an error', async () => {
  const root = httpd({ 'conf/httpd.conf': 'User ${NOT_SET}\nGroup g\nDocumentRoot /\nInclude conf/httpd.conf' })
  const seen = []
  const unknown = async (event) => void seen.push([event.key, await event.answer('eighty'), await event.answer('8080')])
  const info = await inPrefix('apache', root, { on: { unknown, error: ({ message }) => void seen.push(message) } })
  expect(seen).toEqual([expect.stringContaining('includes itself'), ['user', true, true], ['port', false, true]])
  expect(info.port).toBe(8080)
})

test('what pg_config says beats where it was found', async () => {
  const root = folder({ 'real/psql': script('') })
  write(root, {
    'bin/pg_config': script(
      `case $1 in --version) echo 'PostgreSQL 9.6.24' ;; --bindir) echo ${root}/real ;; --configure) echo "'--a' 'B=c d'" ;; *) echo /pg/\${1#--} ;; esac`,
    ),
  })
  expect(await inPrefix('postgresql', root)).toMatchObject({
    version: '9.6.24',
    major: 9,
    minor: 6,
    patch: 24,
    binDir: join(root, 'real'),
    incDir: '/pg/includedir',
    libDir: '/pg/libdir',
    configureOptions: ['--a', 'B=c d'],
    tools: { psql: join(root, 'real/psql') },
  })
})

test.each([
  ['sqlite', 'sqlite3', '3.7.17 2013-05-20 00:56:22 118a3b35693b', '3.7.17', 'sqlite3.h', 'libsqlite3.so.0'],
  ['iconv', 'iconv', 'iconv (GNU libiconv 1.17)', '1.17', 'iconv.h', 'libiconv.so.2'],
])(
  "%s takes its own prefix's folders, and never the system's of another version",
  async (key, command, banner, version, header, library) => {
    const root = folder({ [`bin/${command}`]: says(banner) })
    expect(await inPrefix(key, root)).toMatchObject({ version, binDir: join(root, 'bin'), incDir: null, libDir: null })
    write(root, { [`include/${header}`]: '', [`lib64/${library}`]: '' })
    expect(await inPrefix(key, root)).toMatchObject({
      version,
      incDir: join(root, 'include'),
      soLibDir: join(root, 'lib64'),
    })
  },
)

test('OSSP uuid under the name that upstream gives its library', async () => {
  const root = folder({ 'include/uuid.h': '', 'lib/libuuid.so': '' })
  write(root, {
    'bin/uuid-config': script(
      `case $1 in --version) echo 'OSSP uuid 1.5.1 (31-Jul-2006)' ;; --includedir) echo ${root}/include ;; --libdir) echo ${root}/lib ;; *) echo "-x$1" ;; esac`,
    ),
  })
  expect(await inPrefix('ossp-uuid', root)).toMatchObject({
    version: '1.5.1',
    incDir: join(root, 'include'),
    libDir: join(root, 'lib'),
    cflags: '-x--cflags',
  })
})

test('Expat by its folders', async () => {
  const root = folder(expat('.', 1))
  expect(await inPrefix('expat', root, { search: { libDirs: 'lib' } })).toMatchObject({
    version: '2.1.0',
    incDir: join(root, 'include'),
    libDir: join(root, 'lib'),
    soLibDir: null,
  })
})

test('all seven search options are tried before the defaults', async () => {
  const root = folder({
    'x/db': says('3.1.4 2005-03-10 abcdef'),
    'y/db.h': '',
    'z/libdb-static.a': '',
    'w/libdb-shared.so.4': '',
  })
  const search = {
    exeNames: ['db'],
    binDirs: ['x'],
    incNames: ['db.h'],
    incDirs: ['y'],
    libNames: ['db-static'],
    soLibNames: ['libdb-shared'],
    libDirs: ['w', 'z'],
  }
  expect(await inPrefix('sqlite', root, { search })).toMatchObject({
    version: '3.1.4',
    executable: join(root, 'x/db'),
    incDir: join(root, 'y'),
    libDir: join(root, 'z'),
    soLibDir: join(root, 'w'),
  })
})

test('confDirs and confNames come before the file that Apache was compiled with', async () => {
  const root = httpd({
    'conf/httpd.conf': 'Listen 1',
    'conf/test.conf': 'Listen 2',
    'site/apache2.conf': 'Listen 3',
    'site/test.conf': 'Listen 4',
  })
  const port = async (search: object) =>
    (await inPrefix('apache', root, { search: { binDirs: 'bin', ...search }, fields: ['port'] })).port
  const searches = [
    { confDirs: 'none' },
    { confNames: 'test.conf' },
    { confDirs: ['none', 'site'] },
    { confDirs: 'site', confNames: 'test.conf' },
  ]
  expect(await Promise.all(searches.map(port))).toEqual([1, 2, 3, 4])
})

test('toolNames names the tools that Apache is asked through, and those that it lists', async () => {
  const root = httpd({ 'bin/apxs': says('/wrong'), 'headers/httpd.h': '', 'extra/bench': script('') })
  write(root, { 'bin/apxs-2.4': says(join(root, 'headers')) })
  const named = (toolNames: object) => inPrefix('apache', root, { search: { binDirs: 'bin', toolNames } })
  expect(await named({ apxs: ['apxs-9', 'apxs-2.4'], ab: 'extra/bench' })).toMatchObject({
    incDir: join(root, 'headers'),
    tools: { apxs: join(root, 'bin/apxs-2.4'), ab: join(root, 'extra/bench'), htpasswd: join(root, 'bin/htpasswd') },
  })
  await expect(named({ axps: 'x' })).rejects.toThrow('toolNames.axps: apache has no such tool. Did you mean "apxs"?')
})

test.each(['postgresql', 'psql'])('toolNames finds a PostgreSQL whose commands have a suffix, as %s', async (key) => {
  const root = folder({ 'bin/psql16': says('psql (PostgreSQL) 16.2') })
  write(root, {
    'bin/pg_config16': script(`case $1 in --version) echo PostgreSQL 16.2 ;; *) echo ${root}/bin ;; esac`),
  })
  const search = { binDirs: 'bin', toolNames: { pg_config: 'pg_config16', psql: 'psql16' } }
  expect(await inPrefix(key, root, { search })).toMatchObject({
    version: '16.2',
    executable: join(root, key === 'psql' ? 'bin/psql16' : 'bin/pg_config16'),
    moduleDir: join(root, 'bin'),
    tools: { psql: join(root, 'bin/psql16') },
  })
})

test('a SQLite that answers only -version', async () => {
  const root = folder({ 'bin/sqlite': script('[ "$1" = -version ] && echo 2.8.17 || exit 1') })
  expect(await inPrefix('sqlite', root)).toMatchObject({ version: '2.8.17', executable: join(root, 'bin/sqlite') })
})

test("Expat's folders are confirmed, and an answer brings its own copy's facts", async () => {
  const root = folder({ ...expat('one', 1), ...expat('two', 2), 'empty/README': '' })
  const seen = []
  const confirm = async ({ key, value, answer }) => {
    seen.push([key, value, await answer('empty'), key === 'libDir' && (await answer('two'))])
  }
  const options = { cwd: root, search: { libDirs: 'one/lib' }, on: { confirm } }
  expect(await inPrefix('expat', root, options)).toMatchObject({
    version: '2.2.0',
    libDir: join(root, 'two/lib'),
    incDir: join(root, 'two/include'),
  })
  expect(seen).toEqual([
    ['libDir', join(root, 'one/lib'), false, true],
    ['incDir', join(root, 'two/include'), false, false],
  ])
  const headers = { ...options, on: { confirm: ({ key, answer }) => key === 'incDir' && answer('two/include') } }
  expect(await inPrefix('expat', root, headers)).toMatchObject({
    libDir: join(root, 'one/lib'),
    incDir: join(root, 'two/include'),
  })
})
