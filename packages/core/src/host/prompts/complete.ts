import { join, resolve } from 'node:path'
import { isFolder, readableNames } from '../../base/files/folders.ts'
import { expandHome, type Machine } from '../../base/machine.ts'
import { splitWords } from '../../base/text/words.ts'

/** The path that is being typed, and how more of it must be written. */
interface Typing {
  path: string
  quote: string
  /** Whether a space would end it. */
  isWord: boolean
}

function lastPath(line: string, { platform }: Machine): Typing | null {
  const quoted = platform === 'win32' ? /(?:^|\s)['"]/ : /(?:^|\s)['"]|\\\W/
  if (!quoted.test(line)) return { path: line.trimStart(), quote: '', isWord: false }
  for (const quote of ['', '"', "'"]) {
    try {
      // The letter keeps a word that has not begun.
      return { path: splitWords(`${line}x${quote}`, platform).at(-1)?.slice(0, -1) ?? '', quote, isWord: quote === '' }
    } catch {
      // Another quote is open.
    }
  }
  return null
}

/** What Tab offers, as readline takes it: the names that the last part of the path may become, and that part. */
export function completePath(line: string, machine: Machine): [string[], string] {
  const typing = lastPath(line, machine)
  if (!typing) return [[], line]
  const windows = machine.platform === 'win32'
  const separator = windows && !typing.path.includes('/') ? '\\' : '/'
  if (typing.path === '~') return [[`~${separator}`], '~']

  const [, parent = '', start = ''] = (windows ? /^(.*[\\/])?(.*)$/s : /^(.*\/)?(.*)$/s).exec(typing.path) ?? []
  const folder = resolve(machine.cwd, expandHome(parent, machine))
  const fold = (name: string) => (windows || machine.platform === 'darwin' ? name.toLowerCase() : name)
  const written = (text: string) => {
    if (!typing.isWord) return text
    return windows ? text.replace(/ +/g, '"$&"') : text.replace(/[\s'"\\]/g, '\\$&')
  }
  const names = readableNames(folder)
    .sort()
    .filter((name) => fold(name).startsWith(fold(start)) && (start !== '' || !name.startsWith('.')))
    // A name with a control character would act on the terminal.
    .filter((name) => !/\p{Cc}/u.test(name))
    .map(
      (name) => written(start + name.slice(start.length)) + (isFolder(join(folder, name)) ? separator : typing.quote),
    )
  return [names, written(start)]
}
