import vm from 'node:vm'
import type { PluginOptions } from '#core'
import { sharedChecker } from '../checker.ts'
import { PLUGIN_NAME, plainError, tellNews } from '../log.ts'
import { configFolder, installedMajor } from './config-folder.ts'
import { fromRootDir, type JestConfig, presetOf, projectsAt } from './jest-config.ts'
import { SPECIFIERS, type Written, writeForJest, writeResolver } from './jest-modules.ts'

type Given<Config> = (() => Config | Promise<Config>) | Config | Promise<Config>

export type WithPrograms = <Config extends object = Record<never, never>>(
  config?: Given<Config>,
) => () => Promise<Config>

const RUNS_NO_TEST = /^--(?:list-?tests|show-?config|clear-?cache)(?:=true)?$/i

interface Serving extends Written {
  /** The folder of the config that we were called in. */
  from: string
  mapperSuffices: boolean
}

async function withModules(own: JestConfig, folder: string, serving: Serving): Promise<JestConfig> {
  const rootDir = fromRootDir(own.rootDir ?? '.', folder)
  // Jest joins a preset's mapper with the config's, but lets the config's other fields replace the preset's.
  const { modulePaths = [], resolver } = { ...(await presetOf(own, rootDir)), ...own }
  const mapped = Object.entries(SPECIFIERS).map(([id, specifier]) => [`^${id}$`, specifier])
  // A project takes nothing from the config around it.
  const listed = own.projects?.map((each) =>
    typeof each === 'string' ? projectsAt(each, rootDir, serving.from) : each,
  )
  const projects = (await Promise.all(listed ?? []))
    .flat()
    .map((each) => (typeof each === 'string' ? each : withModules(each, folder, serving)))
  return {
    ...own,
    ...(serving.mapperSuffices || resolver
      ? { moduleNameMapper: { ...Object.fromEntries(mapped), ...own.moduleNameMapper } }
      : { resolver: serving.resolver }),
    // A project that calls us itself has its own programs, whose folder stays ahead.
    modulePaths: [...modulePaths, serving.modulePath],
    ...(listed && { projects: await Promise.all(projects) }),
  }
}

export function jestPlugin(options: PluginOptions = {}): WithPrograms {
  return <Config extends object>(given?: Given<Config>) => {
    const from = configFolder('jest')
    return async () => {
      const config: JestConfig = (await (typeof given === 'function' ? given() : given)) ?? {}
      const checker = sharedChecker(options, from)
      checker.production = false
      if (!process.argv.some((word) => RUNS_NO_TEST.test(word))) {
        const checked = await checker.current()
        tellNews(checker.news(checked))
        if (checked.error !== null) throw plainError(`[${PLUGIN_NAME}] ${checked.error}`)
        await writeForJest(checker)
      }
      // Jest 29 resolves a mapped name as for `require`, also in an ES module.
      const mapperSuffices = !vm.SourceTextModule || (installedMajor('jest', from) ?? 30) >= 30
      return (await withModules(config, from, { ...writeResolver(checker), from, mapperSuffices })) as Config
    }
  }
}
