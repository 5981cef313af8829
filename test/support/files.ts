import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { repository } from './machine.ts'

type Files = Record<string, string | Buffer | object>

/** Writes files under a folder. An object is written as JSON, and text that starts with #! is made executable. */
export function write(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name)
    const data = typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, data, { mode: String(data).startsWith('#!') ? 0o755 : 0o644 })
  }
  return folder
}

/** A temporary folder with these files, which is removed after the test. */
export function folder(files: Files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'programs-test-')))
  onTestFinished(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }))
  return write(path, files)
}

export function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path)
  return path
}

/** A temporary project in which this package and the bundlers are installed. */
export function project(files: Files = {}) {
  const root = folder({ 'package.json': { type: 'module' }, ...files })
  link(repository, join(root, 'node_modules/unplugin-programs'))
  for (const name of ['vite', 'vitest', 'rollup', 'rolldown', 'esbuild', 'webpack', '@rspack/core']) {
    link(realpathSync(join(repository, 'test/node_modules', name)), join(root, 'node_modules', name))
  }
  return root
}

export function script(body: string) {
  return `#!/bin/sh\n${body}\n`
}

/** A fake program that prints a banner whatever it is asked, and notes each call in a file beside it. */
export function says(banner: string) {
  return script(`echo "$*" >> "$0.calls"\nprintf '%s\\n' '${banner.replaceAll("'", `'"'"'`)}'`)
}

/** The arguments of each call that a `says` program has had. */
export function callsOf(program: string) {
  return existsSync(`${program}.calls`) ? readFileSync(`${program}.calls`, 'utf8').split('\n').slice(0, -1) : []
}

/** A native program, or with `-shared` a library, from C source. */
export function compile(output: string, source: string, ...flags: string[]) {
  mkdirSync(dirname(output), { recursive: true })
  execFileSync('cc', ['-x', 'c', '-', '-x', 'none', '-o', output, ...flags], { input: source })
  return output
}

export function readJson(...path: string[]) {
  return JSON.parse(readFileSync(join(...path), 'utf8'))
}
