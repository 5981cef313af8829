import { homedir } from 'node:os'
import { sep } from 'node:path'
import { type PluginOptions, printable } from '#core'
import type { Checked } from '../checker.ts'

const SECRET = /key|token|secret|passw|licen[cs]e|credential/i

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : []
}

/** The paths under the user's home folder that the module holds. */
export function homePaths({ report }: Checked): string[] {
  const home = homedir().replace(/[\\/]+$/, '')
  const texts = report && home ? textsIn([report.programs, report.libraries, report.settings]) : []
  return [...new Set(texts.filter((text) => text.startsWith(home + sep)))]
}

/** The warning for a browser bundle that holds one of these paths after tree-shaking, else `null`. */
export function privacyWarning(paths: readonly string[], outputs: readonly string[]): string | null {
  // A minifier chooses its own escapes for backslashes, quotes and accents.
  const asWritten = (path: string) =>
    new RegExp(
      path
        .replace(/[^\w/.-]/g, '\0')
        .replaceAll('.', '\\.')
        .replace(/\0+/g, (run) => `.{1,${run.length * 6}}?`),
    )
  const held = paths.filter((path) => outputs.some((output) => asWritten(path).test(output)))
  if (held.length === 0) return null
  return (
    `This browser bundle holds a path under your home folder, which every visitor can read: ${printable(held.join(', '))}\n` +
    "In browser code, import only what is needed, as in: import { versions } from 'virtual:programs'"
  )
}

/** The plugin's options are evaluated by the bundler's config, so a secret that they read here would be shipped. */
export function secretWarnings(options: PluginOptions): string[] {
  const texts = textsIn(options)
  const isInOptions = (value = '') => value.length >= 6 && texts.some((text) => text.includes(value))
  return Object.keys(process.env)
    .filter((name) => SECRET.test(name) && !name.startsWith('npm_package_') && isInOptions(process.env[name]))
    .map(
      (name) =>
        `The plugin's options hold the value of ${name}, and resolve: 'runtime' writes them into the bundle.\n` +
        'Move that to programs.config.js or .ts, which is evaluated where the app runs.',
    )
}
