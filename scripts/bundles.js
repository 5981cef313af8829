// What is built from each package's source. Nothing is minified or rewritten.
import { readdirSync } from 'node:fs'
import { basename, normalize } from 'node:path'
import { fileURLToPath } from 'node:url'

const sourceOf = (name) => (file) => fileURLToPath(new URL(`../packages/${name}/src/${file}.ts`, import.meta.url))
const [core, unplugin, cli] = ['core', 'unplugin', 'cli'].map(sourceOf)
const entries = (source, names) => Object.fromEntries(names.map((name) => [name, source(name)]))

const COMMONJS = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' }

/** What a shipped app may import, each as a file that is named after its export. See unplugin/src/module/resolver.ts. */
function runtimeEntries() {
  const recipes = readdirSync(new URL('../packages/core/src/catalog/recipes', import.meta.url))
    .map((file) => basename(file, '.ts'))
    .filter((name) => name !== 'index')
    .map((name) => [name.toUpperCase().replaceAll('-', '_'), core(`catalog/recipes/${name}`)])
  return {
    startApp: core('check/app'),
    spawnProbe: core('host/probes/spawn'),
    resolveSettings: core('features/settings/resolve'),
    resolveLibraries: core('features/libraries/resolve'),
    inspectFound: core('features/inspect/details'),
    promptOnTerminal: core('host/prompts/handler'),
    createProbeCache: core('host/cache/cache'),
    findWorkspace: core('project/workspace/workspace'),
    ...Object.fromEntries(recipes),
  }
}

/** The process in which a vite.config is loaded. `register` and the command each have it. */
const VITE_CONFIG_LOADER = { 'vite-config-child': unplugin('vite-options/child') }

/** For each package, Rolldown's options for each bundle, given its package.json. What is not `external` is inlined. */
export const BUNDLES = {
  core: ({ dependencies }) => [
    // With `findProgram` as an entry, a user's bundler can leave out the files that it does not need.
    {
      input: { ...entries(core, ['index', 'internal']), 'find-program': core('check/find-program') },
      external: Object.keys(dependencies),
      // It would put shared code into internal.js, and so that entry into users' bundles.
      experimental: { chunkOptimization: false },
      // Node takes a millisecond for each file. So each of these modules makes one, with all that it imports.
      output: {
        codeSplitting: {
          groups: ['check/find-program', 'project/project'].map((name) => ({
            name: basename(name),
            test: (id) => normalize(id) === core(name),
          })),
        },
      },
    },
    // For Jest, and for `programs generate`.
    { input: entries(core, ['index']), output: { ...COMMONJS, codeSplitting: false } },
    // For `readResolver`, and for a shipped app whose config is code.
    { input: { standalone: core('index') }, output: { codeSplitting: false, sourcemap: false } },
    {
      input: runtimeEntries(),
      output: { entryFileNames: 'runtime/[name].js', chunkFileNames: 'runtime/[name]-[hash].js' },
    },
  ],

  // Every user of a library installs this one, so it goes without source maps and comments.
  find: () =>
    [{}, COMMONJS].map((format) => ({
      input: entries(core, ['find']),
      experimental: { attachDebugInfo: 'none' },
      output: { ...format, sourcemap: false, comments: { jsdoc: false } },
    })),

  unplugin: ({ dependencies, exports }) => [
    {
      input: {
        ...entries(
          unplugin,
          Object.values(exports)
            .filter((file) => file.endsWith('.js') && file !== './dist/vite.js')
            .map((file) => basename(file, '.js'))
            .concat('next-loader'),
        ),
        ...VITE_CONFIG_LOADER,
      },
      external: ['#core', ...Object.keys(dependencies)],
    },
    // What `require` is pointed to under `register`.
    { input: entries(unplugin, ['running/required/programs', 'running/required/programs.lazy']), output: COMMONJS },
    // Vite needs little of unplugin, so that is inlined. webpack's loaders must stay where unplugin has them.
    { input: entries(unplugin, ['vite']), external: ['#core'], treeshake: { moduleSideEffects: false } },
  ],

  // CommonJS, with the core inside: that spares each start Node's ES module loader.
  cli: ({ dependencies }) => {
    const inside = {
      external: Object.keys(dependencies),
      resolve: { alias: { '#core': core('internal'), '#unplugin': unplugin('internal') } },
    }
    return [
      { ...inside, input: entries(cli, ['bin']), output: COMMONJS },
      { ...inside, input: VITE_CONFIG_LOADER },
    ]
  },
}
