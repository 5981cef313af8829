import { join } from 'node:path'
import { inspect } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, says } from '../../support/files.ts'
import { check } from '../../support/run.ts'

const inspectIn = (root: string, key: string, { env = {}, ...options } = {}) =>
  inspect(key, { root, cwd: root, env: { PATH: join(root, 'bin'), ...env }, ...options })
const library = (prefix: string, name: string, header: string, version: string) => ({
  [`${prefix}/include/${header}`]: `#define ${name.toUpperCase()}_VERSION "${version}"`,
  [`${prefix}/lib/lib${name}.so`]: '',
})

test.each([
  [{}, '15.1'],
  [{ env: { PROGRAMS_POSTGRES: 'other/postgres' } }, '17.0'],
  [{ programs: { postgresql: { dirs: 'other' } } }, '17.0'],
])('postgres and postgresql are one thing, given %j', async (options, version) => {
  const root = folder({
    'bin/pg_config': says('PostgreSQL 15.1'),
    'bin/postgres': says('postgres (PostgreSQL) 16.2'),
    'other/postgres': says('postgres (PostgreSQL) 17.0'),
  })
  const long = await inspectIn(root, 'postgresql', options)
  expect([long.version, await inspectIn(root, 'postgres', options)]).toEqual([version, { ...long, key: 'postgres' }])
})

test('a name that only a library has is described as one, and nobody is asked for its executable', async () => {
  const root = folder(library('opt', 'z', 'zlib.h', '1.9'))
  const options = { env: { ZLIB_ROOT: join(root, 'opt') }, on: { unknown: 'throw' } }
  expect(await inspectIn(root, 'zlib', options)).toMatchObject({
    category: 'lib',
    installed: true,
    executable: null,
    version: '1.9',
  })
})

test("a program's library does not stand in for it, unless the config declares the library", async () => {
  const root = folder(library('opt', 'zstd', 'zstd.h', '1.9'))
  const env = { ZSTD_ROOT: join(root, 'opt') }
  const programs = { zstd: { command: 'no-zstd' } }
  expect((await inspectIn(root, 'zstd', { env, programs })).installed).toBe(false)
  expect((await inspectIn(root, 'libzstd', { env, programs })).version).toBe('1.9')
  const asLibrary = { env: { ...env, PATH: folder({ zstd: says('zstd 1.5') }) }, libraries: { zstd: '*' } }
  expect(await inspectIn(root, 'zstd', asLibrary)).toMatchObject({ executable: null, version: '1.9' })
})

test('a declared library is the copy that the check takes', async () => {
  const root = folder({ ...library('old', 'w', 'w.h', '1.0'), ...library('new', 'w', 'w.h', '2.0') })
  const options = { env: { CMAKE_PREFIX_PATH: `${root}/old:${root}/new` }, libraries: { w: '>=2' } }
  const { libDir } = (await check(root, {}, options)).libraries.w
  expect([libDir, (await inspectIn(root, 'w', options)).libDir]).toEqual([`${root}/new/lib`, libDir])
})

test('a library that is not found raises unknown for its folder', async () => {
  const root = folder(library('opt', 'w', 'w.h', '1.0'))
  const on = { unknown: ({ key, answer }) => key === 'libDir' && answer('opt') }
  expect(await inspectIn(root, 'w', { libraries: { w: '*' }, on })).toMatchObject({ installed: true, version: '1.0' })
})

test('what an extended config declares counts too', async () => {
  const root = folder({
    'base/programs.config.json': { programs: { tool: { dirs: 'own' } } },
    'base/own/tool': says('tool 3.1'),
  })
  expect((await inspectIn(root, 'tool', { extends: './base' })).version).toBe('3.1')
})

test("a folder that is given for the executable may hold any of the package's commands", async () => {
  const root = folder({ 'bin/pg_config': says('PostgreSQL 15.1'), 'client/bin/psql': says('psql (PostgreSQL) 16.2') })
  const on = { confirm: ({ key, answer }) => key === 'executable' && answer('client') }
  expect(await inspectIn(root, 'postgresql', { on })).toMatchObject({
    version: '16.2',
    executable: join(root, 'client/bin/psql'),
  })
})
