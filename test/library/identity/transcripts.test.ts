import { readFileSync } from 'node:fs'
import { findProgramSync } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder } from '../../support/files.ts'
import { pathOf } from '../../support/run.ts'
import { answering, checkFake } from './replay.ts'

/**
 * A transcript starts with `$ command => version` (or `unknown`, or `not-runnable`). Lines after `!` go to stderr,
 * `? n` is the exit status, and `\e`, `\r` and `\xNN` are control characters. They are model-written and -labelled:
 * real banners where the command is a real one, and invented ones for `tool`.
 */
function transcripts(file: string) {
  const text = readFileSync(new URL(`transcripts/${file}.txt`, import.meta.url), 'utf8')
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((block) => {
      const [heading, ...lines] = block.slice(0, -1).split('\n')
      const [name, expected] = heading.split(' => ')
      const output = { stdout: '', stderr: '', exit: 0 }
      for (const line of lines.map(withControls)) {
        if (line.startsWith('? ')) output.exit = Number(line.slice(2))
        else if (/^!(?: |$)/.test(line)) output.stderr += `${line.slice(2)}\n`
        else output.stdout += `${line}\n`
      }
      return { name, expected, output, title: `${heading}: ${lines.find((line) => /\w/.test(line)) ?? ''}` }
    })
}

function withControls(line: string) {
  return line
    .replaceAll('\\e\\\\', '\x1b\\')
    .replaceAll('\\e', '\x1b')
    .replace(/\\r$/, '\r')
    .replace(/\\x([\da-f]{2})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
}

function foundSync(name: string, source: string) {
  const root = folder({ [`bin/${name}`]: source })
  try {
    return findProgramSync('it', { command: `bin/${name}` }, { cwd: root, env: pathOf(root) }).version ?? 'unknown'
  } catch (error) {
    return error.code
  }
}

describe.each(['shapes', 'distractions', 'other-systems', 'failures', 'refusals', 'own-errors', 'rival-numbers'])(
  '%s',
  (file) => {
    test.each(transcripts(file))('$title', async ({ name, expected, output }) => {
      // An empty recipe of the project's own hides the built-in one, and leaves the general reader alone.
      for (const recipes of name === 'tool' ? [[]] : [[], [{ name }]]) {
        const { version, code } = await checkFake(name, answering({ '*': output }), {}, { recipes })
        expect(code ?? version ?? 'unknown').toBe(expected)
      }
      expect(foundSync(name, answering({ '*': output }))).toBe(expected)
    })
  },
)
