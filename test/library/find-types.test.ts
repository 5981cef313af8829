import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, project, write } from '../support/files.ts'
import { repository } from '../support/machine.ts'
import { node } from '../support/run.ts'
import { typeErrors } from '../support/typescript.ts'

const USE = `
  export const path: string = findProgramSync('git', '>=2').path
  const maybe = findProgramSync('git', { optional: true, prefer: [undefined, 'git'] })
  export const told: string = maybe.ok ? maybe.path : maybe.reason
  // @ts-expect-error: it may not have been found
  export const unsure: string = maybe.path`

function library(extensions: string[]) {
  const root = project()
  link(join(repository, 'packages/find'), join(root, 'node_modules/@unplugin-programs/find'))
  for (const extension of extensions) {
    write(root, {
      [`find.${extension}`]: `import { findProgramSync } from '@unplugin-programs/find'${USE}`,
      [`core.${extension}`]: `import { findProgramSync } from 'unplugin-programs/core'${USE}`,
    })
  }
  return root
}

test.for([
  ['node10', 'commonjs', ['ts']],
  ['node16', 'node16', ['cts', 'mts']],
  ['bundler', 'esnext', ['ts']],
])("the types hold in TypeScript 5.0 under %s, without the DOM's or Node's", async ([resolution, module, kinds]) => {
  const root = library(kinds)
  const plain = { strict: true, noEmit: true, skipDefaultLibCheck: true, target: 'es2019', lib: ['es2019'], types: [] }
  write(root, { 'tsconfig.json': { compilerOptions: { ...plain, module, moduleResolution: resolution } } })
  const { all, exitCode } = await node([join(repository, 'test/node_modules/typescript-5/bin/tsc')], root)
  expect([all, exitCode]).toEqual(['', 0])
})

test("a command line spreads into each of Node's calls, and our globals agree with Node's and the DOM's", async () => {
  const root = library(['mts'])
  write(root, {
    'start.mts': `import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process'
      import { commandLine, findProgram } from '@unplugin-programs/find'
      const line = commandLine(await findProgram('git', '*', { env: process.env, signal: AbortSignal.timeout(1) }))
      spawn(...line).stdout.resume()
      spawnSync(...line)
      execFile(...line, (_, stdout) => stdout.trim())
      execFileSync(...line)`,
  })
  const typeRoots = [join(repository, 'test/node_modules/@types')]
  expect(await typeErrors(root, { lib: ['esnext', 'dom'], types: ['node'], typeRoots })).toBe('')
})
