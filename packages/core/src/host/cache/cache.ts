import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { programName } from '../../base/files/names.ts'
import { jsonOf } from '../../base/files/read.ts'
import { replaceFile } from '../../base/files/replace.ts'
import type { Machine } from '../../base/machine.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import type { RunResult } from '../../model/run.ts'
import type { Reading } from '../../reader/select.ts'
import { createLibraryFinder } from './libraries.ts'
import { asksCompiledInList, asksVersion, type Judged, judgeNative, usualSettings, type Variables } from './policy.ts'
import { digest, settledBefore, stampOf } from './stamp.ts'
import { judgeWatched, watchedFor } from './watched.ts'

/** Set by the build. An entry holds only for the code that wrote it. */
declare const SOURCE_DIGEST: string
// What a shell or a package manager's `run` sets anew for each command.
const NOISE = /^(?:_|SHLVL|PWD|OLDPWD|INIT_CWD|npm_(?:lifecycle_.*|package_.*|command))$/

interface Entry extends Judged {
  output: { stdout: string; stderr: string } | null
  /** A digest of all that must stay the same. So no secret is written down, and damage to the entry shows. */
  state: string
}

export interface Slot {
  /** The earlier answer, if nothing that it depends on has changed. */
  kept: RunResult | null
  keep(result: RunResult): void
  /** What `read` gave for this input before. Starting the reader takes longer than the rest of a remembered check. */
  reading(input: unknown, read: () => Reading): Reading
}

export interface ProbeCache {
  /** `undefined` for a question whose answer is never kept. `root` is where the program is run. */
  slot(file: string, args: readonly string[], root: string): Slot | undefined
  /** Whether `note` has been given this text. */
  knows(fact: string): boolean
  note(fact: string): void
}

/** Whatever goes wrong with the cache, such as a damaged entry or a full disk, the program is simply run. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function write(file: string, text: string): void {
  if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true })
  replaceFile(file, text)
}

/** The cache for one check, with a file for each question. */
export function createProbeCache(folder: string, machine: Machine, catalog: Catalog): ProbeCache {
  const created = Date.now()
  const variables = Object.entries(machine.env).sort(([a], [b]) => (a < b ? -1 : 1))
  const ownRecipes = JSON.stringify(catalog.own, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  const stamps = new Map<string, string>()
  const stamp = (file: string) => stamps.get(file) ?? stamps.set(file, stampOf(file)).get(file) ?? ''
  /** By real path, the programs whose version is kept. */
  const proven = new Map<string, Variables>()
  const librariesOf = createLibraryFinder(machine)

  function slot(path: string, args: readonly string[], root: string): Slot | undefined {
    const recipe = catalog.builtIn(programName(path))
    const forVersion = asksVersion(args, recipe)
    if (!forVersion && !asksCompiledInList(args, recipe)) return undefined

    // Debian's batcat is bat.
    const names = [...new Set([programName(path), recipe?.name ?? []].flat())]
    const settings = names.flatMap((name) => usualSettings(name, machine))
    function survey() {
      const watched = forVersion ? watchedFor(path, root, machine, catalog) : null
      const [real, own] = [realpathSync.native(path), [path, ...(watched?.files ?? settings)].map(stampOf)]
      return { watched, real, own, sum: digest(JSON.stringify([real, ownRecipes, watched, own])) }
    }
    const { watched, real, own, sum } = survey()
    const key = JSON.stringify([path, args, watched && root])
    // Programs name their variables after themselves: PERL5OPT, RUBYOPT, OPENSSL_CONF.
    const starts = [
      'LD_',
      'DYLD_',
      ...names.map((name) => name.replace(/[^a-z].*/i, '')),
      ...(watched?.variables ?? []),
    ]
    const named = new RegExp(`^(?:${starts.map((start) => start.replace(/\W/g, '\\$&')).join('|')})`, 'i')
    function stateOf({ variables: which, files, output }: Omit<Entry, 'state'>): string {
      const counted = variables.filter(([name]) => (which === 'all' ? !NOISE.test(name) : named.test(name)))
      return digest(JSON.stringify([SOURCE_DIGEST, key, sum, which, counted, files.map(stamp), output]))
    }

    let entry = quietly(() => {
      const stored = jsonOf<Entry>(join(folder, digest(key)))
      return stored && stored.state === stateOf(stored) ? stored : null
    })
    if (entry?.variables && !watched) proven.set(real, entry.variables)

    function keep(result: RunResult): void {
      if (entry || result.exitCode !== 0) return
      const answered = { path, real, result, machine, catalog, librariesOf }
      const judged = watched ? judgeWatched(answered, watched) : judgeNative(answered, proven.get(real))
      if (!judged) return
      // A file that changed while the program ran may not be the one that answered. One that went shows in its folder.
      const all = [...own, ...judged.files.map((file) => stamp(file) || stamp(dirname(file)))]
      if (!all.every((each) => settledBefore(each, created)) || survey().sum !== sum) return
      if (judged.variables && !watched) proven.set(real, judged.variables)
      const fresh = { ...judged, output: judged.variables && { stdout: result.stdout, stderr: result.stderr } }
      entry = { ...fresh, state: stateOf(fresh) }
      write(join(folder, digest(key)), JSON.stringify(entry))
    }

    function reading(input: unknown, read: () => Reading): Reading {
      if (!entry?.output) return read()
      const file = join(`${folder}-read`, digest(key))
      const stateWith = (value: Reading) => digest(JSON.stringify([SOURCE_DIGEST, input, value]))
      const stored = quietly(() => jsonOf<{ value: Reading; state: string }>(file))
      if (stored && stored.state === stateWith(stored.value)) return stored.value
      const value = read()
      quietly(() => write(file, JSON.stringify({ value, state: stateWith(value) })))
      return value
    }

    return {
      kept: entry?.output ? { args, ...entry.output, exitCode: 0, ending: 'exited', cause: null, cached: true } : null,
      keep: (result) => quietly(() => keep(result)),
      reading,
    }
  }

  return {
    slot: (path, args, root) => quietly(() => slot(path, args, root)),
    knows: (fact) => existsSync(join(folder, `seen-${digest(fact)}`)),
    note: (fact) => quietly(() => write(join(folder, `seen-${digest(fact)}`), '')),
  }
}
