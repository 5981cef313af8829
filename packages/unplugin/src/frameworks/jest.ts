import vm from 'node:vm'
import type { PluginOptions } from '#core'
import { sharedChecker } from '../checker.ts'
import { tell, tellNews } from '../log.ts'
import { configFolder } from './config-folder.ts'
import { installedMajor } from './installed.ts'
import { SPECIFIERS, type Written, writeForJest } from './jest-modules.ts'

/** The part of Jest's config that is used here. */
interface Own {
  resolver?: string
  moduleNameMapper?: object
  modulePaths?: string[]
  projects?: (string | Own)[]
}

type Given<Config> = (() => Config | Promise<Config>) | Config | Promise<Config>

export type WithPrograms = <Config extends object = Record<never, never>>(
  config?: Given<Config>,
) => () => Promise<Config>

function withModules(own: Own, written: Written, mapperSuffices: boolean): Own {
  const mapped = Object.entries(SPECIFIERS).map(([id, specifier]) => [`^${id}$`, specifier])
  const projects = own.projects?.map((each) =>
    typeof each === 'string' ? each : withModules(each, written, mapperSuffices),
  )
  return {
    ...own,
    ...(mapperSuffices || own.resolver
      ? { moduleNameMapper: { ...Object.fromEntries(mapped), ...own.moduleNameMapper } }
      : { resolver: written.resolver }),
    modulePaths: [...(own.modulePaths ?? []), written.modulePath],
    // A project that is written out here takes nothing from the config around it.
    ...(projects && { projects }),
  }
}

export function jestPlugin(options: PluginOptions = {}): WithPrograms {
  return <Config extends object>(given?: Given<Config>) => {
    const from = configFolder('jest')
    return async () => {
      const config: Own = (await (typeof given === 'function' ? given() : given)) ?? {}
      const checker = sharedChecker(options, from)
      const checked = await checker.current()
      tellNews(checker.news(checked))
      if (checked.error !== null) {
        tell(checked.error)
        // Of an error that is thrown here, Jest says that it could not parse the config.
        process.exit(1)
      }
      // Jest 29 resolves a mapped name as for `require`, also in an ES module. A resolver would displace a preset's.
      const mapperSuffices = !vm.SourceTextModule || (installedMajor('jest', from) ?? 30) >= 30
      return withModules(config, await writeForJest(checker), mapperSuffices) as Config
    }
  }
}
