import picomatch from 'picomatch/posix.js'

/** A workspace's globs, as picomatch and tinyglobby read them. */
export interface Globs {
  included: string[]
  excluded: string[]
}

/** picomatch makes a class of characters of `{8..12}`, where npm counts. */
function spellOutNumbers(glob: string): string {
  return glob.replace(/\{(\d{1,3})\.\.(\d{1,3})\}/g, (_, from: string, to: string) => {
    const [first, last] = [Math.min(+from, +to), Math.max(+from, +to)]
    const width = from.startsWith('0') ? from.length : 0
    return `@(${Array.from({ length: last - first + 1 }, (_, step) => `${first + step}`.padStart(width, '0')).join('|')})`
  })
}

/** The glob for the package.json files of the folders that a pattern names, which is what package managers look for. */
function manifestGlob(pattern: string): string {
  const path = `${pattern.replaceAll('\\', '/')}/package.json`.replace(/^(?:\.?\/)+/, '').replace(/\/+/g, '/')
  return spellOutNumbers(path.normalize())
}

export function manifestGlobs(patterns: readonly string[]): Globs {
  const excludes = (pattern: string) => /^!(?!\()/.test(pattern)
  return {
    included: patterns.filter((pattern) => !excludes(pattern)).map(manifestGlob),
    excluded: patterns.filter(excludes).map((pattern) => manifestGlob(pattern.slice(1))),
  }
}

/** Tells whether a workspace's patterns take in a folder, given from the workspace root with forward slashes. */
export function folderMatcher(patterns: readonly string[]): (folder: string) => boolean {
  const { included, excluded } = manifestGlobs(patterns)
  // With `posix`, [!a] leaves a out, as in a shell.
  const matches = picomatch(included, { ignore: excluded, posix: true })
  return (folder) => !folder.split('/').includes('node_modules') && matches(`${folder.normalize()}/package.json`)
}
