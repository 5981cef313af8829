import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { callsOf, compile, folder, link, says, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check, cli, cliJson, pathOf } from '../../support/run.ts'
import { unprivilegedCli } from '../../support/unprivileged.ts'

const COUNT = 'FILE *log = fopen("tool.calls", "a"); if (log) fputs("run\\n", log);'
const native = (file: string, version: string, status = 0) =>
  compile(file, `#include <stdio.h>\nint main() { ${COUNT} puts("tool ${version}"); return ${status}; }`)
const runs = (root: string) => callsOf(join(root, 'tool')).length
/** The files that hold an answer. */
const entries = (root: string) => {
  const cache = join(root, 'node_modules/.cache/unplugin-programs/probes')
  const files = existsSync(cache) ? readdirSync(cache).map((name) => join(cache, name)) : []
  return files.filter((file) => !readFileSync(file, 'utf8').includes('"output":null'))
}

/** The version through the cache, which must be the one without it. */
async function version(root: string, env = {}) {
  // A file from this very tick of the clock is never kept.
  await setTimeout(30)
  const cached = await check(root, { tool: '*' }, { env })
  expect(cached).toEqual(await check(root, { tool: '*' }, { env, cache: false }))
  return cached.programs.tool.version
}

async function warm(root: string, env = {}) {
  const found = await version(root, env)
  expect(entries(root)).toHaveLength(1)
  return found
}

