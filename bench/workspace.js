// node bench/workspace.js [--rounds 9]
// `programs check -r` on 200 packages, beside one package that declares the same programs.
import { medians, NAMES, scratch } from './rounds.js'

const PACKAGES = 200
const needing = (names) => Object.fromEntries(names.map((name) => [name, '*']))

/** A pnpm workspace. `programsOf` gives what a package declares, if anything. */
function workspace(programsOf, rootFiles = {}) {
  const packages = Array.from({ length: PACKAGES }, (_, index) => [
    [`packages/p${index}/package.json`, { name: `p${index}`, version: '1.0.0', programs: programsOf(index) }],
    [`packages/p${index}/tsconfig.json`, {}],
    [`packages/p${index}/src/index.ts`, ''],
  ])
  const root = { 'package.json': {}, 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n', ...rootFiles }
  return scratch({ ...root, ...Object.fromEntries(packages.flat()) })
}

const all = { programs: needing(NAMES) }
const some = (index) => needing([0, 1, 2].map((step) => NAMES[(index * 3 + step * (1 + (index % 5))) % NAMES.length]))
const folders = {
  'one package': [scratch({ 'package.json': all })],
  [`${PACKAGES} packages that each declare three`]: [workspace(some), '-r'],
  [`${PACKAGES} packages that each declare all`]: [workspace(() => all.programs), '-r'],
  [`${PACKAGES} packages that take the root's config`]: [workspace(() => {}, { 'programs.config.json': all }), '-r'],
}
const rows = Object.entries(folders).flatMap(([name, [cwd, ...args]]) => [
  [name, { cwd, args }],
  [`${name}, --no-cache`, { cwd, args: [...args, '--no-cache'] }],
])
const ms = medians(Object.fromEntries(rows), 9)

console.log('| | warm, ms | of one package | `--no-cache`, ms | of one package |\n| --- | --- | --- | --- | --- |')
for (const name of Object.keys(folders)) {
  const cells = ['', ', --no-cache'].flatMap((kind) => [
    ms[name + kind].toFixed(0),
    (ms[name + kind] / ms[`one package${kind}`]).toFixed(2),
  ])
  console.log(`| ${name} | ${cells.join(' | ')} |`)
}
