import { expect, test } from 'vitest'
import { catalogFor, catalogNames, recipesToShip } from '../../packages/core/src/catalog/built-in.ts'
import { createCatalog } from '../../packages/core/src/catalog/lookup.ts'
import { CATALOG, RECIPE_LISTS } from '../../packages/core/src/catalog/recipes/index.ts'

test('an app has its own recipes whole, and of the others what keeps a probe harmless', () => {
  const [whole, shipped] = [catalogFor(), createCatalog(recipesToShip(['java', 'x86_64-linux-gnu-gcc-12']))]
  for (const name of ['java', 'gcc'])
    expect(shipped.find(name)).toEqual({ ...whole.find(name), printedVersion: undefined, pinNames: undefined })
  expect(shipped.find('pandoc')).toEqual({ name: 'pandoc', fallback: true })
  expect([shipped.probeEnv, shipped.shimFolders]).toEqual([whole.probeEnv, whole.shimFolders])
  const harmless = ({ name, downloads, standIn }) => ({ name, downloads, standIn })
  for (const name of catalogNames()) expect(harmless(shipped.find(name)), name).toEqual(harmless(whole.find(name)))
})

test('every recipe is in a file that an app can import', async () => {
  const imported = await Promise.all(
    Object.keys(RECIPE_LISTS).map(async (name) => (await import(`../../packages/core/dist/runtime/${name}.js`))[name]),
  )
  const names = (recipes) => recipes.map(({ name }) => name).sort()
  expect(names(imported.flat())).toEqual(names(CATALOG))
})
