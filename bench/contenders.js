import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import which from 'which'
import { install, repository } from './install.js'
import { SHIPPED } from './shipped.js'
import { NATIVE, NATIVE_ENVINFO, STATED, TOOL_PACKAGES, TOOLS, TOOLS_ENVINFO } from './workload.js'

const cli = join(repository, 'packages/cli/dist/bin.cjs')
const node = process.execPath
const json = JSON.stringify

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path)
}

function floorScript(workload) {
  return `const { execFile } = require('node:child_process')
    for (const [name, flag] of ${json(Object.entries(workload))}) execFile(name, [flag], (error) => { if (error) throw error })`
}

function configOf(names) {
  return { programs: Object.fromEntries(names.map((name) => [name, '>=0.1'])) }
}

/** Ten links to each program, in ten folders, so that no two requirements share a probe. */
function tenfold(scratch, names) {
  const copies = Array.from({ length: 10 }, (_, copy) =>
    names.map((name) => [name, join(scratch, `copy${copy}`, name)]),
  ).flat()
  for (const [name, path] of copies) link(which.sync(name), path)
  return {
    programs: Object.fromEntries(copies.map(([, command], index) => [`p${index}`, { command, version: '>=0.1' }])),
  }
}

/** Writes a project, and gives a function that makes a row of a command in it. */
function project(scratch, name, files, env = {}) {
  const cwd = join(scratch, name)
  link(repository, join(cwd, 'node_modules/unplugin-programs'))
  link(realpathSync(join(repository, 'test/node_modules/vite')), join(cwd, 'node_modules/vite'))
  for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    writeFileSync(join(cwd, file), text)
  return (...command) => ({ cwd, command, env })
}

function checks(at, label) {
  return {
    [`${label}, --no-cache`]: at(node, cli, 'check', '--no-cache'),
    [`${label}, first run`]: { ...at(node, cli, 'check'), remove: 'node_modules/.cache' },
    [`${label}, second run`]: at(node, cli, 'check'),
  }
}

function withFloor(workload) {
  return { 'programs.config.json': json(configOf(Object.keys(workload))), 'floor.cjs': floorScript(workload) }
}

function envinfoScript(wanted) {
  return `require(${json(join(install('envinfo', ['envinfo']), 'envinfo'))}).run(${json(wanted)}).then(console.log)`
}

function tools(scratch) {
  const PATH = [join(install('tools', TOOL_PACKAGES), '.bin'), process.env.PATH].join(delimiter)
  const files = { ...withFloor(TOOLS), 'empty.cjs': '', 'envinfo.cjs': envinfoScript(TOOLS_ENVINFO) }
  const at = project(scratch, 'tools', files, { PATH })
  return {
    floor: at(node, 'floor.cjs'),
    'Node alone': at(node, 'empty.cjs'),
    ...checks(at, 'check'),
    'envinfo, the 7 that it knows': at(node, 'envinfo.cjs'),
  }
}

function native(scratch) {
  const at = project(scratch, 'native', { ...withFloor(NATIVE), 'empty.cjs': '' })
  return { floor: at(node, 'floor.cjs'), 'Node alone': at(node, 'empty.cjs'), ...checks(at, 'check') }
}

function run(scratch) {
  const workload = Object.fromEntries(Object.entries(NATIVE).filter(([name]) => !STATED.includes(name)))
  const at = project(scratch, 'run', withFloor(workload))
  return { floor: at(node, 'floor.cjs'), 'check, --no-cache': at(node, cli, 'check', '--no-cache') }
}

function typescript(scratch) {
  const config = `import { defineConfig } from 'unplugin-programs/core'
    export default defineConfig(${json(configOf(Object.keys(NATIVE)))})`
  return checks(project(scratch, 'typescript', { 'programs.config.ts': config }), 'TypeScript config')
}

function many(scratch) {
  const config = json(tenfold(scratch, Object.keys(NATIVE)))
  return checks(project(scratch, 'many', { 'programs.config.json': config }), '200 programs')
}

function vite(scratch) {
  const site = { ...withFloor(NATIVE), 'index.html': '<script type="module" src="/main.js"></script>' }
  const build = (name, files) =>
    project(scratch, name, { ...site, ...files })(node, 'node_modules/vite/bin/vite.js', 'build')
  return {
    'vite build': build('vite-bare', { 'main.js': 'console.log({})', 'vite.config.js': 'export default {}' }),
    'vite build with the plugin': build('vite-plugin', {
      'main.js': "import { versions } from 'virtual:programs'\nconsole.log(versions)",
      'vite.config.js': "import programs from 'unplugin-programs/vite'\nexport default { plugins: [programs()] }",
    }),
  }
}

/** Meson 1.0 can ask only with --version. */
function mesonLine([name, flag]) {
  return flag === '--version'
    ? `find_program('${name}', version: '>=0.1')`
    : `run_command(find_program('${name}'), '${flag}', check: true)`
}

function peers(scratch) {
  const installed = (path) => join(install('peers', ['binary-version-check', 'solidarity']), path)
  const entries = Object.entries(NATIVE)
  const at = project(scratch, 'peers', {
    'envinfo.cjs': envinfoScript(NATIVE_ENVINFO),
    'check.js': `import check from ${json(installed('binary-version-check/index.js'))}
      await Promise.all(${json(entries)}.map(([name, flag]) => check(name, '>=0.1', { args: [flag] })))`,
    '.solidarity': json({
      requirements: Object.fromEntries(
        entries.map(([binary, version]) => [binary, [{ rule: 'cli', binary, version, semver: '>=0.1' }]]),
      ),
    }),
    'meson.build': ["project('bench')", ...entries.map(mesonLine)].join('\n'),
  })
  return {
    envinfo: at(node, 'envinfo.cjs'),
    'binary-version-check': at(node, 'check.js'),
    // It probes all 20, and then fails those whose version has a suffix.
    solidarity: { ...at(node, installed('solidarity/bin/solidarity')), mayFail: true },
    ...(which.sync('meson', { nothrow: true }) && {
      'meson setup': { ...at('meson', 'setup', 'build'), remove: 'build' },
    }),
  }
}

const fromTheSystem = Object.keys(TOOLS).filter(
  (name) => !['pnpm', 'yarn', 'tsc', 'eslint', 'prettier', 'sass'].includes(name),
)

/** Each table has a floor, in its first group. A group writes its projects, and gives name → { cwd, command, env }. */
export const TABLES = [
  { title: 'The 12 tools of a JavaScript project', needs: fromTheSystem, groups: { tools } },
  { title: '20 native programs', needs: Object.keys(NATIVE), groups: { native, typescript, many, vite, peers } },
  { title: 'The 18 of those that are run', needs: Object.keys(NATIVE), groups: { run } },
  SHIPPED,
]
