import { basename } from 'node:path'
import type { Configuration, NormalModuleReplacementPlugin } from 'webpack'
import type { PluginOptions } from '#core'
import { type Checker, sharedChecker } from '../checker.ts'
import { folderFor, specifierOf } from '../files/write.ts'
import { PUBLIC_IDS } from '../module/code.ts'
import { configFolder } from './config-folder.ts'
import { checkOnce } from './next-check.ts'
import { libraryLoader, turbopackRules } from './next-libraries.ts'
import { fileOf, judgeBrowserCode } from './next-modules.ts'
import { writeTypesOnly } from './types-only.ts'

interface Turbopack {
  resolveAlias?: object
  rules?: object
}

/** The part of Next's config that is used here. */
interface Own {
  turbopack?: Turbopack
  /** Next 15's earlier place for the same. */
  experimental?: { turbo?: Turbopack }
  webpack?(config: Configuration, context: WebpackContext): Configuration
  compiler?: { runAfterProductionCompile?(about: { distDir: string }): Promise<void> }
}

interface WebpackContext {
  isServer: boolean
  webpack: { NormalModuleReplacementPlugin: typeof NormalModuleReplacementPlugin }
}

// As a method, so that a function with Next's own narrower types for these arguments is taken too.
type ConfigFunction<Config> = {
  make(phase: string, context: { defaultConfig: object }): Config | Promise<Config>
}['make']

export type WithPrograms = <Config extends object = Record<never, never>>(
  config?: ConfigFunction<Config> | Config | Promise<Config>,
) => (phase: string, context?: unknown) => Promise<Config>

const FOLDERS: Record<string, string> = {
  'phase-development-server': 'next-dev',
  'phase-production-build': 'next',
  'phase-analyze': 'next',
}

/** These load the config as a build does. */
const BUILDS_NOTHING = ['lint', 'info', 'telemetry']

/** Next 16 stops at a `webpack` that Turbopack would ignore, unless there is a `turbopack` too, and we add one. */
function ignoredWebpackConfig({ webpack, turbopack }: Own): string[] {
  if (process.env.TURBOPACK !== 'auto' || !webpack || turbopack) return []
  return [
    'next.config has a `webpack` function and no `turbopack`, and this build uses Turbopack, which ignores that function.\n' +
      'Pass --webpack to use it. If it is not needed, pass --turbopack, or add `turbopack: {}` to the config.',
  ]
}

function forWebpack(config: Configuration, { isServer, webpack }: WebpackContext, folder: string): Configuration {
  const replacement = new webpack.NormalModuleReplacementPlugin(/^virtual:programs(?:\/|$)/, (resource) => {
    if (PUBLIC_IDS.includes(resource.request)) resource.request = fileOf(folder, resource.request, !isServer)
  })
  const { ignored } = config.watchOptions ?? {}
  // Next watches nothing under node_modules.
  const watchOptions = ignored instanceof RegExp && {
    watchOptions: {
      ...config.watchOptions,
      ignored: new RegExp(
        `^(?!.*/unplugin-programs/${basename(folder)}(?:/|$)).*?(?:${ignored.source})`,
        ignored.flags,
      ),
    },
  }
  return { ...config, plugins: [...(config.plugins ?? []), replacement], ...watchOptions }
}

function withModules(own: Own, checker: Checker, folder: string): Own {
  const target = (id: string, browser: boolean) => specifierOf(checker.from, fileOf(folder, id, browser))
  const aliases = PUBLIC_IDS.map((id) => [id, { browser: target(id, true), default: target(id, false) }])
  const loader = libraryLoader(checker)
  // Next lays one over the other field by field, so ours would replace the aliases of the earlier one.
  const theirs = { ...own.experimental?.turbo, ...own.turbopack }
  const turbopack = {
    ...own.turbopack,
    ...(loader && { rules: { ...turbopackRules(loader), ...theirs.rules } }),
    resolveAlias: { ...theirs.resolveAlias, ...Object.fromEntries(aliases) },
  }
  const webpack: Own['webpack'] = (config, context) => {
    const ours = forWebpack(config, context, folder)
    if (loader)
      ours.module?.rules?.push({ test: /\.[cm]?[jt]sx?$/, exclude: /node_modules/, enforce: 'pre', use: loader })
    return own.webpack ? own.webpack(ours, context) : ours
  }
  return {
    ...own,
    turbopack,
    webpack,
    compiler: {
      ...own.compiler,
      async runAfterProductionCompile(about) {
        judgeBrowserCode(about.distDir, await checker.current())
        await own.compiler?.runAfterProductionCompile?.(about)
      },
    },
  }
}

export function nextPlugin(options: PluginOptions = {}): WithPrograms {
  return <Config extends object>(given?: ConfigFunction<Config> | Config | Promise<Config>) => {
    const from = configFolder('next')
    return async (phase: string, context?: unknown) => {
      const config = (await (typeof given === 'function' ? given(phase, context as never) : given)) ?? ({} as Config)
      // `next start` and the rest run what has been built.
      const name = FOLDERS[phase]
      if (name === undefined || BUILDS_NOTHING.includes(process.argv[2] ?? '')) return config

      const checker = sharedChecker(options, from)
      checker.production = name !== 'next-dev'
      const folder = folderFor(checker, name)
      if (process.argv[2] === 'typegen') await writeTypesOnly(options, from)
      else await checkOnce(checker, folder, name === 'next-dev', ignoredWebpackConfig(config))
      return withModules(config, checker, folder) as Config
    }
  }
}
