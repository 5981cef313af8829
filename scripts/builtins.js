const IMPORT = /^import (?:([\w$]+)(?:, )?)?(?:\{([^}]*)\})? from "(node:[\w/]+)";$/gm

/**
 * A Rolldown plugin that takes Node's modules through `process.getBuiltinModule`. An `import` reads every export of one,
 * and for node:fs alone that loads streams and promises, at 10 ms for each start.
 */
export const lazyBuiltins = {
  name: 'lazy-builtins',
  renderChunk: (code) =>
    code.replace(IMPORT, (_, whole, names, id) =>
      [whole, names && `{${names.replaceAll(' as ', ': ')}}`]
        .filter(Boolean)
        .map((binding) => `const ${binding} = globalThis.process.getBuiltinModule("${id}");`)
        .join(' '),
    ),
}