describe.skipIf(lacks('cc') || process.platform !== 'linux')('the probe cache', () => {
  test('spares the second run, and why says so', async () => {
    const root = folder({ 'package.json': {} })
    native(join(root, 'bin/tool'), '1.0')
    const why = async (...flags: string[]) => (await cli(['why', 'tool', ...flags], root, { env: pathOf(root) })).stdout
    expect([await why(), runs(root)]).toEqual([expect.stringContaining('(exit status 0)'), 1])
    expect([await why(), runs(root)]).toEqual([expect.stringContaining('(from the cache)'), 1])
    expect([await why('--no-cache'), runs(root)]).toEqual([expect.stringContaining('(exit status 0)'), 2])
  })

  test('makes no node_modules outside a project', async () => {
    const root = folder()
    native(join(root, 'bin/tool'), '1.0')
    expect((await cli(['tool'], root, { env: pathOf(root) })).exitCode).toBe(0)
    expect(existsSync(join(root, 'node_modules'))).toBe(false)
  })

  test('sees a file rewritten with the same size and mtime', async () => {
    const root = folder()
    const [file, next] = [native(join(root, 'bin/tool'), '1.0'), native(join(root, 'next'), '2.0')]
    execFileSync('touch', ['-r', file, next])
    const facts = () => [statSync(file).ino, statSync(file).size, statSync(file).mtimeMs]
    const before = facts()
    expect(await warm(root)).toBe('1.0')
    writeFileSync(file, readFileSync(next))
    execFileSync('touch', ['-r', next, file])
    expect([facts(), await version(root)]).toEqual([before, '2.0'])
  })

  test('sees a moved symlink, and a new copy earlier on PATH', async () => {
    const root = folder()
    const env = pathOf(root, 'early', 'bin')
    link(native(join(root, 'v1/tool'), '1.0'), join(root, 'bin/tool'))
    native(join(root, 'v2/tool'), '2.0')
    expect(await warm(root, env)).toBe('1.0')
    rmSync(join(root, 'bin/tool'))
    link('../v2/tool', join(root, 'bin/tool'))
    expect(await version(root, env)).toBe('2.0')
    native(join(root, 'early/tool'), '3.0')
    expect(await version(root, env)).toBe('3.0')
  })

  test("sees a change in a shared library, in that library's own, and in LD_LIBRARY_PATH", async () => {
    const root = folder()
    const inner = (dir: string, text: string) =>
      compile(join(root, dir, 'libinner.so'), `const char *inner() { return "tool ${text}"; }`, '-shared', '-fPIC')
    inner('lib', '1.0')
    compile(
      join(root, 'lib/libouter.so'),
      'const char *inner(); const char *outer() { return inner(); }',
      '-shared',
      '-fPIC',
      `-L${root}/lib`,
      '-linner',
      '-Wl,-rpath,$ORIGIN',
    )
    compile(
      join(root, 'bin/tool'),
      '#include <stdio.h>\nconst char *outer(); int main() { puts(outer()); }',
      `-L${root}/lib`,
      '-louter',
      '-Wl,-rpath,$ORIGIN/../lib',
    )
    expect(await warm(root)).toBe('1.0')
    inner('lib', '2.0')
    expect(await version(root)).toBe('2.0')
    const env = { LD_LIBRARY_PATH: join(root, 'other') }
    expect(await version(root, env)).toBe('2.0')
    inner('other', '3.0')
    expect(await version(root, env)).toBe('3.0')
    rmSync(join(root, 'lib/libinner.so'))
    expect(await version(root)).toBe(null)
  })

  const READS_CHOICE =
    '#include <stdio.h>\nint main() { char v[9]; fscanf(fopen("choice", "r"), "%8s", v); printf("tool %s\\n", v); }'
  test.each([
    ['a script', (root) => write(root, { 'bin/tool': '#!/bin/sh\necho tool $(cat choice)' })],
    ['a link to a manager', (root) => link(compile(join(root, 'manager'), READS_CHOICE), join(root, 'bin/tool'))],
    [
      'a hard link to a manager',
      (root) =>
        mkdirSync(join(root, 'bin')) ?? linkSync(compile(join(root, 'manager'), READS_CHOICE), join(root, 'bin/tool')),
    ],
    [
      'a program that starts another',
      (root) =>
        compile(
          join(root, 'bin/tool'),
          '#include <unistd.h>\nint main() { execl("/bin/sh", "sh", "-c", "echo tool $(cat choice)", NULL); }',
        ),
    ],
    ['a program that reads its version from a file', (root) => compile(join(root, 'bin/tool'), READS_CHOICE)],
    ['a static program', (root) => compile(join(root, 'bin/tool'), READS_CHOICE, '-static')],
  ])('sees the switch of a shim that is %s', async (_, install) => {
    const root = folder({ choice: '1.0' })
    install(root)
    expect(await version(root)).toBe('1.0')
    write(root, { choice: '2.0' })
    expect([await version(root), entries(root)]).toEqual(['2.0', []])
  })

  test('sees a variable that an unknown program may read, and writes none down', async () => {
    const root = folder()
    compile(
      join(root, 'bin/tool'),
      '#include <stdio.h>\n#include <stdlib.h>\nint main() { puts(*getenv("PICK") == 49 ? "tool 1.0" : "tool 2.0"); }',
    )
    expect(await warm(root, { PICK: '1.0', TOKEN: 'hunter2' })).toBe('1.0')
    expect(readFileSync(entries(root)[0], 'utf8')).not.toContain('hunter2')
    expect(await version(root, { PICK: '2.0', TOKEN: 'hunter2' })).toBe('2.0')
  })

  test('keeps no failure, and no answer to arguments that may name a file', async () => {
    const root = folder()
    native(join(root, 'bin/tool'), '1.0', 1)
    native(join(root, 'bin/other'), '1.0')
    expect(await version(root)).toBe('1.0')
    for (const args of [['script.rb', '--version'], ['version'], ['-mpip']]) {
      expect((await check(root, { other: { version: '1', args } })).ok).toBe(true)
    }
    expect(entries(root)).toEqual([])
  })

  test.each([(text) => text.replace('tool 1.0', 'tool 7.0'), (text) => text.slice(0, 50), () => '', () => '\0\0\0'])(
    'outlives damage %#',
    async (damage) => {
      const root = folder()
      native(join(root, 'bin/tool'), '1.0')
      await warm(root)
      writeFileSync(entries(root)[0], damage(readFileSync(entries(root)[0], 'utf8')))
      expect(await version(root)).toBe('1.0')
    },
  )

  test.each([(text) => text.replaceAll('1.0', '7.0'), (text) => text.slice(0, 9), () => 'null', () => '{}'])(
    'reads a kept answer anew if the version that it noted is damaged, case %#',
    async (damage) => {
      const root = folder({ 'package.json': '{}' })
      native(join(root, 'bin/tool'), '1.0')
      await warm(root)
      const readings = join(root, 'node_modules/.cache/unplugin-programs/probes-read')
      const [file] = readdirSync(readings).map((name) => join(readings, name))
      const sound = readFileSync(file, 'utf8')
      writeFileSync(file, damage(sound))
      expect(await version(root)).toBe('1.0')
      expect(readFileSync(file, 'utf8')).toBe(sound)
    },
  )

  test('works in a read-only folder', async () => {
    const root = folder({ 'package.json': { programs: { tool: '1' } }, 'node_modules/.keep': '' })
    native(join(root, 'bin/tool'), '1.0')
    chmodSync(join(root, 'node_modules'), 0o555)
    const result = await unprivilegedCli([], root, { env: pathOf(root) })
    chmodSync(join(root, 'node_modules'), 0o755)
    expect([result.exitCode, result.stderr, entries(root)]).toEqual([0, '', []])
  })

  test('gives eight checks at once the same answer', async () => {
    const root = folder({ 'package.json': { programs: { tool: '1', script: '2' } }, 'bin/script': says('script 2.0') })
    native(join(root, 'bin/tool'), '1.0')
    const report = (...flags: string[]) => cliJson(flags, root, { env: pathOf(root) })
    const expected = await report('--no-cache')
    expect(await Promise.all(Array.from({ length: 8 }, () => report()))).toEqual(Array(8).fill(expected))
    expect([expected.ok, entries(root).length]).toEqual([true, 1])
  })

  test.skipIf(lacks('/usr/bin/git', '/usr/lib/ccache/gcc'))(
    "keeps the system's git, and not ccache's gcc",
    async () => {
      const root = folder({ 'package.json': {} })
      const why = async (key: string) =>
        (await cli(['why', key], root, { env: { PATH: '/usr/lib/ccache:/usr/bin', CCACHE_DIR: root } })).stdout
      await Promise.all(['git', 'gcc'].map(why))
      expect([await why('git'), await why('gcc')]).toEqual([
        expect.stringContaining('from the cache'),
        expect.stringContaining('exit status 0'),
      ])
    },
  )
})
