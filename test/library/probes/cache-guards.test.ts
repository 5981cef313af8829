import { linkSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compile, folder, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check } from '../../support/run.ts'
import { cached, remembered } from '../version-sources/agree.ts'

describe.skipIf(lacks('cc') || process.platform !== 'linux')('a native program', () => {
  const CHOOSES = '#include <stdio.h>\nint main() { puts(fopen("new", "r") ? "tool 2.0" : "tool 1.0"); }'

  test('is not kept once it has a second name, as a shim does', async () => {
    const root = folder()
    const tool = compile(join(root, 'bin/tool'), CHOOSES)
    expect(await remembered(root, tool)).toBe('1.0')
    linkSync(tool, join(root, 'bin/manager'))
    expect(await cached(root, tool)).toBe('run 1.0')
    expect(await cached(write(root, { new: '' }), tool)).toBe('run 2.0')
  })

  test.each(['.toolrc', '.toolconfig', '.config/tool/config'])('is run again once ~/%s is there', async (file) => {
    const root = folder()
    const tool = compile(join(root, 'bin/tool'), CHOOSES.replace('new', `home/${file}`))
    expect(await remembered(root, tool)).toBe('1.0')
    expect(await cached(write(root, { [`home/${file}`]: '' }), tool)).toBe('run 2.0')
  })

  test.skipIf(lacks('/usr/bin/batcat'))('is run again for a variable that is named after its recipe', async () => {
    const root = folder()
    await remembered(root, '/usr/bin/batcat')
    expect(await cached(root, '/usr/bin/batcat', { BAT_OPTS: '--nope' })).toBe('run fails')
  })

  test('is no longer taken from the cache once a recipe forbids it', async () => {
    const root = folder()
    const tool = compile(join(root, 'bin/tool'), CHOOSES)
    expect(await remembered(root, tool)).toBe('1.0')
    const recipes = [{ name: 'tool', cacheable: false }]
    expect(await cached(write(root, { new: '' }), tool, {}, { recipes })).toBe('run 2.0')
  })

  test.each([
    ['replaced', 'lib', 'rename("next/libtool.so", "lib/libtool.so")'],
    ['removed', 'next', 'remove("lib/libtool.so")'],
  ])('is not kept if its library is %s while it runs', async (_, fallback, change) => {
    const root = folder()
    for (const [place, version] of Object.entries({ lib: '1.0', next: '2.0' })) {
      const source = `char since[] = "since 1.0"; const char *banner() { return "tool ${version}"; }`
      compile(join(root, place, 'libtool.so'), source, '-shared', '-fPIC')
    }
    const source = `#include <stdio.h>\nconst char *banner(); int main() { puts(banner()); ${change}; }`
    const flags = [`-L${root}/lib`, '-ltool', `-Wl,-rpath,${root}/lib:${root}/${fallback}`]
    const tool = compile(join(root, 'bin/tool'), source, ...flags)
    expect([await cached(root, tool), await cached(root, tool)]).toEqual(['run 1.0', 'run 2.0'])
  })
})

describe("a script with a recipe's watch", () => {
  function project(
    watch: object,
    body = 'echo "tool $(cat ../.toolrc ../home/tools/*/version 2>/dev/null || :)$TOOL_PIN"',
  ) {
    const root = folder({ 'app/package.json': {}, 'bin/tool': script(body), 'home/tools/a/version': '1.0' })
    const config = { recipes: [{ name: 'tool', watch }] }
    const ask = (env = {}) =>
      cached(join(root, 'app'), join(root, 'bin/tool'), { HOME: `${root}/home`, ...env }, config)
    return { root, ask }
  }

  test('is run again when a file comes, changes or goes, above the project or under a wildcard', async () => {
    const { root, ask } = project({ files: ['.toolrc', '~/tools/*/version', '$UNSET/version'] })
    expect([await ask(), await ask()]).toEqual(['run 1.0', 'kept 1.0'])
    write(root, { 'home/tools/a/version': '2.0' })
    expect(await ask()).toBe('run 2.0')
    write(root, { 'home/tools/b/version': '.1' })
    expect(await ask()).toBe('run 2.0.1')
    write(root, { '.toolrc': '3' })
    expect(await ask()).toBe('run 32.0.1')
    rmSync(join(root, '.toolrc'))
    expect([await ask(), await ask()]).toEqual(['run 2.0.1', 'kept 2.0.1'])
  })

  test('depends on every variable, unless the recipe names some', async () => {
    const [all, some] = [project({}), project({ variables: ['PIN'] })]
    expect([await all.ask(), await all.ask({ ANY: '1' })]).toEqual(['run 1.0', 'run 1.0'])
    const answers = [await some.ask(), await some.ask({ ANY: '1' }), await some.ask({ PINNED: '1' })]
    expect([...answers, await some.ask({ TOOL_PIN: '.5' })]).toEqual(['run 1.0', 'kept 1.0', 'run 1.0', 'run 1.0.5'])
  })

  test('is not kept if a file comes while it runs', async () => {
    const { root, ask } = project(
      { files: ['.toolrc'] },
      '[ -e ../once ] && echo tool 1.0 || { touch ../once ../.toolrc; echo tool 2.0; }',
    )
    expect(await ask()).toBe('run 2.0')
    rmSync(join(root, '.toolrc'))
    expect(await ask()).toBe('run 1.0')
  })

  test.each([
    ['starts a script', { programs: ['tool'] }],
    ['starts a program that is absent', { programs: ['absent'] }],
    ['gives another answer than the one named', { answer: 'tool 3.0' }],
    ['has a function that throws', () => JSON.parse('')],
  ])('is not kept if it %s', async (_, watch) => {
    const { root, ask } = project(watch)
    const env = { PATH: `${root}/bin:/usr/bin:/bin` }
    expect([await ask(env), await ask(env)]).toEqual(['run 1.0', 'run 1.0'])
  })

  test('is refused with a field that it does not have', async () => {
    const recipes = [{ name: 'tool', watch: { file: ['.toolrc'] } }]
    await expect(check(folder(), { tool: '*' }, { recipes })).rejects.toThrow(/watch.*files/s)
  })
})
