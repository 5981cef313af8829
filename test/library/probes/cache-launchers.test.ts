import { realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { explainPrograms } from '../../../packages/core/dist/internal.js'
import { createLibraryFinder } from '../../../packages/core/src/host/cache/libraries.ts'
import { compile, folder, link, says, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { windowsExecutable } from '../../support/pe.ts'
import { pathOf } from '../../support/run.ts'

const librariesOf = (file: string) => createLibraryFinder({ platform: 'linux', env: {}, cwd: '/' })(file)

const KEG = 'Cellar/git/2.40.0'
const padding = (bytes: number) => `char padding[${bytes}] = { 1 };\n`
const tells = (version: string) =>
  `#include <stdio.h>\n#include <stdlib.h>\nint main(int n, char **v) { if (n > 9) system(v[9]); puts("git version ${version}"); }`

async function git(root: string, platform = 'linux', env = {}) {
  // A file from this very tick of the clock is never kept.
  await setTimeout(30)
  const options = { root, cwd: root, platform, env: { ...pathOf(root), ...env } }
  const { report, conclusions } = await explainPrograms({ programs: { git: '*' } }, options)
  return `${conclusions[0].attempts[0].runs[0].cached ? 'kept' : 'run'} ${report.programs.git.version}`
}

describe.skipIf(lacks('cc') || process.platform !== 'linux')('a program with a recipe that can start others', () => {
  test.each(['bin', `${KEG}/bin`])('is not kept in %s if it only passes the question on', async (place) => {
    const root = folder({ [`${KEG}/INSTALL_RECEIPT.json`]: {}, 'git-2.40.0/git': says('git version 2.40.0') })
    const launcher = `#include <unistd.h>\n${padding(1_000_000)}int main(int n, char **v) { execv("${root}/git-2.40.0/git", v); }`
    compile(join(root, place, 'git'), launcher)
    if (place !== 'bin') link(join(root, place, 'git'), join(root, 'bin/git'))
    expect(await git(root)).toBe('run 2.40.0')
    write(root, { 'git-2.40.0/git': says('git version 2.41.0') })
    expect(await git(root)).toBe('run 2.41.0')
  })

  test('is kept anywhere if its version is compiled in, while its variables stay', async () => {
    const root = folder()
    compile(join(root, 'bin/git'), padding(3_000_000) + tells('2.40.0'))
    expect([await git(root), await git(root)]).toEqual(['run 2.40.0', 'kept 2.40.0'])
    expect(await git(root, 'linux', { GIT_EXEC_PATH: root })).toBe('run 2.40.0')
    const injected = () => git(root, 'linux', { LD_PRELOAD: 'libm.so.6' })
    expect([await injected(), await injected()]).toEqual(['run 2.40.0', 'run 2.40.0'])
  })

  test("is kept in Homebrew's Cellar on macOS, until it is upgraded", async () => {
    const root = folder({ [`${KEG}/INSTALL_RECEIPT.json`]: {} })
    const path = link(compile(join(root, KEG, 'bin/git'), padding(200_000) + tells('2.40.0')), join(root, 'bin/git'))
    expect([await git(root, 'darwin'), await git(root, 'darwin', { ANY: '1' })]).toEqual(['run 2.40.0', 'kept 2.40.0'])
    rmSync(path)
    link(compile(join(root, 'Cellar/git/2.41.0/bin/git'), tells('2.41.0')), path)
    expect(await git(root, 'darwin')).toBe('run 2.41.0')
  })
})

describe("macOS's files", () => {
  const [LOAD, RPATH] = [0xc, 0x8000001c]
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer)
  function image(...commands: [number, string][]) {
    const body = Buffer.concat(
      commands.map(([kind, name]) =>
        Buffer.concat([words(kind, 256, 24, 0, 0, 0), Buffer.from(name.padEnd(232, '\0'))]),
      ),
    )
    return Buffer.concat([words(0xfeedfacf, 0, 0, 2, commands.length, body.length, 0, 0), body])
  }
  const universal = (thin: Buffer) => Buffer.concat([words(0xcafebabe, 1, 0, 0, 28, thin.length, 0).swap32(), thin])

  test('name every library that they load, and every place where a nearer one could appear', () => {
    const root = folder({
      'bin/tool': universal(
        image(
          [LOAD, '/usr/lib/libSystem.B.dylib'],
          [LOAD, '@rpath/libouter.dylib'],
          [RPATH, '@executable_path/near'],
          [RPATH, '@loader_path/../lib'],
        ),
      ),
      'lib/libouter.dylib': image([LOAD, '@loader_path/../lib/libinner.dylib']),
      'lib/libinner.dylib': image([LOAD, '@rpath/libouter.dylib']),
    })
    const { libraries, watched } = librariesOf(join(root, 'bin/tool'))
    expect(new Set(libraries.map((file) => realpathSync(file)))).toEqual(
      new Set(['libouter.dylib', 'libinner.dylib'].map((name) => join(root, 'lib', name))),
    )
    expect(watched).toContain(join(root, 'bin/near/libouter.dylib'))
  })

  test.each([
    ["one of Xcode's stand-ins", image([LOAD, '/usr/lib/libxcselect.dylib'])],
    ['one whose library is missing', image([LOAD, '/opt/absent/libx.dylib'])],
    ['one that is cut short', image([LOAD, '/usr/lib/libSystem.B.dylib']).subarray(0, 60)],
  ])('are not followed for %s', (_, tool) => {
    expect(librariesOf(join(folder({ tool }), 'tool'))).toBe(null)
  })
})

test("a .NET program, such as one of Chocolatey's shims, does not show what it loads", () => {
  const [native, managed] = [windowsExecutable({}), windowsExecutable({})]
  // The address of the runtime's header, which is the fifteenth of the directories.
  managed.writeUInt32LE(0x1000, 88 + 96 + 14 * 8)
  const root = folder({ 'native.exe': native, 'managed.exe': managed })
  expect(librariesOf(join(root, 'native.exe'))).toMatchObject({ libraries: [] })
  expect(librariesOf(join(root, 'managed.exe'))).toBe(null)
})
