import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cached, remembered } from '../../library/version-sources/agree.ts'
import { compile, folder, link, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'

const PYTHON = '/usr/bin/python3'
const UNWRITTEN = { PYTHONDONTWRITEBYTECODE: '1' }
const code = (version: string) => `from click.core import echo\ndef main(): echo('black, ${version}')`
const launcher = (python: string) =>
  `#!${python}\nimport sys\nfrom black import main\nif __name__ == '__main__':\n    sys.exit(main())\n`
const remove = (...path: string[]) => rmSync(join(...path), { recursive: true })

/** A real virtual environment with a package and its dependency in it, as pip lays them out. */
function environment(root = folder(), name = 'env') {
  const prefix = join(root, name)
  execFileSync(PYTHON, ['-m', 'venv', '--without-pip', prefix])
  const site = join(prefix, 'lib', readdirSync(join(prefix, 'lib'))[0], 'site-packages')
  write(site, { 'black/__init__.py': code('22.1.0'), 'click/__init__.py': '', 'click/core.py': 'echo = print' })
  write(prefix, { 'bin/black': launcher(`${prefix}/bin/python3`) })
  return { root: write(root, { 'other/black.py': code('20.2.2') }), site, command: join(prefix, 'bin/black') }
}

describe.skipIf(lacks(PYTHON))("a Python package's command", () => {
  test.each([
    ['its Python is gone', ({ root }) => remove(root, 'env/bin/python3'), 'fails'],
    ['its code is gone', ({ site }) => remove(site, 'black'), 'fails'],
    ['it is upgraded', ({ site }) => write(site, { 'black/__init__.py': code('23.1.0') }), '23.1.0'],
    ['a dependency is gone', ({ site }) => remove(site, 'click'), 'fails'],
    ['a dependency has changed', ({ site }) => write(site, { 'click/core.py': 'ecco = print' }), 'fails'],
    ['the environment is no longer one', ({ root }) => remove(root, 'env/pyvenv.cfg'), '(?!22.1.0)'],
    ['a module beside it comes first', ({ root }) => write(root, { 'env/bin/black.py': code('20.2.2') }), '20.2.2'],
    [
      'a .pth file puts a folder first',
      ({ root, site }) => write(site, { 'a.pth': `import sys; sys.path.insert(0, '${root}/other')` }),
      '20.2.2',
    ],
    ['it has been edited', ({ root }) => write(root, { 'env/bin/black': '#!/bin/sh\necho 19.1.1' }), '19.1.1'],
  ])('is remembered until %s', async (_, change, expected) => {
    const made = environment()
    expect(await remembered(made.root, made.command, UNWRITTEN)).toBe('22.1.0')
    change(made)
    expect(await cached(made.root, made.command, UNWRITTEN)).toMatch(new RegExp(`^run ${expected}`))
  })

  test('is always run under PYTHONPATH, and from a source folder', async () => {
    const { root, site, command } = environment()
    const twice = async (env = {}) => [await cached(root, command, env), await cached(root, command, env)]
    expect(await twice({ ...UNWRITTEN, PYTHONPATH: join(root, 'other') })).toEqual(['run 20.2.2', 'run 20.2.2'])
    remove(write(site, { 'a.pth': join(root, 'other') }), 'black')
    expect(await twice(UNWRITTEN)).toEqual(['run 20.2.2', 'run 20.2.2'])
  })
})

describe.skipIf(lacks(PYTHON, '/usr/lib/python3/dist-packages/pip'))('the real pip', () => {
  test('is remembered until a variable, its settings or its Python stop it', async () => {
    const { root, site } = environment()
    cpSync('/usr/lib/python3/dist-packages/pip', join(site, 'pip'), { recursive: true, preserveTimestamps: true })
    const text = launcher(`${root}/env/bin/python3`).replace('from black', 'from pip._internal.cli.main')
    const pip = join(write(root, { 'env/bin/pip': text }), 'env/bin/pip')
    await remembered(root, pip, UNWRITTEN)
    expect(await cached(root, pip, { ...UNWRITTEN, PIP_TIMEOUT: '10s' })).toBe('run fails')
    for (const file of ['home/.config/pip/pip.conf', 'env/pip.conf']) {
      expect(await cached(write(root, { [file]: '[global]\ntimeout = 10s' }), pip, UNWRITTEN)).toBe('run fails')
      remove(root, file)
    }
    remove(root, 'env/bin/python3')
    link('/bin/false', join(root, 'env/bin/python3'))
    expect(await cached(root, pip, UNWRITTEN)).toBe('run fails')
  })
})

describe.skipIf(lacks('pyenv', 'cc', PYTHON))("pyenv's shim", () => {
  /** Has the real pyenv write its shims into a root of its own. */
  function shimsIn(root: string) {
    const PATH = `${dirname(realProgram('pyenv'))}:/usr/bin:/bin`
    execFileSync('pyenv', ['rehash'], { env: { PATH, PYENV_ROOT: join(root, 'pyenv') } })
    return (name: string, env = {}) =>
      cached(join(root, 'app'), join(root, 'pyenv/shims', name), { ...UNWRITTEN, ...env })
  }

  test('for Python is run again after each switch', async () => {
    const root = folder({ 'pyenv/version': '3.9.1\n', 'app/package.json': {} })
    const install = (version: string) =>
      compile(
        join(root, `pyenv/versions/${version}/bin/python3`),
        `int puts(const char *); int main() { puts("Python ${version}"); }`,
      )
    for (const version of ['3.9.1', '3.12.2']) install(version)
    const ask = shimsIn(root)
    const after = (files: object) => write(root, files) && ask('python3')
    expect([await ask('python3'), await ask('python3', { ANY: '1' })]).toEqual(['run 3.9.1', 'kept 3.9.1'])
    expect(await after({ 'pyenv/version': '3.12.2\n' })).toBe('run 3.12.2')
    expect(await after({ '.python-version': '3.9.1\n' })).toBe('run 3.9.1')
    expect(await after({ 'app/.python-version': '3.12\n' })).toBe('run 3.12.2')
    install('3.12.10')
    expect(await ask('python3')).toBe('run 3.12.10')
    expect(await ask('python3', { PYENV_VERSION: '3.12.2' })).toBe('run 3.12.2')
    expect(await after({ 'pyenv/pyenv.d/version-name/mine.bash': 'PYENV_VERSION=3.9.1' })).toBe('run 3.9.1')
  })

  test("for a package's command sees the packages of the version that is chosen", async () => {
    const { root, site } = environment(
      folder({ 'pyenv/version': 'tools\n', 'app/package.json': {} }),
      'pyenv/versions/tools',
    )
    const ask = shimsIn(root)
    expect([await ask('black'), await ask('black')]).toEqual(['run 22.1.0', 'kept 22.1.0'])
    write(site, { 'click/core.py': '' })
    expect(await ask('black')).toBe('run fails')
  })
})
