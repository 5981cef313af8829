import { realpathSync } from 'node:fs'
import { programName } from '../requirements/requirement.ts'

/** These fetch the version that a project pins, and have no switch against it. rustup has had one since 1.28.1. */
const LAUNCHERS = /^(?:gradlew|mvnw|nextflow|volta-shim|rustup|rustc|rustdoc|rustfmt|cargo(?:-.+)?)$/i
const PLAIN_QUESTION = /^(?:--?version|--?help|-[vV])$/

/** The discard port, on which nothing listens. */
const [HOST, PORT] = ['127.0.0.1', 9]
const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy']
const JAVA_PROXY = ['http', 'https']
  .map((scheme) => `-D${scheme}.proxyHost=${HOST} -D${scheme}.proxyPort=${PORT}`)
  .concat('-Dhttp.nonProxyHosts=')
  .join(' ')

/**
 * The environment for one question. A launcher that is asked for its version gets a proxy that leads nowhere, so
 * that it fails where it would download. Other arguments are the project's own, and may need the network.
 */
export function withoutDownloads(
  file: string,
  args: readonly string[],
  env: Record<string, string>,
): Record<string, string> {
  if (!PLAIN_QUESTION.test(args.join(' ')) || !isLauncher(file)) return env
  const kept = Object.entries(env).filter(([name]) => !/^(?:https?|all|no)_proxy$/i.test(name))
  const names = [...PROXY_VARIABLES, ...PROXY_VARIABLES.map((name) => name.toUpperCase())]
  return {
    ...Object.fromEntries([...kept, ...names.map((name) => [name, `http://${HOST}:${PORT}`])]),
    GRADLE_OPTS: `${env.GRADLE_OPTS ?? ''} ${JAVA_PROXY}`.trim(),
    MAVEN_OPTS: `${env.MAVEN_OPTS ?? ''} ${JAVA_PROXY}`.trim(),
  }
}

function isLauncher(file: string): boolean {
  try {
    return [file, realpathSync.native(file)].some((path) => LAUNCHERS.test(programName(path)))
  } catch {
    return false
  }
}
