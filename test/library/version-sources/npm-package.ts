import { join } from 'node:path'
import { folder, link, script } from '../../support/files.ts'

export const BINARY = `@fake/${process.platform}-${process.arch}`
const MAIN = `require('dep'); require('fs').statSync(require.resolve('${BINARY}/tool'))
  if (process.env.PRETTIER_EXPERIMENTAL_CLI) console.log('0.12.0')
  else console.log(require('../package.json').version)`

/** A project with one package, as npm lays it out. */
export function installed(name: string, manifest = {}, files = {}) {
  const at = `node_modules/${name}`
  const root = folder({
    'package.json': {},
    [`${at}/package.json`]: {
      name,
      version: '3.2.1',
      bin: { [name]: 'bin/cli.js' },
      dependencies: { dep: '^2.0.0' },
      optionalDependencies: { [BINARY]: '3.2.1' },
      ...manifest,
    },
    [`${at}/bin/cli.js`]: "#!/usr/bin/env node\nrequire('../lib/main')",
    [`${at}/lib/main.js`]: MAIN,
    'node_modules/dep/package.json': { version: '2.1.0', dependencies: { deep: '*' } },
    'node_modules/dep/index.js': "require('deep')",
    'node_modules/deep/package.json': { version: '1.0.0' },
    'node_modules/deep/index.js': '',
    [`node_modules/${BINARY}/package.json`]: { version: '3.2.1' },
    [`node_modules/${BINARY}/tool`]: script(''),
    ...files,
  })
  return { root, command: link(`../${name}/bin/cli.js`, join(root, 'node_modules/.bin', name)) }
}
