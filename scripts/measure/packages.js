// The programs of the list, and the version that each one's package has.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

export function table(file, separator) {
  const lines = readFileSync(new URL(file, import.meta.url), 'utf8').split('\n')
  return lines.filter((line) => line !== '' && !line.startsWith('#')).map((line) => line.split(separator))
}

export function listedPrograms() {
  return table('list.txt', ' ').flatMap(([name, ...commands]) => {
    const packaged = name.startsWith('npm:') ? npmVersion(name.slice(4)) : debianVersion(name)
    return commands.map((command) => ({ command, name: basename(command), packaged }))
  })
}

function debianVersion(name) {
  const [, version] = execFileSync('dpkg-query', ['--show', name], { encoding: 'utf8' }).trim().split('\t')
  return version.replace(/^\d+:|-[^-]*$/g, '').replace(/^.*really|(?<=\d)[-+](?:dfsg|ds|debian).*/g, '')
}

function npmVersion(name) {
  const folder = `/usr/local/lib/node_modules/${name.replace(/(?<=.)@.*/, '')}`
  return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version
}

/** The first three numbers decide, as far as both have them: vim prints 9.0 for 9.0.1378. */
export function agree(read, expected) {
  const [a, b] = [read, expected].map((version) => (version.match(/\d+/g) ?? []).slice(0, 3).map(Number))
  const shared = Math.min(a.length, b.length)
  return (shared > 1 || b.length === 1) && a.slice(0, shared).every((number, index) => number === b[index])
}
