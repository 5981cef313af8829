import { folder } from '../../support/files.ts'
import { cli } from '../../support/run.ts'

/** Scans a new project that has these files. */
export async function scan(files: object, ...args: string[]) {
  const root = folder({ 'package.json': {}, ...files })
  const { stdout, stderr, exitCode } = await cli(['scan', '--json', ...args], root)
  if (!stdout) throw new Error(stderr)
  return { ...JSON.parse(stdout), root, stderr, exitCode }
}

export const namesIn = ({ used }) => used.map(({ name }) => name)

/**
 * Scans many small files in one run. A case is a file's text and what it starts: names in alphabetical order, each with any
 * platforms after an @, and a ? for each call that cannot be told. Gives what was found, in the same form.
 */
export async function scanCases(ending: string, cases: string[][], others = {}) {
  const nameOf = (at: number) => `case-${at}.${cases[at][2] ?? ending}`
  const result = await scan({ ...others, ...Object.fromEntries(cases.map(([text], at) => [nameOf(at), text])) })
  return cases.map(([text, , ...rest], at) => {
    const isHere = ({ file }) => file === nameOf(at)
    const found = [
      ...result.used.filter(({ uses }) => uses.some(isHere)).map(({ name, os }) => (os ? `${name}@${os}` : name)),
      ...result.unresolved.filter(isHere).map(() => '?'),
      ...result.skipped.filter(isHere).map(() => 'skipped'),
    ]
    return [text, found.join(' '), ...rest]
  })
}
