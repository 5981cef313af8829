import { fileURLToPath } from 'node:url'
import { findWorkspace, projectRoot } from '#core'
import type { Checker } from '../checker.ts'
import { installedMajor } from './config-folder.ts'

interface Loader {
  loader: string
  options: { from: string; options: string }
}

/** The loader that refuses a library whose programs the app does not extend. Outside a workspace it is not worth its cost. */
export function libraryLoader({ from, options }: Checker): Loader | null {
  if (findWorkspace(projectRoot(from)) === null) return null
  // A loader's options must be plain data, and these are all that say what the app declares.
  const declared = {
    config: options.config,
    extends: options.extends,
    programs: options.programs,
    libraries: options.libraries,
  }
  return {
    // This file is built into next.js, which lies beside it.
    loader: fileURLToPath(new URL('next-loader.js', import.meta.url)),
    options: {
      from,
      options: JSON.stringify(declared, (_, value) => (value instanceof RegExp ? value.source : value)),
    },
  }
}

/** Turbopack's rules for that loader. They take a condition since Next 16. */
export function turbopackRules(loader: Loader): object {
  if ((installedMajor('next', loader.options.from) ?? 0) < 16) return {}
  const condition = { all: [{ not: { path: /node_modules/ } }, { content: /virtual:programs/ }] }
  return { '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': { condition, loaders: [loader] } }
}
