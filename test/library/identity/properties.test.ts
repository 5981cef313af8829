import fc from 'fast-check'
import { expect, test } from 'vitest'
import { whyNoneRan } from '../../../packages/core/src/reader/failures.ts'
import { readVersion } from '../../../packages/core/src/reader/read.ts'
import { plainText } from '../../../packages/core/src/reader/text.ts'
import { advertisedQuestions } from '../../../packages/core/src/reader/usage.ts'

// For a longer fuzz: FUZZ_RUNS=500000 FUZZ_SEED=7 npx vitest run identity/properties --testTimeout 0
const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: Number(process.env.FUZZ_SEED ?? 1) }

const dotted = fc.array(fc.nat(120), { minLength: 2, maxLength: 3 }).map((parts) => parts.join('.'))
const release = dotted.filter((version) => !/^0\.0(?:\.0)?$/.test(version))
const WORDS = 'tool version Version: v n GNU with built error Usage: -v patchlevel rc libfoo Python for Ver Distrib Mar'
const piece = fc.oneof(
  dotted,
  fc.nat(30_000_000).map(String),
  fc.constantFrom(...WORDS.split(' '), '{"version":"', '"}', '\x1b[1m', '\r\n', ...' \n\t()[]<>,.:-_/\\@"\0\b\x81\x82'),
  fc.constant(' '),
  fc.string({ unit: 'binary', maxLength: 3 }),
)
const output = fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.join(''))
const name = fc.oneof(fc.constant('tool'), fc.string({ unit: 'binary' }), output)

test('the reader never throws, and returns only numbers that the output holds', () => {
  fc.assert(
    fc.property(output, output, fc.boolean(), name, (stdout, stderr, trusted, command) => {
      const { version } = readVersion({ stdout, stderr, trusted }, [command])
      const shown = [stdout, stderr]
        .map(plainText)
        .join('\n')
        .replaceAll('\0', '')
        .replaceAll('\x1b', '')
        .replaceAll('\x07', '')
      // gnuplot's "5.4 patchlevel 4" is the one version that is put together.
      const parts = shown.includes('patchlevel') ? version?.split('.') : version && [version]
      for (const part of parts ?? []) expect(shown).toContain(part)
      if (version !== null) expect(version).toMatch(/^\d[\w.~-]*$/)
    }),
    runs,
  )
})

test('usage texts and errors are read without a throw, and only a flag or "version" is ever asked', () => {
  fc.assert(
    fc.property(output, name, (text, command) => {
      for (const word of advertisedQuestions(text, command)) expect(word).toMatch(/^(?:[-/][\w-]+|ver|version)$/i)
      const result = { args: ['-V'], stdout: '', stderr: text, exitCode: 127, cause: null, cached: false }
      expect(whyNoneRan([{ ...result, ending: 'exited' }])).toContain('127')
    }),
    runs,
  )
})

test('notices before or after a banner do not change what is read', () => {
  const notice = fc.tuple(
    fc.constantFrom(
      'WARNING: Python # is deprecated',
      'A new version of tool is available: #',
      'tool # is available',
      'built with gcc #',
      'see https://tool.example/#/',
      'Using /opt/tool-#/tool.ini',
    ),
    release,
  )
  const notices = fc.array(
    notice.map(([text, version]) => text.replace('#', version)),
    { maxLength: 3 },
  )
  const banner = fc.constantFrom('tool ', 'tool version ', 'tool/', 'Tool v', 'tool (Acme) ')
  fc.assert(
    fc.property(notices, banner, release, notices, (before, words, version, after) => {
      const stdout = [...before, words + version, ...after].join('\n')
      expect(readVersion({ stdout, stderr: '', trusted: true }, ['tool']).version).toBe(version)
    }),
    runs,
  )
})

// A pattern that took quadratic time on these would outlast the test's limit many times over.
test.each(['1.', '1', ' ', '(', 'a ', 'a-', '/a', '\n', '\x1b[', 'tool ', '-v, ', 'version '])(
  'a megabyte of %j is read to the end',
  (unit) => {
    const lines = `${unit.repeat(480 / unit.length)}!\n`.repeat(100)
    const text = lines + unit.repeat(2 ** 20 / unit.length)
    expect(readVersion({ stdout: text, stderr: text, trusted: true }, ['tool']).version).toBeNull()
    expect(advertisedQuestions(text, 'tool')).toEqual([])
  },
)
