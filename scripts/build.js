// Builds every package into its dist folder. `prepare` runs this on an install from a git URL, so it needs no pnpm.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { builtinModules, createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { esmExternalRequirePlugin } from 'rolldown/plugins'
import { lazyBuiltins } from './builtins.js'
import { licenceNotices } from './licences.js'

const root = fileURLToPath(new URL('..', import.meta.url))

// Each file costs Node about a millisecond, so all that every check needs goes into one.
const STARTUP_IN_ONE_FILE = { output: { codeSplitting: { groups: [{ name: 'startup', tags: ['$initial'] }] } } }

function emitDeclarations(outDir) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  // No check: the bundlers whose types the plugin names are absent on an install from a git URL.
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', outDir], { cwd: root, stdio: 'inherit' })
}

/** Bundles these entries of a package, and gives the ids of the modules that went in. */
async function bundle(folder, entries, { output, ...options }) {
  const result = await build({
    cwd: root,
    input: Object.fromEntries(entries.map((entry) => [entry, join(folder, 'src', `${entry}.ts`)])),
    platform: 'node',
    tsconfig: false,
    resolve: { mainFields: ['module', 'main'] },
    ...options,
    output: { dir: join(folder, 'dist'), chunkFileNames: 'chunks/[name]-[hash].js', comments: false, ...output },
  })
  return result.output.flatMap((chunk) => chunk.moduleIds ?? [])
}

/** One file that imports only `node:` modules, for the bundlers of users who set `resolve: 'runtime'`. */
function bundleRuntime(folder) {
  return bundle(folder, ['runtime'], {
    plugins: [esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] })],
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'], conditionNames: ['node', 'import', 'default'] },
    transform: { target: 'node20.19' },
    output: { codeSplitting: false, paths: (id) => (id.startsWith('node:') ? id : `node:${id}`) },
  })
}

async function buildPackage(name, declarations) {
  const folder = join(root, 'packages', name)
  const dist = join(folder, 'dist')
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entries = Object.values({ ...manifest.exports, ...manifest.bin })
    .filter((file) => file.endsWith('.js'))
    .map((file) => basename(file, '.js'))

  rmSync(dist, { recursive: true, force: true })
  // A package's devDependencies are bundled: as installed, execa alone takes three times as long to load.
  const modules = await bundle(folder, entries, {
    plugins: [lazyBuiltins],
    external: ['#core', ...Object.keys(manifest.dependencies)],
    ...(name === 'core' && STARTUP_IN_ONE_FILE),
    transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
  })
  if (name === 'core') modules.push(...(await bundleRuntime(folder)))
  const notices = licenceNotices(modules)
  if (notices) writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), notices)
  if (manifest.exports) cpSync(join(declarations, name, 'src'), dist, { recursive: true })
}

const declarations = mkdtempSync(join(tmpdir(), 'programs-types-'))
try {
  emitDeclarations(declarations)
  await Promise.all(['core', 'unplugin', 'cli'].map((name) => buildPackage(name, declarations)))
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
