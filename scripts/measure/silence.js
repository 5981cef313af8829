// Tells a version that was missed from one that was never printed, without the reader's help.
import { spawnSync } from 'node:child_process'
import { agree } from './packages.js'

/** Most of these are unsafe to guess, which is why this runs only in the measuring system. */
const GUESSES = ['--version', '-V', '-v', '-version', 'version', '--help', '-h', '-help', 'help', '-?', '']

/**
 * Whether any usual flag, or none, makes the program print its package's version anywhere but in a path, or open a line
 * with its name or the word "version" and a dotted number.
 */
export function printsAVersion({ command, name, packaged }) {
  const banner = new RegExp(`^(?:${name.replace(/\W/g, '.')}|version)[,: ]+(?:version:? )?v?\\d+\\.\\d`, 'im')
  return GUESSES.some((guess) => {
    const { stdout, stderr } = spawnSync(command, guess === '' ? [] : [guess], {
      cwd: process.env.HOME,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
      input: '',
      encoding: 'utf8',
      timeout: 10_000,
      killSignal: 'SIGKILL',
    })
    const text = `${stdout}\n${stderr}`.replace(/(?<![\w.])\/\S+/g, '')
    return banner.test(text) || (text.match(/\d+(?:\.\d+)*/g) ?? []).some((number) => agree(number, packaged))
  })
}
