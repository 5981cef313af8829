import { bzip2Version, type Fetcher, gnuVersion } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { callsOf, script } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { answering, checkFake } from './replay.ts'

const always = (banner: string) => answering({ '*': banner })

describe('args and pattern', () => {
  test('may be answered with a version that looks like an address', async () => {
    const { version } = await checkFake('tool', answering({ engine: '11.3.244.8' }), { args: ['engine'] })
    expect(version).toBe('11.3.244.8')
  })

  test('args alone are the only question, and the general reader reads the answer', async () => {
    const { path, version } = await checkFake('tool', answering({ 'about me': 'tool 3.1' }), { args: ['about', 'me'] })
    expect(version).toBe('3.1')
    expect(callsOf(path)).toEqual(['about me'])
  })

  test.each([/^engine (\S+)$/, /engine (\S+)/gy, '^engine (\\S+)$', /motor (\S+)|engine (\S+)/])(
    '%s reads a coloured line on stderr',
    async (pattern) => {
      const source = answering({ '*': { stdout: 'tool 1.0\n', stderr: 'first\r\n\x1b[1mengine\x1b[0m v7.2\r\n' } })
      expect((await checkFake('tool', source, { pattern })).version).toBe('7.2')
    },
  )

  test('a pattern that does not match leaves the version unknown', async () => {
    const result = await checkFake('git', always('git version 2.40.0'), { pattern: /build (\d+)/, version: '>=1' })
    expect(result).toMatchObject({ version: null, code: 'version-unknown' })
  })

  test("a pattern is not held against a dead shim's error", async () => {
    const source = answering({ '*': { stderr: 'pyenv: tool: command not found\n  2.7.10\n', exit: 127 } })
    expect((await checkFake('tool', source, { pattern: /(\d+\.\d+)/ })).code).toBe('not-runnable')
  })

  test("a pattern alone is used with the recipe's question", async () => {
    const source = answering({ version: 'go version go1.22.1 linux/amd64' })
    expect((await checkFake('go', source, { pattern: /go1\.(\d+)/ })).version).toBe('22')
  })
})

describe('fetch', () => {
  const withFetch = (fetch: Fetcher | (() => unknown), spec = {}) =>
    checkFake('tool', always('r42'), { fetch, ...spec })

  test('gets the path and a way to run it', async () => {
    const fetch: Fetcher = async (path, { run }) =>
      `${(await run(['a'])).stdout.slice(1, 3)}.${(await run(path, ['b'])).exitCode}`
    const { path, version } = await withFetch(fetch)
    expect(version).toBe('42.0')
    expect(callsOf(path)).toEqual(['a', 'b'])
  })

  test('0 is a version', async () => {
    expect(await withFetch(() => 0, { version: '<1' })).toMatchObject({ ok: true, version: '0' })
  })

  test.each([null, undefined])('%s means another program', async (value) => {
    expect(await withFetch(() => value)).toMatchObject({ installed: true, ok: false, code: 'wrong-type' })
  })

  test.each([
    ['throws', () => JSON.parse('{'), 'version-unknown', 'JSON'],
    ['rejects', () => Promise.reject('no licence'), 'version-unknown', 'no licence'],
    ['returns NaN', () => Number.NaN, 'version-unknown', 'NaN'],
    ['returns a match', () => /\d/.exec('1'), 'version-unknown', 'object'],
    ['never settles', () => new Promise(() => {}), 'timed-out', '200 ms'],
  ])('one that %s is a problem, with the cause', async (_, fetch, code, cause) => {
    expect(await withFetch(fetch, { timeout: 200 })).toMatchObject({ code, message: expect.stringContaining(cause) })
  })

  test('a broken program is reported as such, and not as another one', async () => {
    expect((await checkFake('tool', script('exit 127'), { fetch: gnuVersion })).code).toBe('not-runnable')
  })
})

