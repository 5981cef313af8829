import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { folder, project } from '../support/files.ts'
import { bin, node, run } from '../support/run.ts'

test('a check that needs none of them loads no execa, TypeScript loader, prompts, settings or inspectors', async () => {
  const root = project({
    'hooks.js': `import { appendFileSync } from 'node:fs'\nexport const load = (url, context, next) => (appendFileSync('loaded', url + '\\n'), next(url, context))`,
    'main.js': `import { readFileSync } from 'node:fs'
      import { register } from 'node:module'
      register('./hooks.js', import.meta.url)
      const { resolvePrograms } = await import('unplugin-programs/core')
      await resolvePrograms({ programs: { node: { command: process.execPath } } })
      console.log(readFileSync('loaded', 'utf8'))`,
  })
  const loaded = (await node(['main.js'], root)).stdout.match(/^file:.*/gm)
  const code = loaded.map((url) => readFileSync(new URL(url), 'utf8')).join('\n')
  const marks = ['function* judgeCopy', 'createExeca', '@clack/prompts', 'SettingsStore = class', '--pkglibdir']
  expect([marks.filter((mark) => code.includes(mark)), loaded.filter((url) => url.includes('jiti'))]).toEqual([
    [marks[0]],
    [],
  ])
})

test('a reader that closes the pipe early, or is slow, is no failure', async () => {
  const programs = Object.fromEntries(
    Array.from({ length: 1500 }, (_, index) => [`p${index}`, { command: 'sh', version: false }]),
  )
  const root = folder({ 'programs.config.json': { programs } })
  const piped = (reader: string) =>
    run('/bin/sh', ['-c', `{ "$@"; echo $? >&2; } | { ${reader}; }`, 'sh', process.execPath, bin, '--json'], root)
  expect(await piped('head -n 1')).toMatchObject({ stdout: '{', stderr: '0' })
  expect(Object.keys(JSON.parse((await piped('sleep 1; cat')).stdout).programs)).toHaveLength(1500)
})

test('a Node that is too old is told so, with no stack', async () => {
  const root = folder({ 'old.cjs': 'delete process.getBuiltinModule' })
  const { exitCode, all } = await node(['--require', './old.cjs', bin, 'check', 'git'], root)
  expect([exitCode, all]).toEqual([2, expect.stringMatching(/^programs needs Node 20.19 or later, but .*$/)])
})
