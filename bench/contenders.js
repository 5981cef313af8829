import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import which from 'which'
import { ENVINFO, STATED, WORKLOAD } from './workload.js'

const repository = fileURLToPath(new URL('..', import.meta.url))
const peers = join(repository, 'node_modules/.cache/bench')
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

/** Writes a project for each contender, and gives name → { cwd, command }. */
export function setUp(scratch, withPeers) {
  const project = (name, files) => {
    const cwd = join(scratch, name)
    link(repository, join(cwd, 'node_modules/unplugin-programs'))
    link(realpathSync(join(repository, 'test/node_modules/vite')), join(cwd, 'node_modules/vite'))
    for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
      writeFileSync(join(cwd, file), text)
    return (...command) => ({ cwd, command })
  }
  const all = Object.keys(WORKLOAD)
  const run = all.filter((name) => !STATED.includes(name))
  const config = { 'programs.config.json': json(configOf(all)) }
  const site = { ...config, 'index.html': '<script type="module" src="/main.js"></script>' }
  const vite = [node, 'node_modules/vite/bin/vite.js', 'build']

  const plain = project('plain', { ...config, 'empty.cjs': '', 'floor.cjs': floorScript(WORKLOAD) })
  const typed = project('typed', {
    'programs.config.ts': `import { defineConfig } from 'unplugin-programs/core'\nexport default defineConfig(${json(configOf(all))})`,
  })
  const allRun = project('all-run', {
    'programs.config.json': json(configOf(run)),
    'floor.cjs': floorScript(Object.fromEntries(run.map((name) => [name, WORKLOAD[name]]))),
  })
  const many = project('many', { 'programs.config.json': json(tenfold(scratch, all)) })
  const bare = project('vite-bare', { ...site, 'main.js': 'console.log({})', 'vite.config.js': 'export default {}' })
  const plugged = project('vite-plugin', {
    ...site,
    'main.js': "import { versions } from 'virtual:programs'\nconsole.log(versions)",
    'vite.config.js': "import programs from 'unplugin-programs/vite'\nexport default { plugins: [programs()] }",
  })

  return {
    'Node alone': plain(node, 'empty.cjs'),
    floor: plain(node, 'floor.cjs'),
    'check --no-cache': plain(node, cli, 'check', '--no-cache'),
    'check, second run': plain(node, cli, 'check'),
    'TypeScript config, --no-cache': typed(node, cli, 'check', '--no-cache'),
    'TypeScript config, second run': typed(node, cli, 'check'),
    'floor of the 18 that are run': allRun(node, 'floor.cjs'),
    'those 18, --no-cache': allRun(node, cli, 'check', '--no-cache'),
    '200 programs, --no-cache': many(node, cli, 'check', '--no-cache'),
    '200 programs, second run': many(node, cli, 'check'),
    'vite build': bare(...vite),
    'vite build with the plugin': plugged(...vite),
    ...(withPeers && setUpPeers(project)),
  }
}

/** Meson 1.0 can ask only with --version. */
function mesonLine([name, flag]) {
  return flag === '--version'
    ? `find_program('${name}', version: '>=0.1')`
    : `run_command(find_program('${name}'), '${flag}', check: true)`
}

function setUpPeers(project) {
  if (!existsSync(peers)) {
    execFileSync(
      'npm',
      ['install', '--prefix', peers, '--no-save', '--ignore-scripts', 'envinfo', 'binary-version-check', 'solidarity'],
      { stdio: 'inherit' },
    )
  }
  const installed = (path) => join(peers, 'node_modules', path)
  const entries = Object.entries(WORKLOAD)
  const at = project('peers', {
    'envinfo.cjs': `require(${json(installed('envinfo'))}).run(${json(ENVINFO)}).then(console.log)`,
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
