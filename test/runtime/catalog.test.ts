import { expect, test } from 'vitest'
import { linkResolver } from '../../packages/core/dist/internal.js'
import { builtInRecipe } from '../../packages/core/src/catalog/built-in.ts'
import { findRecipe } from '../../packages/core/src/catalog/lookup.ts'
import { namesOf } from '../../packages/core/src/catalog/matching.ts'
import { unpackRecipe } from '../../packages/core/src/catalog/packed.ts'
import { CATALOG } from '../../packages/core/src/catalog/recipes/index.ts'

async function packedFor(needs: object | null) {
  const { resolver } = await linkResolver(needs)
  const { take } = await import(`data:text/javascript,${encodeURIComponent(resolver)}`)
  return take('catalog', 'packed')
}

/** A function is another object in each build. */
const outline = (recipe: unknown) =>
  JSON.parse(
    JSON.stringify(recipe ?? null, (_, value) =>
      typeof value === 'function' ? 'a function' : value instanceof RegExp ? String(value) : value,
    ),
  )

test('every name gives the same recipe packed as in the source', async () => {
  const packed = await packedFor(null)
  for (const name of [...CATALOG.flatMap(namesOf), '', 'absent', 'git\tgit', '__proto__', '\n'])
    expect(outline(unpackRecipe(packed, name)), name).toEqual(outline(builtInRecipe(name)))
})

test('an app has its own recipes whole, and of the others what keeps a probe harmless', async () => {
  const packed = await packedFor({ names: ['java', 'x86_64-linux-gnu-gcc-12'], words: new Set() })
  for (const name of ['java', 'gcc']) expect(outline(unpackRecipe(packed, name))).toEqual(outline(builtInRecipe(name)))
  expect(unpackRecipe(packed, 'pandoc')).toEqual({ name: 'pandoc' })
  for (const name of CATALOG.flatMap(namesOf).filter(builtInRecipe)) {
    const { downloads, standIn } = unpackRecipe(packed, name) ?? {}
    expect({ downloads, standIn }, name).toEqual({
      downloads: findRecipe(name, [])?.downloads,
      standIn: findRecipe(name, [])?.standIn,
    })
  }
})
