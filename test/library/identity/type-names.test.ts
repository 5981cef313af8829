import { expect, test } from 'vitest'
import { folder, says } from '../../support/files.ts'
import { check } from '../../support/run.ts'

test.each(['AppleClang', 'apple-clang', 'APPLE_CLANG'])("%s names the recipe's Apple clang", async (name) => {
  const entry = async (banner: string) =>
    (await check(folder({ 'bin/cc': says(banner) }), { cc: { command: 'bin/cc', types: { [name]: '>=10' } } })).programs
      .cc
  // This banner holds neither spelling, so only the recipe can tell.
  expect(await entry('Apple LLVM version 10.0.1 (clang-1001.0.46.4)')).toMatchObject({
    ok: true,
    version: '10.0.1',
    type: name,
  })
  expect((await entry('clang version 15.0.0')).ok).toBe(false)
})
