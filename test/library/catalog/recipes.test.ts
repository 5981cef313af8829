import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { catalogFor } from '../../../packages/core/src/catalog/built-in.ts'
import { CATALOG } from '../../../packages/core/src/catalog/recipes/index.ts'
import { callsOf } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { answering, checkFake } from '../identity/replay.ts'

const rows = readFileSync(join(import.meta.dirname, 'recipes.tsv'), 'utf8')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#'))
  .map((line) => {
    const [name, args, version, type, printed] = line.split('\t')
    const banner = printed.replace(/\\([nt\\])/g, (_, letter) => JSON.parse(`"\\${letter}"`))
    return { name, args, version: version || null, type: type || null, banner }
  })

test.each(rows)('$name $version $type', async ({ name, args, version, type, banner }) => {
  const result = await checkFake(name, answering({ [args]: banner }))
  expect(result).toMatchObject({ ok: true, version, type })
  if (version !== null) expect(callsOf(result.path)).toHaveLength(1)
})

test('every recipe has a line in the table', () => {
  // Those with a fetch are asked in their own ways, and have tests of their own.
  const tested = new Set([...rows.map(({ name }) => name), 'tclsh', 'gcc-ar', 'emar', 'webpack'])
  expect(CATALOG.map(({ name }) => name).filter((name) => !tested.has(name))).toEqual([])
})

test('every name leads to its own recipe, and every recipe has a home page', () => {
  for (const recipe of CATALOG) {
    expect(recipe.homeUrl).toMatch(/^https?:\/\/[\w.-]+\.\w+/)
    for (const name of [recipe.name, ...(recipe.siblings ?? []), ...(recipe.keys ?? [])]) {
      expect(catalogFor().find(name)?.name, name).toBe(recipe.name)
    }
  }
})

test("the docs' table is current", () => {
  const table = execFileSync(process.execPath, ['scripts/catalog-table.js', '--print'], { cwd: repository })
  expect(readFileSync(join(repository, 'docs/catalog.md'), 'utf8')).toBe(String(table))
})
