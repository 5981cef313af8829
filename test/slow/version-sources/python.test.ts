import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { agreed } from '../../library/version-sources/agree.ts'
import { folder, link, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'

const PYTHON = '/usr/bin/python3'
const code = (version: string) => `import helper\ndef main(): print('${version}')`
const metadata = (name: string, version: string, ...more: string[]) =>
  [`Name: ${name}`, `Version: ${version}`, ...more, '', 'Version: 0.1 is only prose.'].join('\n')

/** A real virtual environment with a package in it, as pip lays it out. */
function environment(...flags: string[]) {
  const root = folder()
  execFileSync(PYTHON, ['-m', 'venv', '--without-pip', ...flags, join(root, 'env')])
  const site = join(root, 'env/lib', readdirSync(join(root, 'env/lib'))[0], 'site-packages')
  const needs = [
    'helper>=1',
    'absent; extra == "all"',
    'colorama; sys_platform == "win32"',
    'old; python_version < "3.2"',
  ]
  write(site, {
    'yt_dlp/__init__.py': code('2025.01.05'),
    'yt_dlp-2025.1.5.dist-info/METADATA': metadata(
      'yt-dlp',
      '2025.1.5',
      ...needs.map((need) => `Requires-Dist: ${need}`),
    ),
    'yt_dlp-2025.1.5.dist-info/entry_points.txt': '[console_scripts]\nyt-dlp = yt_dlp:main\n',
    'helper.py': '',
    'helper-1.0.dist-info/METADATA': metadata('helper', '1.0'),
    'helper-1.0.dist-info/RECORD': 'helper.py,,\n',
  })
  const launcher = `#!${root}/env/bin/python3\nimport sys\nfrom yt_dlp import main\nif __name__ == '__main__':\n    sys.exit(main())\n`
  write(root, { 'env/bin/yt-dlp': launcher, 'other/yt_dlp.py': code('2020.02.02') })
  return { root, site, launcher, command: link(join(root, 'env/bin/yt-dlp'), join(root, 'bin/yt-dlp')) }
}

describe.skipIf(lacks(PYTHON))("a Python package's script", () => {
  test('is not started, and has its version as it prints it', async () => {
    const { root, command } = environment()
    expect(await agreed(root, command)).toBe('stated 2025.01.05')
    expect(await agreed(root, command, { PYTHONPATH: join(root, 'other') })).toBe('run 2020.02.02')
    expect(await agreed(root, command, { PYTHONHOME: root })).toBe('run fails')
  })

  const remove = (...path: string[]) => rmSync(join(...path), { recursive: true })
  test.each([
    ['its Python is gone', ({ root }) => remove(root, 'env/bin/python3'), 'fails'],
    ['its code is gone', ({ site }) => remove(site, 'yt_dlp'), 'fails'],
    ["a dependency's code is gone", ({ site }) => remove(site, 'helper.py'), 'fails'],
    [
      'a dependency is gone',
      ({ site }) => ['helper.py', 'helper-1.0.dist-info'].map((name) => remove(site, name)),
      'fails',
    ],
    ['the environment is no longer one', ({ root }) => remove(root, 'env/pyvenv.cfg'), ''],
    ['a module beside it comes first', ({ root }) => write(root, { 'env/bin/yt_dlp.py': code('2020.02.02') }), '2020'],
    [
      'a .pth file puts a folder first',
      ({ root, site }) => write(site, { 'a.pth': `import sys; sys.path.insert(0, '${root}/other')` }),
      '2020',
    ],
    [
      'an upgrade left old metadata',
      ({ site }) => write(site, { 'yt_dlp-2024.1.1.dist-info/METADATA': metadata('yt-dlp', '2024.1.1') }),
      '2025',
    ],
    [
      'it has been edited',
      ({ root, launcher }) => write(root, { 'env/bin/yt-dlp': launcher.replace('main())', "print('2019.1.1'))") }),
      '2019',
    ],
    [
      'it is installed as editable',
      ({ root, site }) => write(site, { 'a.pth': join(root, 'other') }) && remove(site, 'yt_dlp'),
      '2020',
    ],
  ])('is run when %s', async (_, change, expected) => {
    const made = environment()
    change(made)
    const answer = await agreed(made.root, made.command)
    // Without its environment, it may find the system's own copy.
    expect(answer).toMatch(expected ? `run ${expected}` : /^(?!.*2025\.01\.05)/)
  })
})

describe.skipIf(lacks('pyenv', PYTHON))("pyenv's shim", () => {
  /** The real pyenv, with a root of its own in which each version is a script that tells its name. */
  function pyenv(files: object) {
    const root = folder({ 'pyenv/version': '3.9.1\n', ...files })
    for (const version of ['3.9.1', '3.12.2', '3.12.10'])
      write(root, { [`pyenv/versions/${version}/bin/python3`]: `#!/bin/sh\necho Python ${version}` })
    const PATH = `${dirname(realProgram('pyenv'))}:/usr/bin:/bin`
    execFileSync('pyenv', ['rehash'], { env: { PATH, PYENV_ROOT: join(root, 'pyenv') } })
    return (env = {}) => agreed(join(root, 'app'), join(root, 'pyenv/shims/python3'), env)
  }

  test('is followed to the version that is chosen', async () => {
    expect(await pyenv({ 'app/package.json': {} })()).toBe('stated 3.9.1')
    const pinned = pyenv({ 'app/package.json': {}, '.python-version': '# ours\r\n3.12\r\n3.9.1\r\n' })
    expect(await pinned()).toBe('stated 3.12.10')
    expect(await pinned({ PYENV_VERSION: '3.12.2' })).toBe('stated 3.12.2')
    expect(await pinned({ PYENV_VERSION: '3.5.0' })).toMatch(/^run/)
  })

  test('is run when a hook may choose', async () => {
    const hooked = pyenv({ 'app/package.json': {}, 'pyenv/pyenv.d/version-name/mine.bash': 'PYENV_VERSION=3.12.2' })
    expect(await hooked()).toBe('run 3.12.2')
  })
})
