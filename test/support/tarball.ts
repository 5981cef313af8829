import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { folder, readJson } from './files.ts'
import { repository } from './machine.ts'

const KEPT = join(repository, 'node_modules/.cache/tarballs')
const PACKED = ['packages', 'docs', 'README.md', 'LICENSE', 'schema.json', 'CONTRIBUTING.md']

/** The tarball of what is built. It is packed from a copy, because `prepare` would replace dist under the other tests. */
export function tarball() {
  const pages = readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)
  const sources = ['packages/unplugin/dist/index.js', 'package.json', 'README.md', ...pages]
  const packed = join(KEPT, `${Math.max(...sources.map((name) => statSync(join(repository, name)).mtimeMs))}.tgz`)
  if (existsSync(packed)) return packed
  const copy = folder({ 'package.json': { ...readJson(repository, 'package.json'), scripts: {} } })
  for (const name of PACKED)
    cpSync(join(repository, name), join(copy, name), {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    })
  const name = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim()
  mkdirSync(KEPT, { recursive: true })
  cpSync(join(copy, name), `${packed}.${process.pid}`)
  renameSync(`${packed}.${process.pid}`, packed)
  return packed
}

/** For an install in another folder, which must not be steered by what `npm test` tells its children of this one. */
export const INSTALLING = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_config_(?:local_|global_)?prefix$/i.test(name))
      .map((name) => [name, undefined]),
  ),
  // A registry behind a proxy may need it.
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
}
