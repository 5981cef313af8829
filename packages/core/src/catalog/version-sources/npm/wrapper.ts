import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { headOf } from '../../../base/files/read.ts'

/** What a command that npm, pnpm or Yarn installed leads to. */
export interface Launch {
  /** The real path of the package's own file. */
  script: string
  /** What a wrapper starts in place of the `node` on PATH: a path, or another name. */
  node: string | null
}

const LARGEST_WRAPPER = 16_384
const OWN_FOLDER = /^(?:\$basedir(?:_win|_abs)?|%~dp0|%dp0%)[\\/]*/
/** A line that passes the wrapper's arguments on: the Node, if it names one, and the file. */
const STARTS =
  /^(?:exec |@|endLocal & .* & )?(?:(node(?:\.exe)?|"%_prog%"|"\$PROG_EXE"|["'][^"']*[\\/]node(?:\.exe)?["']) +)?((?:"[^"]*"|'[^']*'|\/)+) +(?:"\$@"|%\*)$/

// Each release of each manager finds its own folder in another way, so the other lines are judged by their kind.
// At the top level they hold no command, and nowhere do they set a variable for the program, but for NODE_PATH.
const SH_TOP_LEVEL =
  /^(?:[#}]|(?:[a-z_]+|PATH|PROG_EXE)=|\w+\(\) \{$|\{ read |(?:if|elif|else|fi|case|esac|while|done)\b|exit \$\?$)/
const SH_MEDDLES = /^(?!#).*(?:\bexec |\bexport (?!NODE_PATH=))/
const CMD_LINE =
  /^@?(?:ECHO off|GOTO start|:\w+|EXIT \/b|SETLOCAL\b.*|CALL :\w+|\)(?: ELSE \()?|IF .*\(|SET "?(?:dp0|_prog|PATHEXT|NODE_PATH)=.*)$/i
// pnpm switches to UTF-8 and back around a path that is not ASCII.
const CODE_PAGE = /_PNPM_(?:CODEPAGE|EXIT_CODE)|System32\\(?:chcp|mode)\.com"|SET "ERRORLEVEL="/

function isPlainLine(line: string, sh: boolean): boolean {
  if (!sh) return CMD_LINE.test(line.trim()) || CODE_PAGE.test(line)
  return !SH_MEDDLES.test(line.trim()) && (/^\s/.test(line) || SH_TOP_LEVEL.test(line))
}

function throughWrapper(folder: string, text: string): Launch | null {
  const sh = text.startsWith('#!')
  const place = (word: string) =>
    resolve(folder, word.replace(/["']/g, '').replace(OWN_FOLDER, './').replaceAll('\\', '/'))
  const starts = text
    .split('\n')
    .filter((line) => line.trim() !== '' && !isPlainLine(line, sh))
    .map((line) => STARTS.exec(line.trim()))
  const [, runner, target] = starts.at(-1) ?? []
  if (target === undefined || starts.some((words) => place(words?.[2] ?? '') !== place(target))) return null

  const script = realpathSync.native(place(target))
  if (!runner) return { script, node: null }
  if (/^["'](?:\/|[a-z]:)/i.test(runner)) return { script, node: place(runner) }
  // cmd-shim 9 writes its sh form for Windows' shells. Without a Node beside it, that starts node.exe on any system.
  const windows = runner === '"$PROG_EXE"'
  const beside = [...(windows || !sh ? ['node.exe'] : []), ...(sh ? ['node'] : [])].map((name) => join(folder, name))
  return { script, node: beside.find(existsSync) ?? (windows ? 'node.exe' : null) }
}

/** Follows a link, or a wrapper in its sh or cmd form. `null` for a shell script of any other kind. */
export function launchOf(path: string): Launch | null {
  const real = realpathSync.native(path)
  const text = headOf(real, LARGEST_WRAPPER)
  if (!/^#!\/bin\/sh\n/.test(text) && !/\.(?:cmd|bat)$/i.test(real)) return { script: real, node: null }
  // Most wrappers find their package from the path by which they were started, so a link to one leads nowhere.
  return text.length < LARGEST_WRAPPER ? throughWrapper(dirname(text.includes('readlink') ? real : path), text) : null
}
