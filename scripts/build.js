// Builds every package into its dist folder. `prepare` runs this on an install from a git URL, so it needs no pnpm.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licenceNotices } from './licences.js'

const root = fileURLToPath(new URL('..', import.meta.url))

function emitDeclarations(outDir) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  // No check: the bundlers whose types the plugin names are absent on an install from a git URL.
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', outDir], { cwd: root, stdio: 'inherit' })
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
  const { output } = await build({
    cwd: root,
    input: Object.fromEntries(entries.map((entry) => [entry, join(folder, 'src', `${entry}.ts`)])),
    platform: 'node',
    tsconfig: false,
    external: ['#core', ...Object.keys(manifest.dependencies)],
    resolve: { mainFields: ['module', 'main'] },
    transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
    output: { dir: dist, chunkFileNames: 'chunks/[name]-[hash].js', comments: false },
  })
  const notices = licenceNotices(output.flatMap((chunk) => chunk.moduleIds ?? []))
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
