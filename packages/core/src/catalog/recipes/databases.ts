import type { Recipe } from '../../model/recipe/recipe.ts'
import { application, keg, programFiles, SBIN } from '../folders.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'

const POSTGRESQL_PLACES = [
  '/usr/lib/postgresql/*/bin',
  '/usr/pgsql-*/bin',
  '/usr/local/pgsql/bin',
  '/Library/PostgreSQL/*/bin',
  ...keg('postgresql@*'),
  ...keg('libpq'),
  ...application('Postgres', 'Versions/*/bin'),
  ...programFiles('PostgreSQL/*/bin'),
]

const MARIADB_VERSION = /(\d+\.\d+\.\d+)(?:-\d+)?-MariaDB/

/** In "Ver 14.14 Distrib 5.7.26" the first number is the client program's own, which nobody means. */
const MYSQL = {
  types: {
    MySQL: { pattern: /^(?!.*MariaDB).*?\b(?:Distrib|Ver) (\d+\.\d+\.\d+)/m },
    MariaDB: { pattern: MARIADB_VERSION },
  },
  places: [
    ...SBIN,
    '/usr/local/mysql/bin',
    ...keg('mysql-client'),
    ...keg('mysql@*'),
    ...programFiles('MySQL/MySQL Server */bin'),
  ],
}

const VALKEY = '(that is Valkey, which a range accepts only under types)'

