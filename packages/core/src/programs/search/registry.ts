import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { variable } from '../../base/machine.ts'
import { all, runAsync, type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { at, within } from '../../host/executables/lookup.ts'
import { foldersBeyondPath } from '../../host/executables/path-folders.ts'
import type { Prober } from '../../host/probes/prober.ts'
import type { RegistryKeys } from '../../model/recipe/finding.ts'
import { DEFAULT_TIMEOUT } from '../../model/run.ts'
import { query, type Step } from './steps.ts'

const ENVIRONMENTS = ['HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment', 'HKCU\\Environment']
const APP_PATHS = ['HKCU', 'HKLM'].map((hive) => `${hive}\\Software\\Microsoft\\Windows\\CurrentVersion\\App Paths`)
// A key, or a value that is plain text or, as hex(2), text with variables in it.
const ENTRY = /^\[(.+)\]$|^(?:@|"(.*?)")=(?:"(.*)"|hex\(2\):(.*))$/gm

/** For each run, and no longer: `programs install` checks again once winget has changed PATH. */
const known = new WeakMap<Prober, Map<string, Promise<RegistryKeys>>>()

function parseExport(text: string): RegistryKeys {
  const keys = new Map<string, Map<string, string>>()
  let values = new Map<string, string>()
  let top: string | undefined
  for (const [, key, name = '', plain, hex = ''] of text.replace(/,\\\s+/g, ',').matchAll(ENTRY)) {
    if (key) {
      top ??= key
      values = new Map()
      keys.set(key.slice(top.length + 1).toLowerCase(), values)
    } else {
      const value = plain?.replace(/\\(.)/g, '$1') ?? Buffer.from(hex.replaceAll(',', ''), 'hex').toString('utf16le')
      values.set(name.toLowerCase(), value.replace(/\0.*/s, ''))
    }
  }
  return keys
}

/** `reg query` prints in the console's code page, which loses most letters, and in the user's language. An export does neither. */
function* exported(key: string, { machine, prober, signal }: Context): Task<RegistryKeys> {
  const windows = machine.platform === 'win32' && variable(machine, 'SystemRoot')
  const reg = windows && join(windows, 'System32', 'reg.exe')
  if (!reg || !existsSync(reg)) return new Map()
  let folder: string | undefined
  try {
    folder = mkdtempSync(join(tmpdir(), 'programs-'))
    const file = join(folder, 'key.reg')
    yield* wait(prober.runner(reg, DEFAULT_TIMEOUT, [], { cache: false })(['export', key, file, '/y']))
    return parseExport(readFileSync(file, 'utf16le'))
  } catch {
    // The key is absent, or a policy has turned reg.exe off.
    signal?.throwIfAborted()
    return new Map()
  } finally {
    try {
      if (folder) rmSync(folder, { recursive: true, maxRetries: 3 })
    } catch {
      // A virus scanner still holds the file.
    }
  }
}

export function readRegistry(key: string, context: Context): Promise<RegistryKeys> {
  const keys = known.get(context.prober) ?? new Map<string, Promise<RegistryKeys>>()
  const reading = keys.get(key) ?? runAsync(exported(key, context))
  known.set(context.prober, keys.set(key, reading))
  return reading
}

/** The copies that a new terminal would have on PATH, then those that the Run dialog starts by these names. */
export function* inRegistry(names: readonly string[], context: Context): Generator<Step> {
  const { machine } = context
  const read = (keys: readonly string[]) => query(() => all(keys.map((key) => wait(readRegistry(key, context)))))
  const [system, user] = (yield* read(ENVIRONMENTS))?.map((keys) => keys.get('')) ?? []
  // The system's key comes last, since it says USERNAME=SYSTEM.
  const lookUp = (name: string) => user?.get(name) ?? variable(machine, name) ?? system?.get(name)
  const expand = (text: string) => text.replace(/%([^%;]+)%/g, (whole, name) => lookUp(name.toLowerCase()) ?? whole)
  // Twice: PATH has %JAVA_HOME%\bin, and JAVA_HOME has %ProgramFiles%.
  const path = expand(expand([system?.get('path'), user?.get('path')].join(';')))
  yield* within(foldersBeyondPath(path, context), names, 'registry', machine)

  for (const keys of (yield* read(APP_PATHS)) ?? []) {
    for (const name of names) {
      const file = expand(keys.get(name.toLowerCase().replace(/(?:\.exe)?$/, '.exe'))?.get('') ?? '').replaceAll(
        '"',
        '',
      )
      if (isAbsolute(file)) yield* at(file, name, 'registry', machine)
    }
  }
}
