import { expect, test } from 'vitest'
import { project } from '../../support/files.ts'
import { cli } from '../../support/run.ts'
import { typeErrors } from '../../support/typescript.ts'

test("under a user's own inspector, a built-in key does not promise the built-in fields", async () => {
  const lines = {
    "const a: string | null = (await inspect('postgres', { inspectors })).moduleDir": 'compiles',
    "const b: number | null = (await inspect('apache', options)).port": 'compiles',
    "const c: number | null = (await inspect('apache')).port": 'compiles',
    'const d: string | null = programs.psql.details.moduleDir': 'compiles',
    'const e: string | null = programs.apache.details.version': 'compiles',
    'const f: number | null = programs.apache.details.port': 'fails',
    "const g: number | null = (await inspect('httpd', { inspectors })).port": 'fails',
    "const h: number | null = (await inspect('apache', { inspectors: [{ key: 'apache', fields: { port: ({ env }) => env.PORT } }] })).port":
      'fails',
  }
  const root = project({
    'programs.config.ts': `import { defineInspector } from 'unplugin-programs/core'
      export const inspectors = [defineInspector({ key: 'apache', aliases: ['httpd'], fields: { port: () => 'http' } })]
      export default { inspectors, programs: { apache: { details: true }, psql: { details: true } } }`,
    'main.ts': [
      `import programs from 'virtual:programs'; import { inspect, type InspectOptions } from 'unplugin-programs/core'`,
      `import { inspectors } from './programs.config.js'; declare const options: InspectOptions`,
      ...Object.keys(lines),
    ].join('\n'),
  })
  await cli(['types'], root)
  const errors = await typeErrors(root)
  const results = Object.keys(lines).map((line, index) => [
    line,
    errors.includes(`main.ts(${index + 3},7): error TS2322`) ? 'fails' : 'compiles',
  ])
  expect([Object.fromEntries(results), errors.match(/error TS/g).length], errors).toEqual([lines, 3])
})
