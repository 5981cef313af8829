import { join } from 'node:path'
import { loadProject } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder } from '../../support/files.ts'

const PACKAGES = ['apps/web', 'apps/web/e2e', 'libs/a', 'libs/old', 'my tools']

/** The packages that take their root's config. */
async function members(files: object) {
  const root = folder({
    'package.json': {},
    'programs.config.json': { programs: { tool: '*' } },
    ...Object.fromEntries(PACKAGES.map((name) => [`${name}/package.json`, {}])),
    ...files,
  })
  const projects = await Promise.all(PACKAGES.map((name) => loadProject({ from: join(root, name) })))
  return PACKAGES.filter((_, index) => projects[index].config.programs)
}

test.each([
  [['apps/*'], ['apps/web']],
  [
    ['./apps/*/', 'my tools'],
    ['apps/web', 'my tools'],
  ],
  [['apps\\*'], ['apps/web']],
  [['apps/**'], ['apps/web', 'apps/web/e2e']],
  [
    ['**', '!**/e2e/**', '!./libs/old'],
    ['apps/web', 'libs/a', 'my tools'],
  ],
  [
    ['{apps,libs}/[a-n]*', 'apps/we?'],
    ['apps/web', 'libs/a'],
  ],
  [['@(apps|libs)/!(old)'], ['apps/web', 'libs/a']],
  [['apps/[', 'libs.a'], []],
  [{ packages: ['libs/*'], nohoist: ['**'] }, ['libs/a', 'libs/old']],
  [{ nohoist: ['**'] }, []],
  [undefined, []],
])('workspaces: %j lists %j', async (workspaces, expected) => {
  expect(await members({ 'package.json': { workspaces } })).toEqual(expected)
})

const TWO = ['apps/web', 'libs/a']
test.each([
  ['packages:\n  - apps/*\n  - \'libs/*\'\n  - "!libs/old"\n', TWO],
  ['# ours\n---\npackages: # all\n- apps/* # the sites\n\n# - my tools\n- libs/a\ncatalog:\n  - my tools\n', TWO],
  ['\ufeffcatalog:\r\n  packages: ^1\r\npackages:\r\n    - apps/*\r\n    - libs/a\r\n', TWO],
  ["packages: [apps/*, 'libs/{a,b}']\nonlyBuiltDependencies: [my tools]", TWO],
  ['"packages":\n  [\n    "apps/*",\n    libs/a,\n  ]\n', TWO],
  ['packages: [\n  apps/*,\n  libs/a\n]\nother:\n  - my tools', TWO],
  ['packages:\n  - my tools  \n', ['my tools']],
  ['packages: []', []],
  ['onlyBuiltDependencies:\n  - esbuild\n', []],
  ['', PACKAGES],
  ['lists: &all [apps/*]\npackages: *all', ['apps/web']],
  ['{ packages: [apps/*, libs/a] }', TWO],
  ['# none yet\n', PACKAGES],
  ['packages:\n  - >-\n    my\n    tools\n', ['my tools']],
])('pnpm-workspace.yaml: %j lists %j', async (text, expected) => {
  expect(await members({ 'pnpm-workspace.yaml': text })).toEqual(expected)
})

test('a package.json above the repository is no project, unless it declares programs or the repository is a submodule', async () => {
  const rootOf = async (files: object) => {
    const top = folder({ 'package.json': {}, 'repo/src/file': '', ...files })
    return (await loadProject({ from: join(top, 'repo/src') })).root.slice(top.length)
  }
  expect(await rootOf({ 'repo/.git/HEAD': '' })).toBe('/repo/src')
  expect(await rootOf({ 'repo/.git': 'gitdir: /elsewhere/.git/worktrees/repo' })).toBe('/repo/src')
  expect(await rootOf({ 'repo/.git': 'gitdir: ../.git/modules/repo' })).toBe('')
  expect(await rootOf({ 'repo/.git/HEAD': '', 'package.json': { programs: { git: '*' } } })).toBe('')
})

test("a workspace root's broken package.json is reported, unless it lies above the repository", async () => {
  const load = (files: object) =>
    loadProject({
      from: join(folder({ 'package.json': '{ "workspaces": [', 'app/package.json': {}, ...files }), 'app'),
    })
  await expect(load({})).rejects.toThrow('package.json:1: not valid JSON')
  expect((await load({ 'app/.git/HEAD': '' })).workspace).toBe(null)
})
