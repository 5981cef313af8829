import { realpathSync } from 'node:fs'
import { programName } from '../../base/files/names.ts'
import type { Catalog, Recipe } from '../../model/recipe/recipe.ts'
import { isVersionFlag } from '../../model/run.ts'
import { withVariables } from './environment.ts'

/** The discard port, on which nothing listens. */
const [HOST, PORT] = ['127.0.0.1', 9]
const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy']
const JAVA_PROXY = ['http', 'https']
  .map((scheme) => `-D${scheme}.proxyHost=${HOST} -D${scheme}.proxyPort=${PORT}`)
  .concat('-Dhttp.nonProxyHosts=')
  .join(' ')

/**
 * The environment for one question, with the recipe's `ownEnv`. A launcher that is asked for its version, or for a
 * subcommand's, gets a proxy that leads nowhere, so that it fails where it would download. Other arguments are the
 * project's own, and may need the network.
 */
export function withoutDownloads(
  file: string,
  args: readonly string[],
  shared: Record<string, string>,
  catalog: Catalog,
): Record<string, string> {
  const recipes = recipesBehind(file, catalog)
  const own = recipes.find(({ ownEnv }) => ownEnv)?.ownEnv
  const env = own ? withVariables(shared, process.platform, own) : shared
  const isLauncher = recipes.some(({ downloads }) => downloads) || goesThroughVolta(file, env)
  if (!isLauncher || !isVersionFlag(args.slice(-1))) return env
  const kept = Object.entries(env).filter(([name]) => !/^(?:https?|all|no)_proxy$/i.test(name))
  const names = [...PROXY_VARIABLES, ...PROXY_VARIABLES.map((name) => name.toUpperCase())]
  return {
    ...Object.fromEntries([...kept, ...names.map((name) => [name, `http://${HOST}:${PORT}`])]),
    GRADLE_OPTS: `${env.GRADLE_OPTS ?? ''} ${JAVA_PROXY}`.trim(),
    MAVEN_OPTS: `${env.MAVEN_OPTS ?? ''} ${JAVA_PROXY}`.trim(),
  }
}

/** The recipes of a file's name, and of what it is a link to or a shim of. */
function recipesBehind(file: string, catalog: Catalog): Recipe[] {
  try {
    // On Windows a shim is a copy or a script, and only its folder tells: `Volta\node.exe`, `Volta\bin\tsc.cmd`.
    const folder = /([^\\/]+)(?:[\\/](?:bin|current))?[\\/][^\\/]+\.(?:exe|cmd)$/i.exec(file)?.[1]
    const names = [programName(file), programName(realpathSync.native(file)), folder ?? []].flat()
    return names.flatMap((name) => catalog.find(name) ?? [])
  } catch {
    return []
  }
}

/** Volta's home may be anywhere, and the `node` that an npm package's command starts is Volta's shim too. */
function goesThroughVolta(file: string, { VOLTA_HOME }: Record<string, string>): boolean {
  if (!VOLTA_HOME) return false
  return file.startsWith(VOLTA_HOME) || /[\\/]node_modules[\\/]\.bin[\\/]/.test(file)
}
