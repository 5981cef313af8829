import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram, findProgramSync } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, says } from '../../support/files.ts'
import { lacks, realProgram, repository } from '../../support/machine.ts'

const NU = join(repository, 'node_modules/.cache/shells/bin/nu')
const ADD = 'export PATH="$HOME/my tools:$PATH"\n'

function desktop(shell: string, profiles: Record<string, string>) {
  const home = folder({ 'my tools/tool': says('tool 2.0'), 'my tools/other': says('other 3.0'), ...profiles })
  const env = { HOME: home, PATH: '/usr/bin:/bin', SHELL: shell.startsWith('/') ? shell : (realProgram(shell) ?? '') }
  return { home, options: { env, loginShell: true } }
}

describe.each([
  ['bash', '.bash_profile', ADD],
  ['zsh', '.zshrc', ADD],
  ['zsh', '.zprofile', ADD],
  ['fish', '.config/fish/config.fish', 'status is-interactive; and set -x PATH "$HOME/my tools" $PATH\n'],
  ['tcsh', '.login', 'setenv PATH "$HOME/my tools:$PATH"\n'],
  ['tcsh', '.tcshrc', 'if (! $?prompt) exit\nsetenv PATH "$HOME/my tools:$PATH"\n'],
  [NU, '.config/nushell/config.nu', '$env.PATH = ($env.PATH | prepend $"($env.HOME)/my tools")\n'],
])('%s, with its %s', (shell, file, line) => {
  test.skipIf(lacks(shell)).each(Object.entries({ findProgram, findProgramSync }))(
    'tells its PATH to %s',
    async (_, find) => {
      const { home, options } = desktop(shell, { [file]: `echo 'Welcome back'\n${line}` })
      expect(await find('tool', '>=2', options)).toMatchObject({ path: `${home}/my tools/tool`, origin: 'login shell' })
    },
  )
})

describe('the login shell', () => {
  test('is started only when it is asked for and PATH has no copy, once, and in the home folder', async () => {
    const { home, options } = desktop('bash', { '.bash_profile': `pwd >> ~/starts\n${ADD}`, starts: '' })
    const starts = () => readFileSync(join(home, 'starts'), 'utf8')
    expect(await findProgram('tool', { optional: true }, { env: options.env })).toMatchObject({ ok: false })
    await findProgram('bash', '*', options)
    expect(starts()).toBe('')

    await Promise.all([findProgram('tool', '*', options), findProgram('other', '*', { ...options, cwd: folder() })])
    expect(findProgramSync('absent', { prefer: ['tool'] }, options).version).toBe('2.0')
    expect(starts()).toBe(`${home}\n`)
  })

  test.each([
    ['leaves a job that holds its output', `${ADD}sleep 100 &\n`],
    ['becomes another shell', `${ADD}case $- in *i*) exec /bin/sh ;; esac\n`],
    ['asks a question', `read answer\n${ADD}`],
    ['traces its commands', `set -xv\n${ADD}`],
  ])('is read though its profile %s', async (_, profile) => {
    for (const find of [findProgram, findProgramSync])
      expect((await find('tool', '*', desktop('bash', { '.bash_profile': profile }).options)).version).toBe('2.0')
  })

  test('that hangs is given up on, once, and the search goes on', async () => {
    const { options } = desktop('bash', { '.bash_profile': 'sleep 1000\n', '.local/bin/usual': says('1.0') })
    expect(await findProgram('usual', '*', options)).toMatchObject({ origin: 'usual place' })
    await expect(findProgram('tool', '*', options)).rejects.toThrow(/told no PATH: it gave no answer within \d+ ms/)
  })

  test('that does not exist is named', async () => {
    await expect(findProgram('tool', '*', desktop('/gone/sh', {}).options)).rejects.toThrow('/gone/sh: the login shell')
  })

  test('is still asked by one call after another was aborted', async () => {
    const { options } = desktop('bash', { '.bash_profile': `sleep 0.3\n${ADD}` })
    const aborted = findProgram('tool', '*', { ...options, signal: AbortSignal.timeout(100) })
    const kept = findProgram('other', '*', options)
    await expect(aborted).rejects.toMatchObject({ name: 'TimeoutError' })
    expect((await kept).version).toBe('3.0')
  })
})
