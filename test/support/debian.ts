// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are formats for dpkg-query
import { execFileSync, spawnSync } from 'node:child_process'

function query(name: string, format: string) {
  return spawnSync('dpkg-query', ['-W', '-f', format, name], { encoding: 'utf8' }).stdout ?? ''
}

/** For `test.skipIf`: whether one of these Debian packages is not installed. */
export function lacksPackages(...names: string[]) {
  return names.some((name) => !query(name, '${db:Status-Status}').startsWith('installed'))
}

export function packageVersion(name: string) {
  return /^(?:\d+:)?([\d.]+\d)/.exec(query(name, '${Version}'))?.[1]
}

export function multiarchFolder() {
  return `/usr/lib/${execFileSync('cc', ['-print-multiarch'], { encoding: 'utf8' }).trim()}`
}
