import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, link, says } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { check } from '../../support/run.ts'

const PERL = 'This is perl 5, version 36, subversion 0 (v5.36.0)'

async function overridden(key: string, path: string, spec: object = {}) {
  const report = await check(folder(), { [key]: { ...spec, env: 'IT' } }, { env: { IT: path } })
  expect(report.ok).toBe(true)
  return report.problems
}

const file = (name: string, banner: string) => join(folder({ [name]: says(banner) }), name)

test.skipIf(lacks('perl'))('the real perl in the place of python passes with a warning', async () => {
  const problems = await overridden('python', realProgram('perl'), { version: '>=3.9' })
  expect(problems).toMatchObject([{ code: 'wrong-type', severity: 'warning' }])
  expect(problems[0].message).toContain('it seems to be perl, not python')
})

test.each([
  ['python', 'node', 'v20.11.0'],
  ['python', 'pip3', 'pip 24.0 from /usr/lib/python3/dist-packages/pip (python 3.11)'],
  ['python', 'run.sh', PERL],
  ['go', 'cargo', 'cargo 1.80.0'],
  ['make', 'tar', 'tar (GNU tar) 1.35'],
  ['ffmpeg', 'frobnicate', 'frobnicate 7.0'],
  ['frobnicate', 'perl', PERL],
])('%s pointed at %s is warned of', async (key, name, banner) => {
  expect(await overridden(key, file(name, banner))).toMatchObject([{ code: 'wrong-type', severity: 'warning' }])
})

test('so is a link of the right name', async () => {
  const path = link(file('perl5.36', PERL), join(folder(), 'python'))
  expect(await overridden('python', path)).toMatchObject([{ code: 'wrong-type' }])
})

test.each([
  ['python', 'python3.12', 'Python 3.12.1'],
  ['python', 'interpreter', 'Python 3.12.1'],
  ['node', 'wrapper.sh', 'v20.11.0'],
  ['hg', 'scm', 'Mercurial Distributed SCM (version 6.3.2)'],
  ['mvn', 'build', 'Apache Maven 3.9.6'],
  ['make', 'gmake', 'GNU Make 4.3'],
  ['cc', 'clang-15', 'Debian clang version 15.0.6'],
  ['mpicc', 'mpicc', 'gcc (GCC) 12.2.0'],
  ['docker', 'podman', 'podman version 5.2.0'],
  ['editor', 'vim', 'VIM - Vi IMproved 9.0'],
  ['frobnicate', 'other', 'other 2.0'],
])('%s pointed at %s is not', async (key, name, banner) => {
  expect(await overridden(key, file(name, banner))).toEqual([])
})

test("the warning's advice silences it", async () => {
  const path = file('perl', PERL)
  expect((await overridden('python', path))[0].message.replace(/\s+/g, ' ')).toContain("command: ['python', 'perl']")
  expect(await overridden('python', path, { command: ['python', 'perl'] })).toEqual([])
})
