// Builds every package into its dist folder. `prepare` runs this on an install from a git URL, so it needs no pnpm.
// What a package lists under devDependencies is bundled: as installed, execa alone takes three times as long to load.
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

// Each file costs Node a millisecond or two, so all that every check needs goes into one.
const STARTUP_IN_ONE_FILE = { groups: [{ name: 'startup', tags: ['$initial'] }] }

/** For each package, the bundles to make from its package.json. */
const BUNDLES = {
  core: ({ dependencies }) => [
    { entries: ['index'], external: Object.keys(dependencies), output: { codeSplitting: STARTUP_IN_ONE_FILE } },
    // For the bundlers of users who set `resolve: 'runtime'`: one file, which imports only `node:` modules.
    {
      entries: ['runtime'],
      platform: 'neutral',
      plugins: [esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] })],
      output: {
        codeSplitting: false,
        minify: false,
        comments: false,
        paths: (id) => (id.startsWith('node:') ? id : `node:${id}`),
      },
    },
  ],
  unplugin: ({ dependencies, exports }) => [
    {
      entries: Object.values(exports)
        .filter((file) => file.endsWith('.js') && file !== './dist/vite.js')
        .map((file) => basename(file, '.js')),
      external: ['#core', ...Object.keys(dependencies)],
    },
    // Vite needs little of unplugin, so that is bundled. webpack's loaders must stay where unplugin has them.
    { entries: ['vite'], external: ['#core'], treeshake: { moduleSideEffects: false } },
  ],
  // CommonJS, with the core inside: that spares each start Node's ES module loader.
  cli: ({ dependencies }) => [
    { entries: ['bin'], output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    {
      entries: ['main'],
      preserveEntrySignatures: 'allow-extension',
      external: Object.keys(dependencies),
      alias: { '#core': join(root, 'packages/core/src/index.ts') },
      output: {
        format: 'cjs',
        // With its compiled code kept, this would gain nothing.
        minify: false,
        comments: false,
        entryFileNames: '[name].cjs',
        chunkFileNames: 'chunks/[name]-[hash].cjs',
        codeSplitting: STARTUP_IN_ONE_FILE,
      },
    },
  ],
}

function emitDeclarations(outDir) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  // No check: the bundlers whose types the plugin names are absent on an install from a git URL.
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', outDir], { cwd: root, stdio: 'inherit' })
}

/** Makes one bundle, and gives the ids of the modules that went in. */
async function bundle(folder, version, { entries, alias = {}, output, ...options }) {
  const result = await build({
    cwd: root,
    input: Object.fromEntries(entries.map((entry) => [entry, join(folder, 'src', `${entry}.ts`)])),
    platform: 'node',
    tsconfig: false,
    plugins: [lazyBuiltins],
    resolve: { alias, mainFields: ['module', 'main'], conditionNames: ['node', 'import', 'default'] },
    transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(version) } },
    ...options,
    output: { dir: join(folder, 'dist'), chunkFileNames: 'chunks/[name]-[hash].js', minify: true, ...output },
  })
  return result.output.flatMap((chunk) => chunk.moduleIds ?? [])
}

async function buildPackage(name, declarations) {
  const folder = join(root, 'packages', name)
  const dist = join(folder, 'dist')
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  rmSync(dist, { recursive: true, force: true })
  const modules = await Promise.all(BUNDLES[name](manifest).map((each) => bundle(folder, manifest.version, each)))
  writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(modules.flat()))
  if (manifest.exports) cpSync(join(declarations, name, 'src'), dist, { recursive: true })
}

const declarations = mkdtempSync(join(tmpdir(), 'programs-types-'))
try {
  emitDeclarations(declarations)
  await Promise.all(Object.keys(BUNDLES).map((name) => buildPackage(name, declarations)))
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
