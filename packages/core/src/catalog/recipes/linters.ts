import type { Recipe } from '../../model/recipe/recipe.ts'
import { programFiles } from '../folders.ts'
import { named } from '../packages.ts'

export const LINTERS: readonly Recipe[] = [
  {
    name: 'cppcheck',
    places: programFiles('Cppcheck'),
    homeUrl: 'https://cppcheck.sourceforge.io',
    packages: named('cppcheck', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Cppcheck.Cppcheck' }),
  },
  {
    name: 'shellcheck',
    downloads: true,
    homeUrl: 'https://www.shellcheck.net',
    packages: named('shellcheck', 'apt pacman apk nix brew scoop choco conda', {
      dnf: 'ShellCheck',
      winget: 'koalaman.shellcheck',
    }),
  },
  {
    name: 'shfmt',
    homeUrl: 'https://github.com/mvdan/sh',
    packages: named('shfmt', 'apt pacman apk nix brew scoop', { winget: 'mvdan.shfmt', conda: 'go-shfmt' }),
    pinNames: ['mvdan/sh'],
  },
  {
    name: 'actionlint',
    homeUrl: 'https://github.com/rhysd/actionlint',
    packages: named('actionlint', 'pacman apk nix brew scoop conda', { winget: 'rhysd.actionlint' }),
  },
  {
    name: 'ruff',
    homeUrl: 'https://docs.astral.sh/ruff',
    packages: named('ruff', 'dnf pacman apk nix brew scoop pipx conda', { winget: 'astral-sh.ruff' }),
  },
  {
    name: 'taplo',
    homeUrl: 'https://taplo.tamasfe.dev',
    packages: named('taplo', 'apk nix brew scoop conda', { winget: 'tamasfe.taplo', cargo: 'taplo-cli' }),
    pinNames: ['taplo-cli'],
  },
  {
    name: 'ast-grep',
    commands: ['sg'],
    namesakes: {
      "shadow's tool for changing group":
        /^Usage: sg group|^ *sg <group>|^sg from util-linux|^sg: group '.*' does not exist/m,
    },
    banner: /ast-grep/,
    homeUrl: 'https://ast-grep.github.io',
    packages: named('ast-grep', 'apk nix brew scoop conda', { winget: 'ast-grep.ast-grep', npm: '@ast-grep/cli' }),
    pinNames: ['ast-grep-cli'],
  },
]
