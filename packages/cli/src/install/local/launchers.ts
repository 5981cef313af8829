// The files in .programs/bin, through which an environment's commands are started.
import { closeSync, mkdirSync, openSync, readSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join, relative, sep } from 'node:path'
import { replaceFile, shellCommand } from '#core'
import { ask, jsonIn } from '../ask.ts'
import type { Session } from '../installer.ts'

/** What activating an environment sets. */
export interface Activation {
  prefix: string
  folders: string[]
  variables: [name: string, folder: string][]
}

const WINDOWS_FOLDERS = ['', 'Library/mingw-w64/bin', 'Library/usr/bin', 'Library/bin', 'Scripts', 'bin']

/** Asks the installer. Of the variables only those that name a folder are kept, such as JAVA_HOME, and no compiler's flags. */
export async function activationOf(prefix: string, session: Session): Promise<Activation> {
  const usual = (process.platform === 'win32' ? WINDOWS_FOLDERS : ['bin', 'sbin']).map((folder) => join(prefix, folder))
  const scripts = statSync(join(prefix, 'etc/conda/activate.d'), { throwIfNoEntry: false })
  if (!scripts || !session.file) return { prefix, folders: usual, variables: [] }
  const reply = await ask(
    session.file,
    ['run', '-p', prefix, process.execPath, '-p', 'JSON.stringify(process.env)'],
    session,
  )
  const set = Object.entries(jsonIn<Record<string, string>>({ stdout: /^\{.*/m.exec(reply.stdout)?.[0] ?? '' }))
  const isInside = (path = '') =>
    `${path}${sep}`.startsWith(prefix + sep) && statSync(path, { throwIfNoEntry: false })?.isDirectory()
  const added =
    set
      .find(([name]) => /^path$/i.test(name))?.[1]
      ?.split(delimiter)
      .filter(isInside) ?? []
  const variables = set.flatMap(([name, value = '']): Activation['variables'] =>
    /^[A-Z][A-Z\d_]*$/.test(name) &&
    !/CONDA|MAMBA|^PATH$|PWD$|_BACKUP$/.test(name) &&
    !value.includes(delimiter, 2) &&
    isInside(value)
      ? [[name, value]]
      : [],
  )
  return { prefix, folders: [...new Set([...added, ...usual])], variables }
}

/** A script finds its interpreter and its helpers on PATH: exiftool needs the environment's perl. */
export function isScript(file: string): boolean {
  if (process.platform === 'win32') return !/\.(?:exe|com)$/i.test(file)
  const start = Buffer.alloc(4)
  const descriptor = openSync(file, 'r')
  readSync(descriptor, start)
  closeSync(descriptor)
  // ELF, Mach-O, and Mach-O for several processors.
  return !['7f454c46', 'cffaedfe', 'cafebabe'].includes(start.toString('hex'))
}

function shellWrapper(target: string, { folders, variables }: Activation): string {
  const quoted = (text: string) => shellCommand([text], { platform: 'linux' })
  return [
    '#!/bin/sh',
    `export PATH=${quoted(folders.join(':'))}:"\${PATH:-/usr/bin:/bin}"`,
    ...variables.map(([name, value]) => `[ -n "$${name}" ] || export ${name}=${quoted(value)}`),
    `exec ${quoted(target)} "$@"\n`,
  ].join('\n')
}

/** Its paths start from the file itself, as cmd would misread a project's name that is not in the console's code page. */
function batchWrapper(file: string, target: string, { folders, variables }: Activation): string {
  const from = (path: string) => `%~dp0${relative(dirname(file), path)}`
  return [
    '@echo off',
    'setlocal',
    `set "PATH=${folders.map(from).join(';')};%PATH%"`,
    ...variables.map(([name, value]) => `if not defined ${name} set "${name}=${from(value)}"`),
    `"${from(target)}" %*\r\n`,
  ].join('\r\n')
}

/** Puts a wrapper, or without an activation a link, in the place of whatever was there. */
export function writeLauncher(file: string, target: string, activation: Activation | null): void {
  mkdirSync(dirname(file), { recursive: true })
  if (activation) {
    const text =
      process.platform === 'win32' ? batchWrapper(file, target, activation) : shellWrapper(target, activation)
    replaceFile(file, text, { mode: 0o755 })
    return
  }
  // A link leaves the program's own children with the user's PATH, and lets its version be cached or read from files.
  const draft = `${file}.${process.pid}.tmp`
  rmSync(draft, { force: true })
  symlinkSync(relative(dirname(file), target), draft)
  renameSync(draft, file)
}
