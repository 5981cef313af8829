import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, script } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

test("under a name that is not ASCII, a probe has the user's encoding and still speaks English", async () => {
  const root = folder({ 'é/tool': script('env > seen; echo 1.0') })
  await check(root, { tool: { dirs: ['é'] } }, { env: { LC_ALL: 'de_DE.UTF-8' } })
  const seen = readFileSync(join(root, 'seen'), 'utf8').split('\n')
  expect(seen.filter((line) => /^LC_(?:ALL|CTYPE|MESSAGES)=/.test(line)).sort()).toEqual([
    'LC_CTYPE=de_DE.UTF-8',
    'LC_MESSAGES=C',
  ])
})

test.skipIf(lacks('javac') || process.platform !== 'linux')(
  'a JVM tool that a wrapper starts from such a folder works for us where it works for the user',
  async () => {
    const root = folder({
      'é/Main.java': 'class Main { public static void main(String[] args) { System.out.println("tool 2.1"); } }',
      'bin/tool': script(`exec '${realProgram('java')}' -cp é Main`),
    })
    await run('javac', ['é/Main.java'], root, { env: { LC_ALL: 'C.UTF-8' } })
    expect((await check(root, { tool: '2' }, { env: { LANG: 'C.UTF-8' } })).problems).toEqual([])
    expect((await check(root, { tool: '2' }, { env: { LANG: 'C' } })).problems[0].code).toBe('not-runnable')
  },
)
