import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { folder, link, says, write } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { tarball } from '../../support/tarball.ts'

/** Filled by .ci/install/frameworks.sh. */
export const CACHE = join(repository, 'node_modules/.cache/frameworks')
export const INSTALLED = join(CACHE, 'all/node_modules')
export const absent = !existsSync(join(CACHE, 'all/installed'))

/** Hard links where the file system allows them. */
function copyTree(from: string, to: string) {
  try {
    execFileSync('cp', ['-al', from, to], { stdio: 'ignore' })
  } catch {
    rmSync(to, { recursive: true, force: true })
    cpSync(from, to, { recursive: true, verbatimSymlinks: true })
  }
}

export const needs = (tool: string | object, more = {}) => ({ 'programs.config.json': { programs: { tool }, ...more } })
export const WARNED = needs({ version: '>=3', onFail: 'warn' })

/**
 * A project with the frameworks and our tarball installed, and `tool` 2.5 on its PATH. The frameworks are linked in,
 * unless `copied`: Turbopack follows no link out of the project.
 */
export function site(files: object, { copied = false, vite = 'vite' } = {}) {
  const root = folder({
    'package.json': { name: 'site', private: true, type: 'module' },
    'bin/tool': says('tool 2.5'),
    'new/tool': says('tool 3.7'),
    ...needs('>=2'),
  })
  const modules = join(root, 'node_modules')
  if (copied) copyTree(INSTALLED, modules)
  else {
    for (const name of readdirSync(INSTALLED).filter((each) => !each.startsWith('.')))
      link(join(INSTALLED, name === 'vite' ? vite : name), join(modules, name))
  }
  mkdirSync(join(modules, 'unplugin-programs'))
  execFileSync('tar', ['-xzf', tarball(), '--strip-components=1', '-C', join(modules, 'unplugin-programs')])
  return write(root, files)
}

/** The named blocks of one section of docs/frameworks.md, so that what is tested is what people paste. */
export function pasted(heading: string) {
  const page = readFileSync(join(repository, 'docs/frameworks.md'), 'utf8')
  const section = page.split(/^## /m).find((each) => each.startsWith(`${heading}\n`)) ?? ''
  const blocks = [...section.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)]
  if (blocks.length === 0) throw new Error(`docs/frameworks.md has no block under "${heading}"`)
  return Object.fromEntries(blocks.map(([, name, code]) => [name, code]))
}

/** The Node that runs the frameworks, or the one of another folder of the cache. */
export const nodeOf = (name = 'node24') => join(CACHE, '..', name, 'node_modules/node/bin/node')

export function envOf(root: string, node = nodeOf()) {
  return {
    PATH: [join(root, 'bin'), dirname(node), '/usr/bin', '/bin'].join(':'),
    NO_COLOR: '1',
    // All that a build wants of Electron itself.
    ELECTRON_MAJOR_VER: '39',
    DO_NOT_TRACK: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    DENO_NO_UPDATE_CHECK: '1',
    NUXT_NO_UPDATE_CHECK: '1',
  }
}

/** Code that gives `run()`, which runs the program. */
export const RUN = `import { execFileSync } from 'node:child_process'
import programs from 'virtual:programs'
const run = () => 'ran ' + String(execFileSync(String(programs.tool.path))).trim()`

/** Compiles only if the declaration file is found. */
export const TYPED = `import programs from 'virtual:programs'
export const path: string | null = programs.tool.path
// @ts-expect-error
programs.other`
