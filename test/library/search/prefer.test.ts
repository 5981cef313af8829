import { join, relative } from 'node:path'
import { findProgram, findProgramSync, findPrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, says, script } from '../../support/files.ts'

function machine(files: Record<string, string>, variables = {}) {
  const root = folder(files)
  return { root, cwd: root, env: { PATH: join(root, 'bin'), ...variables } }
}

const COPIES = {
  'bin/tool': says('tool 3.0'),
  'bin/tool-next': says('tool 5.0'),
  'old/tool': says('tool 1.0'),
  'new one/tool': says('tool 4.0'),
  'named/tool': says('tool 2.0'),
}

test.each([
  [['new one/tool'], '4.0', 'prefer'],
  [['tool-next'], '5.0', 'prefer'],
  [[undefined, '', ' ', 'absent/tool', 'absent', 'old', 'old/tool', 'new one/tool'], '4.0', 'prefer'],
  [['old/tool'], '2.0', 'environment'],
])('prefer: %j gives %s, though a variable names a copy', async (prefer, version, origin) => {
  const { cwd, env } = machine(COPIES, { PROGRAMS_TOOL: 'named/tool' })
  const spec = { version: '>=2', prefer }
  expect(await findProgram('tool', spec, { cwd, env })).toMatchObject({ version, origin })
  expect(findProgramSync('tool', spec, { cwd, env })).toMatchObject({ version, origin })
})

test('a preferred file that is another program is passed over', async () => {
  const { cwd, env } = machine({ 'bin/pandoc': says('pandoc 3.1'), 'bin/ffmpeg': says('ffmpeg version 6.1') })
  expect(await findProgram('ffmpeg', { prefer: ['pandoc'] }, { cwd, env })).toMatchObject({ version: '6.1' })
})

test('a failure lists what was preferred', async () => {
  const { root, cwd, env } = machine(COPIES)
  const error = await findProgram('tool', { version: '>=9', prefer: ['old/tool', 'gone/tool'] }, { cwd, env }).catch(
    (thrown) => thrown,
  )
  expect(error.message).toContain(`${root}/old/tool: version 1.0 does not satisfy`)
  expect(error.message).toContain(`${root}/gone/tool: it does not exist`)
})

test.each([{}, { anyOf: { saw: '*', axe: '*' } }])(
  'a failure of %j names each absent preference once',
  async (spec) => {
    const { root, cwd, env } = machine(COPIES)
    const { message } = await findProgram('saw', { ...spec, prefer: ['saw-next', 'gone/saw'] }, { cwd, env }).catch(
      (thrown) => thrown,
    )
    expect(message.match(/\S+: it (?:is not on PATH|does not exist)/g)).toEqual([
      'saw-next: it is not on PATH',
      `${root}/gone/saw: it does not exist`,
    ])
  },
)

test('a variable that names another program gives an entry with a warning', async () => {
  const files = { 'bin/pandoc': says('pandoc 3.1'), 'bin/ffmpeg': says('ffmpeg version 6.1') }
  const find = (FFMPEG: string) => {
    const { cwd, env } = machine(files, { FFMPEG })
    return findProgram('ffmpeg', { env: 'FFMPEG' }, { cwd, env })
  }
  expect((await find('pandoc')).warnings).toEqual([expect.stringContaining('it seems to be pandoc, not ffmpeg')])
  expect(await find('ffmpeg')).not.toHaveProperty('warnings')
})

test('findPrograms gives the preferred copies first, and reaches every source', async () => {
  const { root, cwd, env } = machine({
    ...COPIES,
    'bin/tool-7': says('tool 7.0'),
    'home/.local/bin/tool': says('tool 6.0'),
  })
  const prefer = ['new one/tool', 'tool']
  const found = await findPrograms('tool', { prefer }, { cwd, env: { ...env, HOME: join(root, 'home') } })
  expect(found.map(({ path, origin }) => [relative(root, path), origin])).toEqual([
    ['new one/tool', 'prefer'],
    ['bin/tool', 'prefer'],
    ['home/.local/bin/tool', 'usual place'],
    ['bin/tool-7', 'versioned name'],
  ])
})

test.each([
  { command: 'c/tool beta/bin/tool' },
  { command: 'c/tool beta/other' },
  { command: 'c/tool old copy/bin/other' },
  { command: 'c/tool - Copy/tool' },
  { prefer: ['c/tool beta'] },
])('%j is absent, and starts no program that a part of it names', async (spec) => {
  const { root, cwd, env } = machine({ 'c/tool': says('tool 1.0') })
  const entry = await findProgram('tool', { ...spec, version: false, optional: true }, { cwd, env })
  expect([entry.installed, callsOf(join(root, 'c/tool'))]).toEqual([false, []])
})

test('a path and a script are still a program with its words', async () => {
  const { cwd, env } = machine({
    'c/runner': script(
      'case "$1" in scripts/tool.x) echo "tool 2.5" ;; --version) echo "runner 1.0" ;; *) exit 2 ;; esac',
    ),
    'scripts/tool.x': '',
  })
  const entry = await findProgram('tool', { command: 'c/runner scripts/tool.x' }, { cwd, env })
  expect(entry).toMatchObject({ version: '2.5', args: ['scripts/tool.x'] })
})
