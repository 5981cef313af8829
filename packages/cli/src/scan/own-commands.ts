// The commands that come with the project's own packages and their dependencies.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type catalogFor, findWorkspace, packageFolder, programName, readTextFile, wayTo } from '#core'
import { KNOWN_DEPENDENCIES } from './known-dependencies.ts'
import { type Manifest, parseManifest } from './manifest.ts'
import { EVERYWHERE } from './platforms.ts'
import { platformsWith } from './standard-commands.ts'

/** For common packages whose commands cannot be told from their names. An installed package speaks for itself. */
const COMMANDS: Readonly<Record<string, string>> = {
  '@angular/cli': 'ng',
  '@antfu/ni': 'ni nr nlx',
  '@arethetypeswrong/cli': 'attw',
  '@capacitor/cli': 'cap',
  '@changesets/cli': 'changeset',
  '@microsoft/rush': 'rush rushx',
  '@nestjs/cli': 'nest',
  '@sveltejs/kit': 'svelte-kit',
  '@sveltejs/package': 'svelte-package',
  '@tauri-apps/cli': 'tauri',
  '@typescript/native-preview': 'tsgo',
  '@vue/cli-service': 'vue-cli-service',
  'aws-cdk': 'cdk',
  commitizen: 'cz git-cz',
  concurrently: 'conc',
  'dependency-cruiser': 'depcruise',
  'firebase-tools': 'firebase',
  less: 'lessc',
  mocha: '_mocha',
  'npm-check-updates': 'ncu',
  'npm-run-all': 'run-s run-p',
  'npm-run-all2': 'npm-run-all run-s run-p',
  nuxt: 'nuxi',
  'start-server-and-test': 'start-test server-test',
  typescript: 'tsc tsserver',
  'uglify-js': 'uglifyjs',
  'vite-plus': 'vp',
}

const LOCK_FILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock']

function readManifest(folder: string, file: string): Manifest[] {
  try {
    const manifest = parseManifest(file, readTextFile(join(folder, 'package.json')) ?? '')
    return typeof manifest === 'string' ? [] : [manifest]
  } catch {
    return []
  }
}

/** `@biomejs/biome` → biome, `@playwright/test` → playwright, `netlify-cli` → netlify, `@sentry/cli` → sentry-cli. */
function likelyCommands(dependency: string, isOutside: (name: string) => boolean): string[] {
  const [, scope, name = dependency] = /^@(.*)\/(.*)/.exec(dependency) ?? []
  if (scope === 'types' || KNOWN_DEPENDENCIES[dependency]?.programs?.includes(name)) return []
  const byScope = scope && /^(?:cli|test|core|dev)$/.test(name) ? [scope] : []
  const listed = Object.hasOwn(COMMANDS, dependency) ? (COMMANDS[dependency]?.split(' ') ?? []) : []
  const byName = isOutside(name) ? [] : [name]
  return [
    ...byName,
    ...(/^(.*)-(?:cli|bin)$/.exec(name)?.slice(1) ?? []),
    ...(scope ? [`${scope}-${name}`] : []),
    ...byScope,
    ...listed,
  ]
}

function binsIn(folder: string): string[] {
  const bins = join(folder, 'node_modules', '.bin')
  return existsSync(bins) ? readdirSync(bins).map(programName) : []
}

/** The words of the lock file. Among them are all packages, and for npm, Yarn 2 and Bun their commands. */
function lockedNames(folder: string): Set<string> {
  const file = LOCK_FILES.map((name) => join(folder, name)).find(existsSync)
  return new Set(
    file ? readFileSync(file, 'utf8').match(/(?<=^\s*['"]?(?:node_modules)?\/?|[{,] ")[a-z][\w.-]*/gm) : [],
  )
}

export interface OwnCommands {
  commands: Set<string>
  /** Whether a dependency that is not installed may well have this command. */
  isLikely(name: string): boolean
}

export function ownCommands(
  root: string,
  own: readonly Manifest[],
  catalog: ReturnType<typeof catalogFor>,
): OwnCommands {
  const workspace = findWorkspace(root)
  const manifests = [...own, ...(workspace ? readManifest(workspace, `${wayTo(root, workspace)}/package.json`) : [])]
  const commands = new Set(binsIn(root))
  const likely = new Set<string>()
  const installed = new Set<string>()
  // A package may be named after a program that it does not bring, as are tar, open and @semantic-release/git.
  const isOutside = (name: string) => {
    const recipe = catalog.find(name)
    return recipe ? !recipe.packages?.npm : platformsWith(name) !== EVERYWHERE
  }
  for (const manifest of manifests) {
    const from = join(root, manifest.folder)
    const usesBun =
      manifest.packageManager?.startsWith('bun@') ||
      ['bun.lock', 'bun.lockb'].some((name) => existsSync(join(from, name)))
    for (const name of [...manifest.commands, ...binsIn(from), ...(usesBun ? ['bun', 'bunx'] : [])]) commands.add(name)
    for (const { name } of manifest.dependencies) {
      const folder = packageFolder(name, from)
      if (folder) installed.add(folder)
      else for (const command of likelyCommands(name, isOutside)) likely.add(command)
    }
  }
  for (const folder of installed)
    for (const name of readManifest(folder, 'package.json')[0]?.commands ?? []) commands.add(name)
  const locked = likely.size > 0 ? lockedNames(workspace ?? root) : new Set()

  return { commands, isLikely: (name) => likely.has(name) || (locked.has(name) && !isOutside(name)) }
}
