import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { headOf } from '../../../base/files/read.ts'

/** What a command that npm, pnpm or Yarn installed leads to. */
export interface Launch {
  /** The real path of the package's own file. */
  script: string
  /** The Node that a wrapper starts in place of the one on PATH. */
  node: string | null
}

const LARGEST_WRAPPER = 16_384
const OWN_FOLDER = /^(?:\$basedir(?:_win)?|%~dp0|%dp0%)[\\/]*/
const STARTS = /^(?:exec |@|endLocal & goto #_undefined_# 2>NUL \|\| title %COMSPEC% & )?(.+?) +(?:"\$@"|%\*)$/
const WORDS = /^(?:(node(?:\.exe)?|"%_prog%"|"[^"]*[\\/]node(?:\.exe)?") +)?"([^"]+)"$/

/** Every other line that their wrappers hold. One more, and a person has changed what the wrapper does. */
const PLAIN_LINE = new RegExp(
  `^(?:${[
    /#.*|else|fi|esac|;;|exit \$\?/,
    /basedir=\$\(dirname "\$\(echo "\$0" \| sed -e 's,\\\\,\/,g'\)"\)/,
    /case `uname(?: -a)?` in|\*CYGWIN\*(?:\|\*MINGW\*\|\*MSYS\*)?\)(?: basedir=`cygpath -w "\$basedir"`;;)?/,
    /if command -v cygpath > \/dev\/null 2>&1; then|basedir=`cygpath -w "\$basedir"`/,
    /if \[ -z "\$NODE_PATH" \]; then|export NODE_PATH="[^"`]*"|if \[ -x "\$basedir\/node" \]; then/,
    /@ECHO off|GOTO start|:find_dp0|SET dp0=%~dp0|EXIT \/b|:start|@?SETLOCAL|CALL :find_dp0|\) ELSE \(|\)/,
    /@?IF EXIST "(?:%dp0%|%~dp0)\\node\.exe" \(|SET "_prog=(?:%dp0%\\node\.exe|node)"/,
    /@?SET PATHEXT=%PATHEXT:;\.JS;=;%|@IF NOT DEFINED NODE_PATH \(|@SET "NODE_PATH=[^"]*"/,
  ]
    .map(({ source }) => source)
    .join('|')})$`,
)

function throughWrapper(path: string, text: string): Launch | null {
  const folder = dirname(path)
  const place = (word: string) => resolve(folder, word.replace(OWN_FOLDER, './').replaceAll('\\', '/'))
  const lines = text.split('\n').map((line) => line.trim())
  const starts = lines
    .filter((line) => line !== '' && !PLAIN_LINE.test(line))
    .map((line) => WORDS.exec(STARTS.exec(line)?.[1] ?? ''))
  const [, runner, target] = starts[0] ?? []
  if (target === undefined || starts.some((words) => words?.[2] !== target)) return null

  const beside = join(folder, text.startsWith('#!') ? 'node' : 'node.exe')
  const pinned = /^"(?:\/|[a-z]:)/i.test(runner ?? '') ? place(runner?.slice(1, -1) ?? '') : null
  return { script: realpathSync.native(place(target)), node: pinned ?? (runner && existsSync(beside) ? beside : null) }
}

/** Follows a link, or a wrapper in its sh or cmd form. `null` for a shell script of any other kind. */
export function launchOf(path: string): Launch | null {
  const real = realpathSync.native(path)
  const text = headOf(real, LARGEST_WRAPPER)
  if (!/^#!\/bin\/sh\n/.test(text) && !/\.(?:cmd|bat)$/i.test(real)) return { script: real, node: null }
  // A wrapper finds its package from the path by which it was started, so a link to one leads nowhere.
  return text.length < LARGEST_WRAPPER ? throughWrapper(path, text) : null
}
