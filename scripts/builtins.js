const IMPORT = /^import (?:([\w$]+)(?:, )?)?(?:\{([^}]*)\})? from "(node:[\w/]+)";$/gm
const PROMISES = '\0lazy-promises.cjs'

/** A Rolldown plugin that keeps Node from loading streams and promises, at 10 ms a start, for a check that uses neither. */
export const lazyBuiltins = {
  name: 'lazy-builtins',

  // `which` requires node:fs/promises through isexe, for its async half.
  resolveId: (id, importer) => (id === 'node:fs/promises' && /[\\/]isexe[\\/]/.test(importer) ? PROMISES : null),
  load: (id) => (id === PROMISES ? 'exports.stat = (...args) => require("node:fs").promises.stat(...args)' : null),

  // An `import` reads every export of a module, the lazy ones too.
  renderChunk: (code) =>
    code.replace(IMPORT, (_, whole, names, id) =>
      [whole, names && `{${names.replaceAll(' as ', ': ')}}`]
        .filter(Boolean)
        .map((binding) => `const ${binding} = globalThis.process.getBuiltinModule("${id}");`)
        .join(' '),
    ),
}
