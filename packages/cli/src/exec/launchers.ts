import type { Route } from './routes.ts'

/** The files that stand for the declared names on PATH. */
export interface Launchers {
  /** Each file's name and text. */
  files: Map<string, string>
  /** Variables that the files read. */
  env: Record<string, string>
}

const LAST_CALL = 'UNPLUGIN_PROGRAMS_LAUNCHED'

const forSh = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`

/**
 * A script and not a link, since a program finds its own files by the path that it was started by, as a venv's Python does.
 * `before` is what the name would start without the script.
 */
function shellScript(routes: readonly Route[], before: string | null): string {
  const start = (...words: string[]) => `exec ${words.map(forSh).join(' ')} "$@"`
  const lines = routes.map(({ when, path, args }) =>
    [...when.map((word, index) => `[ "\${${index + 1}-}" = ${forSh(word)} ]`), start(path, ...args)].join(' && '),
  )
  const otherwise = before === null ? ['echo "$0: command not found" >&2; exit 127'] : [start(before)]
  // A wrapper such as ccache's gcc hands the same call to the next gcc on PATH, which is this script again.
  const call = `"$$ $0 $# \${#programs_arguments}"`
  const guard = [
    'programs_arguments="$*"',
    `if [ "\${${LAST_CALL}-}" = ${call} ]; then ${otherwise}; fi`,
    `export ${LAST_CALL}=${call}`,
  ]
  const complete = routes.some(({ when }) => when.length === 0)
  return ['#!/bin/sh', ...guard, ...lines, ...(complete ? [] : otherwise), ''].join('\n')
}

function batchFile(routes: readonly Route[], before: string | null, env: Launchers['env']): string {
  const forCmd = (word: string) => {
    if (/^[\w.:=/-]+$/.test(word)) return word
    if (/^[ -~]*$/.test(word)) return `"${word.replaceAll('%', '%%')}"`
    // cmd.exe reads a file in the console's code page, and a variable as it is.
    const name = `UNPLUGIN_PROGRAMS_WORD_${Buffer.from(word).toString('hex').slice(-16)}_${Object.keys(env).length}`
    env[name] = word
    return `"%${name}%"`
  }
  const start = (...words: string[]) => `${words.map(forCmd).join(' ')} %*`
  const targets = routes.map(({ when, path, args }) => ({ when, line: start(path, ...args) }))
  if (before !== null) targets.push({ when: [], line: start(before) })
  const jumps = targets.map(
    ({ when }, index) => `${when.map((word, at) => `if "%~${at + 1}"=="${word}" `).join('')}goto start${index}`,
  )
  const starts = targets.flatMap(({ line }, index) => [`:start${index}`, line, 'exit /b %errorlevel%'])
  return ['@echo off', ...jumps, 'exit /b 9009', ...starts, ''].join('\r\n')
}

/** `before` gives what a name starts without a launcher. */
export function launchersFor(routes: readonly Route[], before: (name: string) => string | null): Launchers {
  const launchers: Launchers = { files: new Map(), env: {} }
  for (const name of new Set(routes.map((route) => route.name))) {
    const own = routes.filter((route) => route.name === name).sort((a, b) => b.when.length - a.when.length)
    // On Windows, this one is for Git Bash.
    launchers.files.set(name, shellScript(own, before(name)))
    if (process.platform === 'win32') launchers.files.set(`${name}.cmd`, batchFile(own, before(name), launchers.env))
  }
  return launchers
}
