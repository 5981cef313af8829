import type { Recipe } from '../../model/recipe/recipe.ts'
import { fromNpm } from '../packages.ts'

export const JAVASCRIPT_CHECKS: readonly Recipe[] = [
  fromNpm('eslint', 'https://eslint.org'),
  fromNpm('prettier', 'https://prettier.io', { variables: ['PRETTIER_EXPERIMENTAL_CLI'] }),
  fromNpm('biome', 'https://biomejs.dev', { name: '@biomejs/biome', variables: ['BIOME_BINARY'] }),
  fromNpm('oxlint', 'https://oxc.rs'),
  fromNpm('oxfmt', 'https://oxc.rs'),
  fromNpm('publint', 'https://publint.dev'),
  {
    ...fromNpm('attw', 'https://arethetypeswrong.github.io', { name: '@arethetypeswrong/cli' }),
    pattern: /^cli: v(\d\S*)/m,
  },
  fromNpm('tstyche', 'https://tstyche.org'),
  fromNpm('stylelint', 'https://stylelint.io'),
  fromNpm('markdownlint', 'https://github.com/igorshubovych/markdownlint-cli', { name: 'markdownlint-cli' }),
  fromNpm('cspell', 'https://cspell.org'),
  fromNpm('knip', 'https://knip.dev'),
  fromNpm('commitlint', 'https://commitlint.js.org', { name: '@commitlint/cli' }),
  fromNpm('lint-staged', 'https://github.com/lint-staged/lint-staged'),
  fromNpm('vitest', 'https://vitest.dev'),
  // It prints the version of @jest/core, which is not always that of the package.
  { name: 'jest', slow: true, homeUrl: 'https://jestjs.io', packages: { npm: 'jest' } },
  // It reads the project's settings before it answers, and stops at a fault in them.
  { name: 'mocha', slow: true, homeUrl: 'https://mochajs.org', packages: { npm: 'mocha' } },
  { name: 'ava', slow: true, homeUrl: 'https://avajs.dev', packages: { npm: 'ava' } },
  // It passes over flags that it does not know, and runs the project's tests.
  {
    name: 'jasmine',
    args: ['-v'],
    fallback: false,
    homeUrl: 'https://jasmine.github.io',
    packages: { npm: 'jasmine' },
  },
  { name: 'nyc', slow: true, homeUrl: 'https://istanbul.js.org', packages: { npm: 'nyc' } },
  { name: 'c8', slow: true, homeUrl: 'https://github.com/bcoe/c8', packages: { npm: 'c8' } },
  fromNpm('playwright', 'https://playwright.dev'),
]
