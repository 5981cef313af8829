import { createHash } from 'node:crypto'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, link, says, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

const SILENT = script('echo "usage: tool FILE"; exit 2')
const hash = (method: string, encoding: 'hex' | 'base64url') => createHash(method).update(SILENT).digest(encoding)
const ITEM = `store/${'a'.repeat(32)}`
const KEG = 'Cellar/toolkit/2.4.1_3'

const dpkg = (root: string, version = '1:2.4.1+dfsg-3+b1', status = 'installed') => ({
  'dpkg/info/toolkit:amd64.md5sums': `${hash('md5', 'hex')}  ${root.slice(1)}/usr/tool\n`,
  'dpkg/status': `Package: toolkit-doc\nVersion: 9-1\n\nPackage: toolkit\nStatus: install ok ${status}\nArchitecture: amd64\nVersion: ${version}\n`,
})

/** For each installer: where it puts the file, and the records that it writes. */
const INSTALLS = {
  npm: [
    'node_modules/toolkit/cli',
    () => ({ 'node_modules/toolkit/package.json': { name: 'toolkit', version: '2.4.1', bin: { tool: 'cli' } } }),
  ],
  pipx: [
    'venv/bin/tool',
    () => ({
      'venv/pipx_metadata.json': {},
      'venv/lib/python3.12/site-packages/toolkit-2.4.1.dist-info/METADATA': 'Name: toolkit\nVersion: 2.4.1\n',
      'venv/lib/python3.12/site-packages/toolkit-2.4.1.dist-info/RECORD': `../../../bin/tool,sha256=${hash('sha256', 'base64url')},9\r\n`,
    }),
  ],
  conda: [
    'env/bin/tool',
    () => ({
      'env/conda-meta/toolkit-2.4.1-0.json': {
        name: 'toolkit',
        version: '2.4.1',
        files: ['bin/tool'],
        paths_data: { paths: [{ _path: 'bin/tool', sha256: hash('sha256', 'hex') }] },
      },
    }),
  ],
  Homebrew: [
    `${KEG}/bin/tool`,
    () => ({ [`${KEG}/INSTALL_RECEIPT.json`]: { source: { spec: 'stable', versions: { stable: '2.4.1' } } } }),
  ],
  Nix: [`${ITEM}-toolkit-2.4.1-bin/bin/tool`, () => ({})],
  Scoop: [
    'apps/toolkit/2.4.1/tool',
    () => ({ 'apps/toolkit/2.4.1/manifest.json': { version: '2.4.1' }, 'apps/toolkit/2.4.1/install.json': {} }),
  ],
  dpkg: ['usr/tool', dpkg],
}

function install(file: string, records = (_: string) => ({}), name = 'tool') {
  const root = folder({ [file]: SILENT })
  write(root, records(root))
  link(join(root, file), join(root, 'bin', name))
  const env = { NIX_STORE_DIR: join(root, 'store'), DPKG_ADMINDIR: join(root, 'dpkg') }
  return { root, entry: async () => (await check(root, { [name]: '*' }, { env })).programs[name] }
}

describe.each(Object.entries(INSTALLS))('%s', (installer, [file, records]) => {
  test('gives the version of a program that tells none, and never of one that does', async () => {
    const { root, entry } = install(file, records)
    expect(await entry()).toMatchObject({ version: '2.4.1', package: { installer, name: 'toolkit', version: '2.4.1' } })
    write(root, { [file]: says('tool 7.0') })
    expect([(await entry()).version, (await entry()).package]).toEqual(['7.0', undefined])
  })

  test('does not speak for a link of another name, as a shim is', async () => {
    expect((await install(file, records, 'other').entry()).version).toBe(null)
  })
})

test.each(['pipx', 'conda', 'Homebrew', 'Scoop', 'dpkg'])(
  '%s does not speak for a file that has changed',
  async (installer) => {
    const [file, records] = INSTALLS[installer]
    const { root, entry } = install(file, records)
    write(root, { [file]: `${SILENT}# changed` })
    utimesSync(join(root, file), new Date(), new Date(Date.now() + 3_600_000))
    expect((await entry()).version).toBe(null)
  },
)

test("Scoop's newer names come first, and the app's own manifest.json is not read", async () => {
  const { entry } = install('apps/toolkit/2.4.1/tool', () => ({
    'apps/toolkit/2.4.1/scoop-install.json': {},
    'apps/toolkit/2.4.1/scoop-manifest.json': { version: '2.4.1' },
    'apps/toolkit/2.4.1/manifest.json': { version: '9.9' },
  }))
  expect((await entry()).package).toEqual({ installer: 'Scoop', name: 'toolkit', version: '2.4.1' })
})

test('of two conda packages that list one file, only the one with its checksum speaks for it', async () => {
  const [file, records] = INSTALLS.conda
  const { root, entry } = install(file, records)
  const other = { name: 'other', version: '9.9', files: ['bin/tool'] }
  write(root, {
    'env/conda-meta/other-9.9-0.json': { ...other, paths_data: { paths: [{ _path: 'bin/tool', sha256: '00' }] } },
  })
  expect((await entry()).version).toBe('2.4.1')
  write(root, { 'env/conda-meta/other-9.9-0.json': other })
  expect((await entry()).version).toBe(null)
})

test.each([
  ['a number in a folder name', 'opt/toolkit-2.4.1/bin/tool', {}],
  ['a Cellar without a receipt', `${KEG}/bin/tool`, {}],
  ["a build of Homebrew's HEAD", `${KEG}/bin/tool`, { [`${KEG}/INSTALL_RECEIPT.json`]: { source: { spec: 'head' } } }],
  ["a Nix environment's wrapper", `${ITEM}-python3-3.12.4-env/bin/tool`, {}],
  ['a placeholder', `${ITEM}-toolkit-0-unstable-2024-01-01/bin/tool`, {}],
  [
    "the project's own package.json",
    'tool',
    { 'package.json': { name: 'app', version: '1.0.0', bin: { tool: 'tool' } } },
  ],
  [
    'a package that does not name it',
    'node_modules/a/tool',
    { 'node_modules/a/package.json': { name: 'a', version: '1.0.0', bin: 'b' } },
  ],
  ['a damaged record', 'env/bin/tool', { 'env/conda-meta/a.json': '{ "files": ["bin/tool"' }],
])('%s is no record', async (_, file, files) => {
  expect(await install(file, () => files).entry()).toMatchObject({ ok: true, version: null })
})

test.each([
  ['5.0+really4.2-1', 'installed', '4.2'],
  ['2.0~rc1+ds1-2', 'installed', '2.0-rc1'],
  ['1.3-20200120-3.1', 'installed', '1.3-20200120'],
  ['0.67+deb12u1', 'installed', '0.67'],
  ['0.0~git20210101.abc-1', 'installed', null],
  ['2.4.1-1', 'half-configured', null],
])("dpkg's %s, %s, is %s", async (version, status, expected) => {
  expect((await install('usr/tool', (root) => dpkg(root, version, status)).entry()).version).toBe(expected)
})

test.skipIf(lacks('dpkg-query', '/usr/bin/dash'))('the real dash has the version that dpkg-query gives', async () => {
  const { programs } = await check(folder(), { dash: '*' })
  const { stdout } = await run('dpkg-query', ['-W', '-f', `\${source:Upstream-Version}`, 'dash'], '/')
  expect(programs.dash.package).toEqual({ installer: 'dpkg', name: 'dash', version: stdout })
})
