// The parts of a Jest config that are written elsewhere: its preset, and projects that are given as folders.
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { globSync, isDynamicPattern } from 'tinyglobby'

/** The part of Jest's config that is used here. */
export interface JestConfig {
  rootDir?: string
  preset?: string
  resolver?: string
  moduleNameMapper?: object
  modulePaths?: string[]
  projects?: (string | JestConfig)[]
}

interface JestConfigPackage {
  readInitialOptions(path: string): Promise<{ config: JestConfig }>
}

export function fromRootDir(path: string, rootDir: string): string {
  return resolve(rootDir, path.replace(/^<rootDir>/, '.'))
}

/** What a config's preset sets. One that cannot be loaded sets nothing here, and Jest will say what is wrong with it. */
export async function presetOf({ preset }: JestConfig, rootDir: string): Promise<JestConfig> {
  if (!preset) return {}
  const path = /^(?:\.|<rootDir>)/.test(preset) || isAbsolute(preset) ? fromRootDir(preset, rootDir) : preset
  const stems = path === preset && !isAbsolute(path) ? [`${path}/jest-preset`] : [join(path, 'jest-preset'), path]
  const require = createRequire(join(rootDir, 'package.json'))
  for (const name of stems.flatMap((stem) => [stem, `${stem}.cjs`, `${stem}.mjs`])) {
    try {
      const file = require.resolve(name)
      return file.endsWith('.json') ? require(file) : (await import(pathToFileURL(file).href)).default
    } catch {
      // It has another of these names.
    }
  }
  return {}
}

/** The reader of the Jest that is running, which pnpm keeps out of the project's reach. */
function jestConfigPackage(rootDir: string): JestConfigPackage {
  const jest = createRequire(join(rootDir, 'package.json')).resolve('jest')
  return createRequire(createRequire(jest).resolve('jest-cli'))('jest-config')
}

/**
 * The configs of the projects that a path or a glob names, as Jest reads them. It stays as it is where Jest is to
 * report a mistake, and for the folder of the config that is being loaded, which would be loaded without end.
 */
export async function projectsAt(given: string, rootDir: string, loading: string): Promise<(string | JestConfig)[]> {
  const pattern = fromRootDir(given, rootDir).replaceAll(sep, '/')
  const options = { absolute: true, onlyFiles: false, expandDirectories: false, cwd: rootDir }
  const paths = isDynamicPattern(given) ? globSync(pattern, options).sort() : [pattern]
  const projects = paths.map(async (each) => {
    const path = resolve(each)
    try {
      const isFolder = statSync(path).isDirectory()
      if ((isFolder ? path : dirname(path)) === loading) return path
      return (await jestConfigPackage(loading).readInitialOptions(path)).config
    } catch {
      return path
    }
  })
  return paths.length > 0 ? Promise.all(projects) : [given]
}
