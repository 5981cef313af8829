import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionInManifest } from '../fetchers.ts'
import { fromNpm } from '../packages.ts'
import { neverTold } from '../printed-versions.ts'

export const JAVASCRIPT_BUILD: readonly Recipe[] = [
  {
    ...fromNpm('tsc', 'https://www.typescriptlang.org', { name: 'typescript' }),
    keys: ['typescript'],
    packages: { brew: 'typescript', npm: 'typescript' },
  },
  fromNpm('tsx', 'https://tsx.hirok.io'),
  fromNpm('ts-node', 'https://typestrong.org/ts-node'),
  fromNpm('babel', 'https://babel.dev', { name: '@babel/cli' }),
  // The command is a thin package of its own, and the compiler's version is the one that people mean.
  {
    name: 'swc',
    pattern: /^@swc\/core: (\d\S*)/m,
    slow: true,
    homeUrl: 'https://swc.rs',
    packages: { npm: '@swc/cli @swc/core' },
    printedVersion: neverTold,
  },
  { ...fromNpm('coffee', 'https://coffeescript.org', { name: 'coffeescript' }), keys: ['coffeescript'] },
  { name: 'esbuild', homeUrl: 'https://esbuild.github.io', packages: { apt: 'esbuild', npm: 'esbuild' } },
  fromNpm('vite', 'https://vite.dev'),
  fromNpm('rollup', 'https://rollupjs.org'),
  fromNpm('rolldown', 'https://rolldown.rs'),
  fromNpm('tsdown', 'https://tsdown.dev'),
  fromNpm('ncc', 'https://github.com/vercel/ncc', { name: '@vercel/ncc' }),
  fromNpm('tsup', 'https://tsup.egoist.dev'),
  // Their --version describes the machine, or offers to install webpack-cli.
  {
    name: 'webpack',
    fetch: versionInManifest('webpack'),
    verifyWith: { args: ['--help'], pattern: /^Usage/ },
    homeUrl: 'https://webpack.js.org',
    packages: { apt: 'webpack', npm: 'webpack' },
  },
  {
    name: 'webpack-cli',
    fetch: versionInManifest('webpack-cli'),
    verifyWith: { args: ['--help'], pattern: /^Usage/ },
    homeUrl: 'https://webpack.js.org/api/cli',
    packages: { npm: 'webpack-cli' },
  },
  fromNpm('terser', 'https://terser.org'),
  { name: 'uglifyjs', homeUrl: 'https://github.com/mishoo/UglifyJS', packages: { npm: 'uglify-js' } },
  {
    ...fromNpm('sass', 'https://sass-lang.com', { type: 'Dart Sass' }),
    types: { 'Dart Sass': /^\d/m, 'Ruby Sass': /^(?:Ruby )?Sass \d/m },
    packages: { brew: 'sass/sass/sass', npm: 'sass' },
  },
  fromNpm('lessc', 'https://lesscss.org', { name: 'less' }),
  // Its --version prints "unknown", or the version of the project that installed it.
  {
    name: 'postcss',
    args: ['--help'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://github.com/postcss/postcss-cli',
    packages: { npm: 'postcss postcss-cli' },
  },
  // It passes over --version, and builds the project's styles.
  {
    ...fromNpm('tailwindcss', 'https://tailwindcss.com', { name: '@tailwindcss/cli' }),
    args: ['--help'],
    pattern: /\btailwindcss v(\d\S*)/,
    fallback: false,
  },
  { ...fromNpm('svgo', 'https://svgo.dev'), packages: { brew: 'svgo', npm: 'svgo' } },
  fromNpm('node-gyp', 'https://github.com/nodejs/node-gyp'),
  fromNpm('napi', 'https://napi.rs', { name: '@napi-rs/cli' }),
  fromNpm('vsce', 'https://github.com/microsoft/vscode-vsce', { name: '@vscode/vsce' }),
  {
    name: 'typescript-json-schema',
    slow: true,
    homeUrl: 'https://github.com/YousefED/typescript-json-schema',
    packages: { npm: 'typescript-json-schema' },
  },
  fromNpm('jsdoc', 'https://jsdoc.app'),
  { name: 'typedoc', slow: true, homeUrl: 'https://typedoc.org', packages: { npm: 'typedoc' } },
]
