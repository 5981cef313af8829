// Packs each package as it is built, and holds the tarball to publint and arethetypeswrong.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const tool = (name, ...args) => execFileSync(join(root, 'test/node_modules/.bin', name), args, { stdio: 'inherit' })

// The library's entries are for every way of resolving. The plugin's are ES modules, which Node lets `require` load.
const ALL_WAYS = { '.': ['./core'], 'packages/core': ['.'], 'packages/find': ['.'] }

for (const folder of ['.', 'packages/core', 'packages/unplugin', 'packages/cli', 'packages/find']) {
  const scratch = mkdtempSync(join(tmpdir(), 'programs-pack-'))
  try {
    const pack = ['-y', 'pnpm@10.34.10', 'pack', '--config.ignore-scripts=true', '--pack-destination', scratch]
    execFileSync('npx', pack, { cwd: join(root, folder), stdio: ['ignore', 'ignore', 'inherit'] })
    const tarball = join(scratch, readdirSync(scratch)[0])
    tool('publint', 'run', tarball, '--strict')
    if (folder === 'packages/cli') continue
    // This package's #core lies outside its tarball. In the root's, the same files are checked with it.
    const lenient = folder === 'packages/unplugin' ? ['--ignore-rules', 'internal-resolution-error'] : []
    tool('attw', tarball, '--format', 'table-flipped', '--profile', 'esm-only', ...lenient)
    if (ALL_WAYS[folder]) tool('attw', tarball, '--format', 'table-flipped', '--entrypoints', ...ALL_WAYS[folder])
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
