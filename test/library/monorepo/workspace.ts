import { join } from 'node:path'
import { loadProject, resolvePrograms } from 'unplugin-programs/core'
import { folder, link } from '../../support/files.ts'
import { pathOf } from '../../support/run.ts'

/** A workspace of the packages `app` and `lib`, linked as npm links them. */
export function workspace(files = {}, make = folder) {
  const root = make({
    'package.json': { name: 'acme', type: 'module', workspaces: ['packages/*'] },
    'packages/app/package.json': { name: '@acme/app', type: 'module' },
    'packages/lib/package.json': { name: '@acme/lib', type: 'module', exports: './src/index.js' },
    ...files,
  })
  const [app, lib] = ['app', 'lib'].map((name) => join(root, 'packages', name))
  link(lib, join(root, 'node_modules/@acme/lib'))
  const load = (from = app, options = {}) => loadProject({ from, options })
  async function report(from = app, options = {}) {
    const project = await load(from, options)
    return resolvePrograms(project.config, { root: project.root, env: pathOf(root) })
  }
  return { root, app, lib, load, report }
}