export const DATABASES: readonly Recipe[] = [
  {
    name: 'psql',
    siblings: ['pg_dump', 'pg_dumpall', 'pg_restore', 'pg_isready', 'createdb', 'dropdb'],
    places: POSTGRESQL_PLACES,
    homeUrl: 'https://www.postgresql.org',
    packages: named('postgresql', 'dnf pacman nix scoop choco conda', {
      apt: 'postgresql-client',
      apk: 'postgresql-client',
      brew: 'libpq',
      winget: 'PostgreSQL.PostgreSQL.17',
    }),
    pinNames: ['postgres', 'postgresql'],
  },
  {
    name: 'postgres',
    keys: ['postgresql'],
    siblings: ['initdb', 'pg_ctl', 'pg_upgrade', 'pgbench'],
    places: POSTGRESQL_PLACES,
    homeUrl: 'https://www.postgresql.org',
    packages: named('postgresql', 'apt pacman apk nix scoop choco conda', {
      dnf: 'postgresql-server',
      brew: 'postgresql@17',
      winget: 'PostgreSQL.PostgreSQL.17',
    }),
  },
  {
    name: 'pg_config',
    places: POSTGRESQL_PLACES,
    cacheable: false,
    homeUrl: 'https://www.postgresql.org',
    packages: {
      apt: 'libpq-dev',
      dnf: 'libpq-devel',
      pacman: 'postgresql-libs',
      apk: 'libpq-dev',
      brew: 'libpq',
      winget: 'PostgreSQL.PostgreSQL.17',
      scoop: 'postgresql',
      conda: 'postgresql',
    },
    pinNames: ['postgres', 'postgresql'],
  },
  {
    name: 'mysql',
    ...MYSQL,
    siblings: ['mysqldump', 'mysqladmin'],
    homeUrl: 'https://www.mysql.com',
    packages: {
      apt: 'default-mysql-client',
      dnf: 'mysql',
      pacman: 'mariadb-clients',
      apk: 'mysql-client',
      nix: 'mysql84',
      brew: 'mysql-client',
      winget: 'Oracle.MySQL',
      scoop: 'mysql',
      conda: 'mysql-client',
    },
    printedVersion: untoldBy('apt pacman apk'),
    pinNames: ['mysql-client'],
  },
  {
    name: 'mysqld',
    ...MYSQL,
    homeUrl: 'https://www.mysql.com',
    packages: {
      apt: 'default-mysql-server',
      dnf: 'mysql-server',
      pacman: 'mariadb',
      apk: 'mariadb',
      nix: 'mysql84',
      brew: 'mysql',
      winget: 'Oracle.MySQL',
      scoop: 'mysql',
      conda: 'mysql-server',
    },
    printedVersion: untoldBy('apt pacman apk'),
    pinNames: ['mysql'],
  },
  {
    name: 'mariadb',
    siblings: ['mariadb-dump', 'mariadb-admin'],
    pattern: MARIADB_VERSION,
    places: programFiles('MariaDB */bin'),
    homeUrl: 'https://mariadb.org',
    packages: named('mariadb', 'dnf nix brew', {
      apt: 'mariadb-client',
      pacman: 'mariadb-clients',
      apk: 'mariadb-client',
      winget: 'MariaDB.Server',
    }),
  },
  {
    name: 'mariadbd',
    pattern: MARIADB_VERSION,
    places: [...SBIN, ...programFiles('MariaDB */bin')],
    homeUrl: 'https://mariadb.org',
    packages: named('mariadb', 'pacman apk nix brew', {
      apt: 'mariadb-server',
      dnf: 'mariadb-server',
      winget: 'MariaDB.Server',
    }),
  },
  {
    name: 'sqlite3',
    keys: ['sqlite'],
    // Old builds know their options with one dash only.
    args: ['-version'],
    places: keg('sqlite'),
    homeUrl: 'https://sqlite.org',
    packages: named('sqlite', 'dnf pacman apk nix brew scoop choco conda', { apt: 'sqlite3', winget: 'SQLite.SQLite' }),
  },
  {
    name: 'redis-server',
    keys: ['redis'],
    types: { Redis: /^Redis /m, Valkey: /^Valkey /m },
    homeUrl: 'https://redis.io',
    packages: named('redis', 'apk nix brew scoop', {
      apt: 'redis-server',
      dnf: 'valkey-compat-redis',
      pacman: 'valkey',
      conda: 'redis-server',
    }),
    afterInstall: { dnf: VALKEY, pacman: VALKEY },
    printedVersion: untoldBy('dnf pacman'),
  },
  {
    name: 'redis-cli',
    siblings: ['redis-benchmark'],
    types: { Redis: /^redis-/m, Valkey: /^valkey-/m },
    homeUrl: 'https://redis.io',
    packages: named('redis', 'apk nix brew scoop', {
      apt: 'redis-tools',
      dnf: 'valkey-compat-redis',
      pacman: 'valkey',
      conda: 'redis-server',
    }),
    afterInstall: { dnf: VALKEY, pacman: VALKEY },
    printedVersion: untoldBy('dnf pacman'),
    pinNames: ['redis'],
  },
  {
    name: 'memcached',
    args: ['-V'],
    homeUrl: 'https://memcached.org',
    packages: named('memcached', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'mongod',
    keys: ['mongodb'],
    places: programFiles('MongoDB/Server/*/bin'),
    homeUrl: 'https://www.mongodb.com',
    packages: {
      brew: 'mongodb/brew/mongodb-community',
      winget: 'MongoDB.Server',
      scoop: 'mongodb',
      choco: 'mongodb',
      conda: 'mongodb',
    },
  },
  {
    name: 'mongosh',
    places: programFiles('mongosh'),
    homeUrl: 'https://www.mongodb.com/docs/mongodb-shell',
    packages: named('mongosh', 'nix brew npm', { winget: 'MongoDB.Shell', scoop: 'extras/mongosh' }),
  },
  {
    name: 'etcd',
    homeUrl: 'https://etcd.io',
    packages: named('etcd', 'apk nix brew scoop conda', { apt: 'etcd-server', winget: 'etcd-io.etcd' }),
  },
  {
    name: 'etcdctl',
    args: ['version'],
    homeUrl: 'https://etcd.io',
    packages: named('etcd', 'nix brew scoop conda', { apt: 'etcd-client', apk: 'etcd-ctl', winget: 'etcd-io.etcd' }),
    pinNames: ['etcd'],
  },
  { name: 'influxd', args: ['version'], homeUrl: 'https://www.influxdata.com', packages: { apt: 'influxdb' } },
  // Its --version is that of the SQLite inside it.
  {
    name: 'sqlcipher',
    args: [':memory:', 'PRAGMA cipher_version;'],
    fallback: false,
    homeUrl: 'https://www.zetetic.net/sqlcipher',
    packages: named('sqlcipher', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'pgbackrest',
    args: ['version'],
    homeUrl: 'https://pgbackrest.org',
    packages: named('pgbackrest', 'apt apk nix brew'),
  },
  // Its --version is SQLite's.
  {
    name: 'spatialite',
    args: [':memory:', 'select spatialite_version();'],
    pattern: /^(\d+(?:\.\d+)+)\S*$/,
    fallback: false,
    homeUrl: 'https://www.gaia-gis.it/fossil/libspatialite',
    packages: named('spatialite-tools', 'dnf nix brew', { apt: 'spatialite-bin' }),
  },
  {
    name: 'ncdump',
    keys: ['netcdf'],
    args: ['--help'],
    pattern: /^netcdf library version "?(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.unidata.ucar.edu/software/netcdf',
    packages: named('netcdf', 'dnf pacman nix brew', { apt: 'netcdf-bin', apk: 'netcdf-utils' }),
  },
  // Since 18, "Release" is the family, and the version is on the next line.
  {
    name: 'sqlplus',
    args: ['-V'],
    pattern: /^Version (\d+(?:\.\d+)+)/m,
    places: ['$ORACLE_HOME/bin'],
    homeUrl: 'https://www.oracle.com/database/technologies/instant-client.html',
  },
  {
    name: 'mariabackup',
    commands: ['mariadb-backup'],
    pattern: MARIADB_VERSION,
    places: programFiles('MariaDB */bin'),
    homeUrl: 'https://mariadb.org',
    packages: named('mariadb', 'pacman nix brew', {
      apt: 'mariadb-backup',
      dnf: 'mariadb-backup',
      apk: 'mariadb-backup',
    }),
  },
  {
    name: 'isql-fb',
    args: ['-z', '-q', '-i', '/dev/null'],
    pattern: /^ISQL Version: [A-Z]+-[A-Z](\d+(?:\.\d+)+)/m,
    homeUrl: 'https://firebirdsql.org',
    packages: { apt: 'firebird3.0-utils', dnf: 'firebird-utils' },
  },
]
