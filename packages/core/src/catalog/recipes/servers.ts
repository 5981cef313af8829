import { BUSYBOX } from '../families.ts'
import { application, keg, programFiles, SBIN } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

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

export const SERVERS: readonly Recipe[] = [
  {
    name: 'psql',
    siblings: ['pg_dump', 'pg_dumpall', 'pg_restore', 'pg_isready', 'createdb', 'dropdb'],
    places: POSTGRESQL_PLACES,
    homeUrl: 'https://www.postgresql.org',
    packages: { apt: 'postgresql-client', brew: 'libpq', winget: 'PostgreSQL.PostgreSQL.16' },
  },
  {
    name: 'postgres',
    keys: ['postgresql'],
    siblings: ['initdb', 'pg_ctl', 'pg_upgrade', 'pgbench'],
    places: POSTGRESQL_PLACES,
    homeUrl: 'https://www.postgresql.org',
    packages: { apt: 'postgresql', brew: 'postgresql@17', winget: 'PostgreSQL.PostgreSQL.16' },
  },
  {
    name: 'pg_config',
    places: POSTGRESQL_PLACES,
    homeUrl: 'https://www.postgresql.org',
    packages: { apt: 'libpq-dev', brew: 'libpq', winget: 'PostgreSQL.PostgreSQL.16' },
  },
  {
    name: 'mysql',
    ...MYSQL,
    siblings: ['mysqldump', 'mysqladmin'],
    homeUrl: 'https://www.mysql.com',
    packages: { apt: 'default-mysql-client', brew: 'mysql-client' },
  },
  {
    name: 'mysqld',
    ...MYSQL,
    homeUrl: 'https://www.mysql.com',
    packages: { apt: 'default-mysql-server', brew: 'mysql' },
  },
  {
    name: 'mariadb',
    siblings: ['mariadb-dump', 'mariadb-admin'],
    pattern: MARIADB_VERSION,
    homeUrl: 'https://mariadb.org',
    packages: { apt: 'mariadb-client', brew: 'mariadb' },
  },
  {
    name: 'mariadbd',
    pattern: MARIADB_VERSION,
    places: SBIN,
    homeUrl: 'https://mariadb.org',
    packages: { apt: 'mariadb-server', brew: 'mariadb' },
  },
  {
    name: 'sqlite3',
    keys: ['sqlite'],
    places: keg('sqlite'),
    homeUrl: 'https://sqlite.org',
    packages: { apt: 'sqlite3', brew: 'sqlite', winget: 'SQLite.SQLite' },
  },
  {
    name: 'redis-server',
    keys: ['redis'],
    types: { Redis: /^Redis /m, Valkey: /^Valkey /m },
    homeUrl: 'https://redis.io',
    packages: { apt: 'redis-server', brew: 'redis' },
  },
  {
    name: 'redis-cli',
    siblings: ['redis-benchmark'],
    types: { Redis: /^redis-/m, Valkey: /^valkey-/m },
    homeUrl: 'https://redis.io',
    packages: { apt: 'redis-tools', brew: 'redis' },
  },
  {
    name: 'memcached',
    args: ['-V'],
    homeUrl: 'https://memcached.org',
    packages: { apt: 'memcached', brew: 'memcached' },
  },
  {
    name: 'mongod',
    keys: ['mongodb'],
    places: programFiles('MongoDB/Server/*/bin'),
    homeUrl: 'https://www.mongodb.com',
  },
  { name: 'etcd', homeUrl: 'https://etcd.io', packages: { apt: 'etcd-server' } },
  { name: 'etcdctl', args: ['version'], homeUrl: 'https://etcd.io', packages: { apt: 'etcd-client' } },
  {
    name: 'nginx',
    args: ['-v'],
    places: [...SBIN, '/usr/local/nginx/sbin'],
    homeUrl: 'https://nginx.org',
    packages: { apt: 'nginx', brew: 'nginx' },
  },
  {
    name: 'apache2',
    commands: ['httpd'],
    keys: ['apache'],
    siblings: ['apachectl', 'apache2ctl'],
    args: ['-v'],
    types: { Apache: { pattern: /Apache\/(\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX },
    places: [...SBIN, '/usr/local/apache2/bin'],
    homeUrl: 'https://httpd.apache.org',
    packages: { apt: 'apache2', brew: 'httpd' },
  },
  { name: 'caddy', args: ['version'], homeUrl: 'https://caddyserver.com', packages: { apt: 'caddy', brew: 'caddy' } },
  {
    name: 'haproxy',
    args: ['-v'],
    places: SBIN,
    homeUrl: 'https://www.haproxy.org',
    packages: { apt: 'haproxy', brew: 'haproxy' },
  },
  { name: 'lighttpd', args: ['-v'], places: SBIN, homeUrl: 'https://www.lighttpd.net', packages: { apt: 'lighttpd' } },
  {
    name: 'varnishd',
    keys: ['varnish'],
    args: ['-V'],
    places: SBIN,
    homeUrl: 'https://varnish-cache.org',
    packages: { apt: 'varnish' },
  },
  { name: 'squid', places: SBIN, homeUrl: 'https://www.squid-cache.org', packages: { apt: 'squid' } },
  {
    name: 'dnsmasq',
    places: SBIN,
    homeUrl: 'https://thekelleys.org.uk/dnsmasq/doc.html',
    packages: { apt: 'dnsmasq', brew: 'dnsmasq' },
  },
  {
    name: 'unbound',
    args: ['-V'],
    places: SBIN,
    homeUrl: 'https://nlnetlabs.nl/projects/unbound',
    packages: { apt: 'unbound' },
  },
  {
    name: 'mosquitto',
    args: ['-h'],
    places: SBIN,
    homeUrl: 'https://mosquitto.org',
    packages: { apt: 'mosquitto', brew: 'mosquitto' },
  },
  {
    name: 'nats-server',
    places: SBIN,
    homeUrl: 'https://nats.io',
    packages: { apt: 'nats-server', brew: 'nats-server' },
  },
  { name: 'prometheus', siblings: ['promtool'], homeUrl: 'https://prometheus.io', packages: { apt: 'prometheus' } },
  // After one -V the server starts.
  {
    name: 'slapd',
    args: ['-VV'],
    fallback: false,
    places: SBIN,
    homeUrl: 'https://www.openldap.org',
    packages: { apt: 'slapd' },
  },
  { name: 'influxd', args: ['version'], homeUrl: 'https://www.influxdata.com', packages: { apt: 'influxdb' } },
  // Its --version is that of the SQLite inside it.
  {
    name: 'sqlcipher',
    args: [':memory:', 'PRAGMA cipher_version;'],
    fallback: false,
    homeUrl: 'https://www.zetetic.net/sqlcipher',
    packages: { apt: 'sqlcipher', brew: 'sqlcipher' },
  },
  { name: 'rsyslogd', args: ['-v'], places: SBIN, homeUrl: 'https://www.rsyslog.com', packages: { apt: 'rsyslog' } },
  { name: 'pgbackrest', args: ['version'], homeUrl: 'https://pgbackrest.org', packages: { apt: 'pgbackrest' } },
  // Its --version is SQLite's.
  {
    name: 'spatialite',
    args: [':memory:', 'select spatialite_version();'],
    pattern: /^(\d+(?:\.\d+)+)\S*$/,
    fallback: false,
    homeUrl: 'https://www.gaia-gis.it/fossil/libspatialite',
    packages: { apt: 'spatialite-bin' },
  },
  {
    name: 'postconf',
    keys: ['postfix'],
    args: ['-d', 'mail_version'],
    pattern: /^mail_version = (\d+(?:\.\d+)+)/,
    places: SBIN,
    homeUrl: 'https://www.postfix.org',
    packages: { apt: 'postfix' },
  },
  {
    name: 'ncdump',
    keys: ['netcdf'],
    args: ['--help'],
    pattern: /^netcdf library version "?(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.unidata.ucar.edu/software/netcdf',
    packages: { apt: 'netcdf-bin' },
  },
]
