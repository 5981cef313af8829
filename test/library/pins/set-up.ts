import { join } from 'node:path'
import { loadProject, resolvePrograms } from 'unplugin-programs/core'
import { folder } from '../../support/files.ts'

/** The pins that a project's config gets for one program, each as "range file:line". */
export async function pinsOf(files: object, key: string, spec: object = { pinned: true }, from = '.') {
  const root = folder({ 'package.json': {}, ...files })
  const { config } = await loadProject({ from: join(root, from), options: { programs: { [key]: spec } } })
  return config.programs[key].pins.map(({ version, by }) => `${version} ${by}`)
}

/** Checks with nothing on PATH but the project's `bin`, and takes each copy from there. */
export function checkIn(root: string, programs: object, options = {}) {
  const env = { PATH: join(root, 'bin'), HOME: join(root, 'home') }
  const argv = Object.keys(programs).flatMap((key) => (programs[key].anyOf ? [] : `${key}=${join(root, 'bin', key)}`))
  return resolvePrograms({ programs, cache: false }, { root, env, argv, ...options })
}
