import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'
import { npmPackage } from '../version-sources/npm/command.ts'
import { runningNode } from '../version-sources/running-node.ts'
import { ODD_NPMRC, packageManager, unlessConfigured } from '../watchers/package-managers.ts'

export const JAVASCRIPT: readonly Recipe[] = [
  {
    name: 'node',
    commands: ['nodejs'],
    places: [...programFiles('nodejs'), ...keg('node@*')],
    versionFromFiles: runningNode,
    verifyWith: { args: ['-e', '0'] },
    homeUrl: 'https://nodejs.org',
    packages: named('nodejs', 'apt dnf pacman apk nix conda', {
      brew: 'node',
      winget: 'OpenJS.NodeJS.LTS',
      scoop: 'nodejs-lts',
      choco: 'nodejs-lts',
    }),
  },
  {
    name: 'deno',
    places: ['~/.deno/bin'],
    probeEnv: { DENO_NO_UPDATE_CHECK: '1' },
    homeUrl: 'https://deno.com',
    packages: named('deno', 'pacman apk nix brew scoop choco npm conda', { winget: 'DenoLand.Deno' }),
  },
  {
    name: 'bun',
    places: ['~/.bun/bin'],
    homeUrl: 'https://bun.sh',
    packages: named('bun', 'pacman nix brew scoop npm conda', { winget: 'Oven-sh.Bun' }),
  },
  {
    name: 'npm',
    siblings: ['npx'],
    places: programFiles('nodejs'),
    slow: true,
    versionFromFiles: unlessConfigured('npm', /^npm_config_(?:usage|versions)$/i, {
      '.npmrc': ODD_NPMRC,
    }),
    watch: packageManager('npm'),
    probeEnv: { npm_config_offline: 'true', npm_config_yes: 'false', npm_config_update_notifier: 'false' },
    homeUrl: 'https://www.npmjs.com',
    packages: named('npm', 'apt pacman apk', {
      dnf: 'nodejs-npm',
      nix: 'nodejs',
      brew: 'node',
      winget: 'OpenJS.NodeJS.LTS',
      scoop: 'nodejs-lts',
      choco: 'nodejs-lts',
      conda: 'nodejs',
    }),
    printedVersion: untoldBy('dnf nix brew winget scoop choco conda'),
    pinNames: ['npm/cli'],
  },
  {
    name: 'pnpm',
    places: ['$PNPM_HOME'],
    cacheable: false,
    slow: true,
    watch: packageManager(
      'pnpm',
      'pnpm-workspace.yaml',
      '.pnpmfile.cjs',
      '.pnpmfile.mjs',
      'package.yaml',
      'package.json5',
      '$LOCALAPPDATA/pnpm/config/*',
    ),
    probeEnv: {
      // From release 11 on it reads none of npm's variables. Even offline, --version writes the pin into the lockfile.
      PNPM_CONFIG_OFFLINE: 'true',
      PNPM_CONFIG_FROZEN_LOCKFILE: 'true',
      PNPM_CONFIG_VERIFY_DEPS_BEFORE_RUN: 'false',
    },
    homeUrl: 'https://pnpm.io',
    packages: named('pnpm', 'dnf pacman apk nix brew scoop npm conda', { winget: 'pnpm.pnpm' }),
  },
  // Debian's cmdtest package installs a testing tool as yarn. Its versions have two numbers, and Yarn's three.
  {
    name: 'yarn',
    commands: ['yarnpkg'],
    namesakes: {
      "cmdtest's scenario runner": /^0\.\d+(?:\+git)?$/m,
      "Hadoop's YARN": /^Usage: yarn \[OPTIONS\] SUBCOMMAND/m,
    },
    cacheable: false,
    slow: true,
    versionFromFiles: unlessConfigured('yarn', /^yarn_/i, {
      '.yarnrc': /^(?!#|lastUpdateCheck \d+$)./m,
      '.yarnrc.yml': /./,
      '.npmrc': ODD_NPMRC,
      'package.json': /"packageManager"/,
    }),
    watch: packageManager('yarn', '.yarnrc', '.yarnrc.yml', '~/.yarnrc', '~/.yarnrc.yml'),
    probeEnv: { YARN_ENABLE_NETWORK: '0' },
    homeUrl: 'https://yarnpkg.com',
    packages: named('yarn', 'pacman apk nix brew scoop choco npm conda', { dnf: 'yarnpkg' }),
    pinNames: ['yarnpkg/berry'],
  },
  {
    name: 'corepack',
    versionFromFiles: npmPackage('corepack'),
    probeEnv: { COREPACK_ENABLE_NETWORK: '0', COREPACK_ENABLE_DOWNLOAD_PROMPT: '0', COREPACK_ENABLE_AUTO_PIN: '0' },
    homeUrl: 'https://github.com/nodejs/corepack',
    packages: { npm: 'corepack' },
  },
]
