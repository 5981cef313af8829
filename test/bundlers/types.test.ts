import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { app, bundle } from '../support/bundlers.ts'
import { project, says, write } from '../support/files.ts'
import { cli } from '../support/run.ts'
import { typeErrors } from '../support/typescript.ts'

const CONFIG = {
  programs: {
    ffmpeg: '>=5',
    dot: { version: '>=2', optional: true },
    old: { onFail: 'warn' },
    tar: { types: { GNU: '>=1.30', BSD: '*' } },
    apache: { details: true },
  },
  libraries: { expat: '>=2', zlib: { optional: true } },
  settings: { jobs: { type: 'integer', default: 1 }, fonts: { type: 'strings' }, logo: { type: 'file' } },
}
const HEAD = `import programs, { paths, versions, libraries, settings } from 'virtual:programs'\n`

async function errorsOf(code: string) {
  const root = project({ 'programs.config.json': CONFIG, 'src/main.ts': HEAD + code })
  await cli(['types'], root)
  return typeErrors(root)
}

test('what the build guarantees, and what a check narrows, compiles', async () => {
  const code = `
    const texts: string[] = [programs.ffmpeg.path, paths.ffmpeg, ...settings.fonts]
    if (programs.dot.ok) texts.push(programs.dot.path, programs.dot.version)
    if (programs.old.installed) texts.push(programs.old.path)
    if (libraries.expat.ok) texts.push(libraries.expat.version)
    const type: 'GNU' | 'BSD' = programs.tar.type
    const numbers: (number | null)[] = [settings.jobs + 1, programs.apache.details.port]
    const open: (string | null)[] = [versions.dot, settings.logo, libraries.zlib.incDir]`
  expect(await errorsOf(code)).toBe('')
})

test('each mistake is a compile error', async () => {
  const mistakes = [
    'programs.ffmpge',
    'versions.absent',
    'settings.job',
    'libraries.expta',
    'programs.dot.path.length',
    'programs.old.path.length',
    'paths.dot.length',
    "programs.tar.type === 'gnu'",
    'programs.ffmpeg.details',
    'programs.apache.details.prot',
    'settings.jobs.length',
    'settings.logo.length',
  ]
  const lines = [...(await errorsOf(mistakes.join('\n'))).matchAll(/^src\/main\.ts\((\d+),/gm)].map(
    ([, line]) => mistakes[line - 2],
  )
  expect(lines).toEqual(mistakes)
})

test("a config is typed, and an inspector must have its category's fields", async () => {
  const root = project({
    'main.ts': `import { categories, defineCategory, defineConfig, defineInspector, inspect, loadSettings } from 'unplugin-programs/core'
      const queue = defineCategory<{ port: number }>('queue', { port: true })
      const good = defineInspector({ key: 'a', category: queue, fields: { port: async ({ run }) => (await run(['-p'])).exitCode, more: () => 'x' } })
      const plain = defineInspector({ key: 'b', category: categories.lib, fields: { incDir: ({ executable }) => executable } })
      defineConfig({ inspectors: [good, plain], programs: { a: { fetch: async (path, { run }) => (await run(['-v'])).stdout } } })
      const port: number | null = (await inspect('apache')).port
      await using settings = await loadSettings()
      // @ts-expect-error
      defineInspector({ key: 'a', category: queue, fields: {} })
      // @ts-expect-error
      defineInspector({ key: 'a', category: queue })
      // @ts-expect-error
      defineInspector({ key: 'a', category: categories.httpd, fields: { port: () => 80 } })
      // @ts-expect-error
      defineInspector({ key: 'a', category: queue, fields: { port: () => 'eighty' } })
      // @ts-expect-error
      defineConfig({ programs: { a: { version: '1', optinal: true } } })
      // @ts-expect-error
      defineConfig({ program: {} })`,
  })
  expect(await typeErrors(root)).toBe('')
})

test('the plugin writes what the command writes, with nothing of this machine, and only when it changes', async () => {
  const root = app({}, { 'programs.config.json': { programs: { tool: '*' } }, 'bin/tool': says('tool 2.5') })
  const file = join(root, 'virtual-programs.d.ts')
  await bundle(root, 'esbuild')
  const written = statSync(file).mtimeMs
  expect(readFileSync(file, 'utf8')).not.toMatch(/2\.5|bin\/tool/)
  expect([(await cli(['types'], root)).stdout, statSync(file).mtimeMs]).toEqual([`${file} is up to date`, written])

  write(root, { 'programs.config.json': { programs: { other: { optional: true } } } })
  await bundle(root, 'esbuild')
  expect(readFileSync(file, 'utf8')).toContain('"other"')
})

test('dts: false writes none', async () => {
  const root = app({ dts: false, programs: { sh: { version: false } } })
  expect([(await bundle(root, 'esbuild')).errors, existsSync(join(root, 'virtual-programs.d.ts'))]).toEqual([[], false])
})

test("the plugin fits Vite's own types, and a mistyped option does not compile", async () => {
  const root = project({
    'vite.config.ts': `import programs from 'unplugin-programs/vite'
      import { defineConfig } from 'vite'
      export default defineConfig({ plugins: [programs(), programs({ resolve: 'runtime', programs: { a: { optional: true } } })] })
      // @ts-expect-error
      programs({ resolve: 'later' })`,
  })
  expect(await typeErrors(root, { skipLibCheck: true })).toBe('')
})
