import { inspect } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { lacksPackages, multiarchFolder, packageVersion } from '../../support/debian.ts'
import { folder } from '../../support/files.ts'
import { check, cli, cliJson, run } from '../../support/run.ts'

// As for a user who is not root: no sbin folders.
const env = { PATH: '/usr/bin:/bin' }
const real = (key: string) => inspect(key, { env, root: folder(), on: { error: 'throw', unknown: 'throw' } })

test.skipIf(lacksPackages('apache2', 'apache2-dev'))('Apache', async () => {
  expect(await real('apache')).toMatchObject({
    category: 'httpd',
    installed: true,
    version: packageVersion('apache2'),
    major: 2,
    minor: 4,
    executable: '/usr/sbin/apache2',
    incDir: '/usr/include/apache2',
    libDir: '/usr/lib/apache2/modules',
    httpdRoot: '/etc/apache2',
    confFile: '/etc/apache2/apache2.conf',
    user: 'www-data',
    group: 'www-data',
    port: 80,
    docRoot: '/var/www/html',
    magicNumber: expect.stringMatching(/^\d{8}:\d+$/),
    compileOptions: { APR_HAS_MMAP: true, SERVER_CONFIG_FILE: 'apache2.conf' },
    staticModules: expect.arrayContaining(['core', 'mod_so']),
    sharedModules: expect.arrayContaining(['mod_rewrite']),
    modSo: true,
    modPerl: false,
    tools: { apxs: '/usr/bin/apxs', apachectl: '/usr/sbin/apachectl' },
  })
})

test.skipIf(lacksPackages('libpq-dev', 'postgresql-client', 'gcc'))('PostgreSQL', async () => {
  const info = await real('postgresql')
  const binDir = `/usr/lib/postgresql/${info.major}/bin`
  expect(info).toMatchObject({
    category: 'rdbms',
    version: packageVersion('libpq-dev'),
    binDir,
    incDir: '/usr/include/postgresql',
    libDir: multiarchFolder(),
    configureOptions: expect.arrayContaining(['--with-openssl']),
    tools: { psql: `${binDir}/psql`, pg_dump: `${binDir}/pg_dump` },
  })
})

test.skipIf(lacksPackages('sqlite3', 'libsqlite3-dev', 'libexpat1-dev', 'libossp-uuid-dev', 'gcc')).each([
  ['sqlite', 'sqlite3', { category: 'rdbms', executable: '/usr/bin/sqlite3', incDir: '/usr/include' }],
  ['expat', 'libexpat1-dev', { category: 'lib', executable: null, incDir: '/usr/include' }],
  ['iconv', 'libc-bin', { executable: '/usr/bin/iconv', incDir: '/usr/include' }],
  [
    'ossp-uuid',
    'libossp-uuid-dev',
    { incDir: '/usr/include/ossp', cflags: '-I/usr/include/ossp', ldflags: expect.stringMatching(/^-L/) },
  ],
])('%s', async (key, name, fields) => {
  expect(await real(key)).toMatchObject({
    installed: true,
    version: packageVersion(name),
    libDir: multiarchFolder(),
    soLibDir: multiarchFolder(),
    ...fields,
  })
})

test
  .skipIf(
    lacksPackages(
      'libapp-info-perl',
      'apache2',
      'libpq-dev',
      'sqlite3',
      'libsqlite3-dev',
      'libexpat1-dev',
      'libossp-uuid-dev',
    ),
  )
  .each([
    ['apache', 'HTTPD::Apache', 'version executable binDir httpdRoot magicNumber confFile'],
    ['postgresql', 'RDBMS::PostgreSQL', 'binDir incDir libDir'],
    ['sqlite', 'RDBMS::SQLite', 'executable binDir incDir libDir soLibDir'],
    ['expat', 'Lib::Expat', 'version incDir libDir soLibDir'],
    ['iconv', 'Lib::Iconv', 'executable binDir incDir'],
    ['ossp-uuid', 'Lib::OSSPUUID', 'version binDir incDir cflags ldflags'],
  ])("%s agrees with Perl's App::Info, where that is right", async (key, module, names) => {
  const methods = names.split(' ').map((name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`))
  const code = `my $app = App::Info::${module}->new; print scalar($app->$_), "\\n" for @ARGV`
  const peer = await run('/usr/bin/perl', [`-MApp::Info::${module}`, '-e', code, ...methods], folder(), {
    env: { PATH: '/usr/sbin:/usr/bin' },
  })
  const ours = await real(key)
  expect(names.split(' ').map((name) => ours[name])).toEqual(peer.stdout.split('\n'))
})

test.skipIf(lacksPackages('apache2', 'libpq-dev'))('programs info and details: true give the same facts', async () => {
  const root = folder()
  expect((await cli(['info', 'apache'], root, { env })).stdout).toMatch(/^user +www-data\ngroup +www-data\nport +80$/m)
  const { programs } = await check(root, { apache: { details: true }, db: { command: 'pg_config', details: true } })
  expect(programs.apache.details).toEqual(await cliJson(['info', 'apache'], root, { env }))
  expect(programs.db.details).toMatchObject({ key: 'db', name: 'PostgreSQL', incDir: '/usr/include/postgresql' })
})
