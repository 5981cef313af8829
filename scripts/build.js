// Builds every package into its dist folder. `prepare` runs this on an install from a git URL, so it needs no pnpm.
// What a package lists under devDependencies is inlined, unchanged: as installed, execa alone takes three times as long to load.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { builtinModules, createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { esmExternalRequirePlugin } from 'rolldown/plugins'
import { BUNDLES } from './bundles.js'
import { licenceNotices } from './licences.js'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Tells one state of the core's source from another, so that the probe cache takes no entry of other code. */
function digestOfCore() {
  const entries = readdirSync(join(root, 'packages/core/src'), { recursive: true, withFileTypes: true })
  const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name))
  return files
    .sort()
    .reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256'))
    .digest('hex')
}
const SOURCE_DIGEST = JSON.stringify(digestOfCore())

function tsc(...args) {
  const bin = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  return execFileSync(process.execPath, [bin, ...args], { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] })
}

/** The core's declaration files that its find entry reaches, in a folder of their own. */
function declarationsOfFind(declarations) {
  const [from, to] = ['core', 'find'].map((name) => join(declarations, name, 'src'))
  const files = tsc('--ignoreConfig', '--listFilesOnly', '--noLib', join(from, 'find.d.ts')).trim().split(/\r?\n/)
  for (const file of files) cpSync(file, join(to, relative(from, file)))
}

/** Makes one bundle, and gives the ids of the modules that went in. */
async function bundle(dir, version, { output = {}, resolve, ...options }) {
  const { output: files } = await build({
    cwd: root,
    platform: 'node',
    tsconfig: false,
    checks: { bundlerTimings: false },
    // An inlined library's `require` would need import.meta.url, which a user's CommonJS bundle does not have.
    plugins: output.format === 'cjs' ? [] : [esmExternalRequirePlugin({ external: [...builtinModules, /^node:/] })],
    resolve: { mainFields: ['module', 'main'], conditionNames: ['node', 'import', 'default'], ...resolve },
    transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(version), SOURCE_DIGEST } },
    ...options,
    output: { dir, sourcemap: true, ...output },
  })
  return files.flatMap(({ moduleIds = [] }) => moduleIds)
}

/** TypeScript takes a declaration file for what the nearest package.json says, so CommonJS needs a copy of its own. */
function copyDeclarations(from, dist, { exports }) {
  if (exports) cpSync(from, dist, { recursive: true })
  if (!exports?.['.'].require) return
  cpSync(from, join(dist, 'cjs'), { recursive: true })
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
}

async function buildPackage(name, declarations) {
  const dist = join(root, 'packages', name, 'dist')
  const manifest = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'))
  rmSync(dist, { recursive: true, force: true })
  const modules = await Promise.all(BUNDLES[name](manifest).map((each) => bundle(dist, manifest.version, each)))
  writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(modules.flat()))
  copyDeclarations(join(declarations, name, 'src'), dist, manifest)
}

const declarations = mkdtempSync(join(realpathSync(tmpdir()), 'programs-types-'))
try {
  // No check: the bundlers whose types the plugin names are absent on an install from a git URL.
  tsc('--noCheck', '--outDir', declarations)
  declarationsOfFind(declarations)
  await Promise.all(Object.keys(BUNDLES).map((name) => buildPackage(name, declarations)))
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