describe('types', () => {
  test('a bare range speaks of the main type, and the message shows how to allow another', async () => {
    const result = await checkFake('openssl', always('LibreSSL 3.3.6'), { version: '>=3' })
    expect(result).toMatchObject({ ok: false, type: 'LibreSSL', version: '3.3.6', code: 'wrong-type' })
    expect(result.message).toContain("types: { OpenSSL: '>=3', LibreSSL: '>=3.3' }")
  })

  test("a name is one of the recipe's types in any letter case, and has its own range", async () => {
    const types = { openssl: '>=3', libressl: '>=3.4' }
    const result = await checkFake('openssl', always('LibreSSL 3.3.6'), { types })
    expect(result).toMatchObject({ type: 'libressl', code: 'version-mismatch' })
  })

  test.each([
    ['tool (GNU toolutils) 2.1', 'GNU'],
    ['tool 2.1\nCopyright (C) 2024 Free Software Foundation, Inc.', 'GNU'],
    ['Acme Tool for x86_64-linux-gnu\nVersion 2.1', 'Acme'],
    ['tool (Acme tool, GNU compatible) 2.1', 'Acme'],
    ['Acme tool 2.1\nLicense GPLv3+: GNU GPL version 3', 'Acme'],
  ])('without a recipe, %j is of the type that it names', async (banner, type) => {
    const result = await checkFake('tool', always(banner), { types: { GNU: '>=2', Acme: '>=2' } })
    expect(result).toMatchObject({ ok: true, type, version: '2.1' })
  })

  test('the first that recognises the program decides', async () => {
    const types = {
      GNU: { version: '*', fetch: gnuVersion },
      Old: { version: '>=9', args: ['-id'], pattern: /old (\S+)/ },
      Any: { version: '*', fetch: () => '1' },
    }
    const result = await checkFake('tool', answering({ '-id': 'old 8.1' }), { types })
    expect(result).toMatchObject({ type: 'Old', version: '8.1', code: 'version-mismatch' })
  })

  test('a type with only args is recognised by an answer to them', async () => {
    const types = { A: { version: '*', args: ['-a'] }, B: { version: '*', args: ['-b'] } }
    expect(await checkFake('tool', answering({ '-b': '4.0' }), { types })).toMatchObject({ type: 'B', version: '4.0' })
  })

  test('a program of none of them is the wrong type, and is quoted', async () => {
    const result = await checkFake('tool', always('Other tool 1.0'), { types: { GNU: '*' } })
    expect(result).toMatchObject({ code: 'wrong-type', version: '1.0' })
    expect(result.message).toContain('Other tool 1.0')
  })

  test('a program that hangs under the first type is not asked for the next', async () => {
    const types = { A: { version: '*', args: ['-a'] }, B: { version: '*', args: ['-b'] } }
    const source = script('echo "$*" >> "$0.calls"; exec sleep 60')
    const { path, code } = await checkFake('tool', source, { types, timeout: 1000 })
    expect(code).toBe('timed-out')
    expect(callsOf(path)).toEqual(['-a'])
  })
})

describe('gnuVersion', () => {
  test.each([
    [{ '--version': 'tar (GNU tar) 1.35' }, '1.35'],
    [{ '-V': 'GNU Tool version 2.3' }, '2.3'],
    [{ '--version': 'gzip 1.13\nCopyright (C) 2023 Free Software Foundation, Inc.' }, '1.13'],
    [{ '*': 'bsdtar 3.5.3 - libarchive 3.5.3' }, null],
    [{ '*': 'tool (BSD tool, GNU compatible) 2.6.0-FreeBSD' }, null],
    [{ '*': 'tool 8.5.0 (x86_64-pc-linux-gnu)' }, null],
    [{ '*': 'This is not GNU sed version 4.0' }, null],
    [{ '*': 'tool 1.0\nLicense GPLv3+: GNU GPL version 3 or later' }, null],
  ])('%j gives %s', async (answers, expected) => {
    expect((await checkFake('tool', answering(answers), { fetch: gnuVersion })).version).toBe(expected)
  })
})

test.skipIf(lacks('bzip2', 'make'))('the fetchers can be called with a path alone', async () => {
  const [bzip2, make] = [realProgram('bzip2') ?? '', realProgram('make') ?? '']
  expect(await bzip2Version(bzip2)).toMatch(/^1\.\d\.\d$/)
  expect(await gnuVersion(make)).toMatch(/^\d\.\d/)
  expect([await bzip2Version(make), await gnuVersion(bzip2)]).toEqual([null, null])
})
