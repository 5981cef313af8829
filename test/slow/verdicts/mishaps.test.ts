import { dirname, join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { afterAll, expect, test } from 'vitest'
import which from 'which'
import { folder, link, write } from '../../support/files.ts'
import { run } from '../../support/run.ts'
import { MISHAPS, PROGRAMS } from './mishaps.ts'

const PATH = `/usr/bin:/bin:${dirname(process.execPath)}`
const fileOf = (name: string) => (name === 'node' ? process.execPath : which.sync(name, { path: PATH, nothrow: true }))
const counts = { comparisons: 0, failing: 0, passedAtFirst: 0, passedRemembered: 0, passedVerified: 0, refused: 0 }

/** An interpreter answers its version flag before it sets itself up, so `verify` is held against running a script too. */
const WORK: Record<string, string[]> = {
  node: ['-e', '0'],
  perl: ['-e', '1'],
  php: ['-r', '1;'],
  python3: ['-c', 'pass'],
  ruby: ['-e', '1'],
}

for (const { name, programs, env: added = {}, files = {} } of MISHAPS) {
  const names = programs.split(' ')
  test.skipIf(names.some((each) => !fileOf(each)))(name, async () => {
    const [fresh, used] = [1, 2].map(() => folder({ 'package.json': {}, 'node_modules/.keep': '', 'home/.keep': '' }))
    const healthy = (root: string) => ({ PATH, HOME: join(root, 'home') })
    const broken = (root: string) => ({
      ...healthy(root),
      ...JSON.parse(JSON.stringify(added).replaceAll('{root}', root)),
    })
    const specs = Object.fromEntries(names.map((each) => [each, { command: fileOf(each), timeout: 60_000 }]))
    const passing = async (root: string, env: object, verify = false) => {
      const { programs } = await resolvePrograms({ programs: specs, verify }, { root, cwd: root, argv: [], env })
      return names.filter((each) => programs[each].ok)
    }
    const failing = async (among: string[], argsOf: Record<string, string[]>) => {
      const ran = among.map((each) =>
        run(
          '/usr/bin/env',
          ['-i', ...Object.entries(broken(used)).map((pair) => pair.join('=')), fileOf(each), ...argsOf[each]],
          used,
          { stdin: 'ignore' },
        ),
      )
      const results = await Promise.all(ran)
      return among.filter((_, index) => results[index].exitCode !== 0)
    }

    for (const root of [fresh, used]) link(process.execPath, join(root, 'bin/node'))
    expect(await passing(used, healthy(used))).toEqual(names)
    for (const root of [fresh, used]) write(root, files)

    const fail = await failing(names, PROGRAMS)
    const work = names.filter((each) => !fail.includes(each))
    const failAtWork = await failing(
      work.filter((each) => each in WORK),
      WORK,
    )
    const atFirst = await passing(fresh, broken(fresh))
    const remembered = await passing(used, broken(used))
    const verified = await passing(used, broken(used), true)

    const wronglyPassed = (passed: string[]) => passed.filter((each) => fail.includes(each))
    counts.comparisons += names.length
    counts.failing += fail.length
    counts.passedAtFirst += wronglyPassed(atFirst).length
    counts.passedRemembered += wronglyPassed(remembered).length
    counts.passedVerified += wronglyPassed(verified).length
    counts.refused += work.filter((each) => !atFirst.includes(each)).length

    expect.soft(atFirst, 'at a first check').toEqual(work)
    expect.soft(verified, 'under verify').toEqual(work.filter((each) => !failAtWork.includes(each)))
    expect.soft(wronglyPassed(remembered), 'by a remembered answer').toEqual([])
  })
}

afterAll(() => console.info(counts))
