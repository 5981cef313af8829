// The functions that start programs, by their module.

/**
 * How a launcher is told its command.
 * `file`: a file, then a list of arguments. `line`: a line for a shell. `words`: a line that is only split at spaces.
 * `list`: a list of words, alone or as `cmd`. `lookup`: a name that is looked for. `pipe`: as `file`, or else a stream.
 */
export type Launcher = 'file' | 'line' | 'words' | 'list' | 'lookup' | 'pipe'

/** `''` is the module itself, or its default export. `()` is a process that one of its launchers gave. */
const LAUNCHERS: Readonly<Record<string, Readonly<Record<string, Launcher>>>> = {
  child_process: {
    exec: 'line',
    execSync: 'line',
    spawn: 'file',
    spawnSync: 'file',
    execFile: 'file',
    execFileSync: 'file',
  },
  execa: {
    ...{ '': 'file', sync: 'file', execa: 'file', execaSync: 'file', $: 'file', '$.sync': 'file', '$.s': 'file' },
    ...{ command: 'words', commandSync: 'words', execaCommand: 'words', execaCommandSync: 'words' },
    ...{ shell: 'line', shellSync: 'line', '().pipe': 'pipe' },
  },
  zx: { $: 'line', '$.sync': 'line', '().pipe': 'pipe', which: 'lookup', 'which.sync': 'lookup' },
  dax: { '': 'line', $: 'line', which: 'lookup', '$.which': 'lookup' },
  tinyexec: { x: 'file', xSync: 'file', exec: 'file', execSync: 'file', '().pipe': 'pipe' },
  'nano-spawn': { '': 'file', '().pipe': 'pipe' },
  'cross-spawn': { '': 'file', spawn: 'file', sync: 'file', 'spawn.sync': 'file' },
  shelljs: { exec: 'line', '().exec': 'line', cmd: 'file', which: 'lookup' },
  which: { '': 'lookup', sync: 'lookup' },
  'command-exists': { '': 'lookup', sync: 'lookup' },
  hasbin: { '': 'lookup', sync: 'lookup' },
  lookpath: { lookpath: 'lookup' },
  Bun: { $: 'line', spawn: 'list', spawnSync: 'list', which: 'lookup' },
  Deno: { Command: 'file', spawn: 'file', spawnSync: 'file', run: 'list' },
  'node-pty': { spawn: 'file' },
  teen_process: { exec: 'file', SubProcess: 'file' },
  '@actions/exec': { exec: 'words', getExecOutput: 'words' },
  '@actions/io': { which: 'lookup' },
  '@expo/spawn-async': { '': 'file' },
  '@npmcli/promise-spawn': { '': 'file' },
  '@malept/cross-spawn-promise': { spawn: 'file' },
  '@ionic/utils-subprocess': { Subprocess: 'file', which: 'lookup' },
  'child-process-ext/spawn': { '': 'file' },
  'await-spawn': { '': 'file' },
  spawndamnit: { '': 'file' },
  'sudo-prompt': { exec: 'line' },
}

export const PROGRAMS_MODULE = 'virtual:programs'

/** Other names for the modules above. */
const SAME_AS: Readonly<Record<string, string>> = {
  bun: 'Bun',
  '@vscode/sudo-prompt': 'sudo-prompt',
  'zx/core': 'zx',
  'dax-sh': 'dax',
  '@david/dax': 'dax',
  '@lydell/node-pty': 'node-pty',
  'child-process-promise': 'child_process',
  'promisify-child-process': 'child_process',
  'mz/child_process': 'child_process',
  'virtual:programs/lazy': PROGRAMS_MODULE,
  'unplugin-programs/core': '@unplugin-programs/find',
  '@unplugin-programs/core': '@unplugin-programs/find',
}

const MODULES = [...Object.keys({ ...LAUNCHERS, ...SAME_AS }), PROGRAMS_MODULE, '@unplugin-programs/find']
const METHODS = new Set(
  Object.values(LAUNCHERS)
    .flatMap(Object.keys)
    .flatMap((path) => path.split('.')),
)
const MENTION = new RegExp(
  String.raw`['"\x60](?:node:|npm:|jsr:)?(?:${MODULES.join('|')})(?:@[^'"]*|/globals?)?['"\x60]|\b(?:Bun|Deno)\b|^#!.*\bzx\b`,
)

/** Whether a file's text may name a launcher. Of the others, only those that import from such a file are looked into. */
export function mentionsLauncher(text: string): boolean {
  return MENTION.test(text)
}

/** `npm:execa@9` → `execa`. */
export function externalName(specifier: string): string {
  const name = specifier.replace(/^(?:node|npm|jsr):/, '').replace(/(?<=.)@.*/, '')
  return Object.hasOwn(SAME_AS, name) ? (SAME_AS[name] ?? name) : name
}

export function launcherAt([module = '', ...members]: readonly string[]): Launcher | undefined {
  const launchers = Object.hasOwn(LAUNCHERS, module) ? LAUNCHERS[module] : undefined
  return launchers && Object.hasOwn(launchers, members.join('.')) ? launchers[members.join('.')] : undefined
}

/** Whether a method of this name may be a launcher, as `cp.spawn` and `this.execAsync` are. */
export function mayBeLauncher(method: string): boolean {
  return METHODS.has(method) || /exec|spawn|run|shell|which|command|^find(?:Program|$)|^default$/i.test(method)
}

export function hasLaunchers(path: readonly string[]): boolean {
  return (
    path[0] === PROGRAMS_MODULE ||
    launcherAt(path) !== undefined ||
    (path.length === 1 && MODULES.includes(path[0] ?? ''))
  )
}

/** Whether this is one of our own functions that find a program. */
export function isFinder(path: readonly string[]): boolean {
  return /^(?:virtual:programs\.find|@unplugin-programs\/find\.(?:findPrograms?(?:Sync)?|commandLine))$/.test(
    path.join('.'),
  )
}

/** What a global name stands for in a file that zx or shelljs has given globals. */
export function globalLauncher(name: string, text: string): string[] | null {
  if (/^(?:\$|which|os)$/.test(name) && /['"]zx\/globals['"]|^#!.*\bzx\b/.test(text)) return ['zx', name]
  return /^(?:exec|which)$/.test(name) && /['"]shelljs\/global['"]/.test(text) ? ['shelljs', name] : null
}
