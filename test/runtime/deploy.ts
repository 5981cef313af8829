import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import programs from 'unplugin-programs/esbuild'
import { folder, project } from '../support/files.ts'
import { node, pathOf } from '../support/run.ts'

export const PRINT_VERSIONS = `import { versions } from 'virtual:programs'\nconsole.log(JSON.stringify(versions))`

/** Builds main.js with `resolve: 'runtime'`, minified, and gives the bundle's text with the project. */
export async function shipped(options: object, files: object = {}, format = 'esm') {
  const root = project({ 'main.js': PRINT_VERSIONS, ...files })
  const { outputFiles, warnings } = await build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    plugins: [programs({ resolve: 'runtime', dts: false, ...options })],
    ...{ bundle: true, minify: true, platform: 'node', format, write: false, logLevel: 'silent' },
  })
  return { root, code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) }
}

/** Puts a bundle on a machine that has nothing installed but these files, with `bin` first on PATH. */
export function install(code: string, files: object = {}, name = 'dist/app.mjs') {
  const home = folder({ 'package.json': {}, [name]: code, ...files })
  const start = ({ cwd = home, env = {}, flags = [] as string[] } = {}) =>
    node([...flags, join(home, name)], cwd, { env: { ...pathOf(home), ...env } })
  return { home, start }
}

/** The same for a build's `out` folder. */
export function deploy(root: string, files: object) {
  const server = folder({ 'package.json': { type: 'module' }, ...files })
  cpSync(join(root, 'out'), join(server, 'out'), { recursive: true })
  const start = (file = 'out/main.js', cwd = server) => node([join(server, file)], cwd, { env: pathOf(server) })
  return { server, start }
}

/** Flags for Node that make it say that it is on another system. */
export const onSystem = (platform: string) => [
  '--import',
  `data:text/javascript,Object.defineProperty(process,"platform",{value:"${platform}"})`,
]
