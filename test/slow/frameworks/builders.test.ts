import { describe, expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { expectFailure, must, timesIn } from './commands.ts'
import { absent, needs, pasted, RUN, site, TYPED, WARNED } from './site.ts'

const MAIN = `${RUN}\nconsole.log(run())`
const tsconfig = (...include: string[]) => ({ include, compilerOptions: { module: 'preserve', types: [] } })
const LIBRARY = { 'src/index.ts': `// @ts-nocheck\n${MAIN}`, 'src/typed.ts': TYPED, 'tsconfig.json': tsconfig('src') }

const BUILDERS = [
  { name: 'tsup', files: LIBRARY, build: 'tsup', outputs: ['dist/index.js', 'dist/index.cjs'] },
  { name: 'tsdown', files: LIBRARY, build: 'tsdown', outputs: ['dist/index.mjs', 'dist/index.cjs'] },
  { name: 'Rsbuild', files: LIBRARY, build: 'rsbuild build', outputs: ['dist/index.js'] },
  {
    name: 'electron-vite',
    files: {
      'src/main/index.js': MAIN,
      'src/preload/index.js': MAIN,
      'src/main/typed.ts': TYPED,
      'src/renderer/src/typed.ts': TYPED,
      // What its templates include.
      'tsconfig.json': tsconfig('src/main/**/*', 'src/preload/**/*'),
      'tsconfig.web.json': tsconfig('src/renderer/src/**/*', 'src/preload/*.d.ts'),
    },
    build: 'electron-vite build',
    outputs: ['out/main/index.js', 'out/preload/index.mjs'],
  },
]

describe.skipIf(absent).each(BUILDERS)('$name', ({ name, files, build, outputs }) => {
  test('fails once, warns once, has the types, and runs the program', async () => {
    const root = site({ ...pasted(name), ...files, ...needs('>=3') })
    await expectFailure(root, build)
    const log = await must(write(root, WARNED), build)
    expect(timesIn(log), log).toBe(1)
    for (const output of outputs) expect(await must(root, `node ${output}`)).toBe('ran tool 2.5')
    for (const file of Object.keys(files).filter((each) => each.startsWith('tsconfig')))
      await must(root, `tsc --noEmit -p ${file}`)
  })
})

test.skipIf(absent)("Rsbuild's environments share one message", async () => {
  const root = site({
    'rsbuild.config.js': `import programs from 'unplugin-programs/rspack'
      export default { environments: { web: {}, node: { output: { target: 'node' } } }, tools: { rspack: { plugins: [programs()] } } }`,
    'src/index.js': `import { versions } from 'virtual:programs'\nconsole.log(versions)`,
    ...needs('>=3'),
  })
  await expectFailure(root, 'rsbuild build')
  expect(timesIn(await must(write(root, WARNED), 'rsbuild build'))).toBe(1)
})
