import { existsSync, mkdirSync, readFileSync, realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import { replaceFile } from '../../base/files/replace.ts'
import type { Machine } from '../../base/machine.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import type { RunResult } from '../../model/run.ts'
import { createDescriber } from './describe.ts'
import type { Variables } from './policy.ts'
import { digest, settledBefore, stampOf } from './stamp.ts'

// Raise this when an entry's fields, or the rules for what may be kept, change.
const FORMAT = 2
const SHELL_NOISE = /^(?:_|SHLVL|PWD|OLDPWD)$/

interface Entry {
  key: string
  real: string
  anyVariable: boolean
  /** A digest, so that no secret is written down. */
  variables: string
  files: [path: string, stamp: string][]
  /** `null` notes that the answer may not be kept, which can take reading a large file to find out. */
  output: { stdout: string; stderr: string } | null
}

export interface Slot {
  /** The earlier answer, if nothing that it depends on has changed. */
  kept: RunResult | null
  keep(result: RunResult): void
}

export interface ProbeCache {
  slot(file: string, args: readonly string[]): Slot
  /** Whether `note` has been given this text. */
  knows(fact: string): boolean
  note(fact: string): void
}

/** Damage to the other fields shows by itself: they no longer match the machine. */
function sumOf({ output, files }: Entry): string {
  return digest(`${files.length} ${output?.stdout.length} ${output?.stdout}${output?.stderr}`)
}

/** A file for each question. Whatever goes wrong with one, the program is simply run. */
export function createProbeCache(folder: string, machine: Machine, catalog: Catalog): ProbeCache {
  const { env } = machine
  const names = Object.keys(env).sort()
  const stamps = new Map<string, string>()
  const stamp = (file: string) => stamps.get(file) ?? stamps.set(file, stampOf(file)).get(file)
  const proven = new Map<string, Variables>()
  const prove = ({ real, output, anyVariable }: Entry) => output && proven.set(real, anyVariable ? 'all' : 'own')
  let describer: ReturnType<typeof createDescriber> | undefined

  /** Programs name their variables after themselves: PERL5OPT, RUBYOPT, OPENSSL_CONF. */
  function variablesOf(file: string, all: boolean): string {
    const own = new RegExp(`^(?:(?:DY)?LD_|${/^[a-z]*/i.exec(basename(file))?.[0]})`, 'i')
    const counted = names.filter((name) => (all ? !SHELL_NOISE.test(name) : own.test(name)))
    return digest(JSON.stringify(counted.map((name) => [name, env[name]])))
  }

  function read(place: string, key: string, file: string): Entry | null {
    const { sum, ...entry } = JSON.parse(readFileSync(place, 'utf8')) as Entry & { sum: string }
    if (sum !== sumOf(entry)) return null
    const same =
      entry.key === key &&
      entry.real === realpathSync.native(file) &&
      entry.variables === variablesOf(file, entry.anyVariable)
    return same && entry.files.every(([path, was]) => stamp(path) === was) ? entry : null
  }

  function describe(key: string, path: string, result: RunResult): Entry | null {
    describer ??= createDescriber(machine, catalog)
    const real = realpathSync.native(path)
    const description = describer({ path, real, result, machine, proven: proven.get(real) })
    if (!description) return null
    const anyVariable = description.variables === 'all'
    const output = description.variables && { stdout: result.stdout, stderr: result.stderr }
    const files = [path, ...description.files].map((file): [string, string] => [file, stampOf(file)])
    return { key, real, anyVariable, variables: variablesOf(path, anyVariable), files, output }
  }

  function write(place: string, text: string): void {
    mkdirSync(folder, { recursive: true })
    replaceFile(place, text)
  }

  const placeOf = (fact: string) => join(folder, `seen-${digest(fact)}`)

  return {
    knows: (fact) => existsSync(placeOf(fact)),
    note(fact) {
      try {
        write(placeOf(fact), '')
      } catch {
        // A read-only or full disk.
      }
    },
    slot(file, args) {
      const key = JSON.stringify([FORMAT, file, args])
      const place = join(folder, digest(key))
      let entry: Entry | null = null
      try {
        entry = read(place, key, file)
      } catch {
        // Absent or damaged.
      }
      if (entry) prove(entry)
      const [started, before] = [Date.now(), entry ? '' : stampOf(file)]
      return {
        kept: entry?.output
          ? { args, ...entry.output, exitCode: 0, ending: 'exited', cause: null, cached: true }
          : null,
        keep(result) {
          if (entry || result.exitCode !== 0) return
          try {
            const fresh = describe(key, file, result)
            // A file that changed while the program ran may not be the one that answered.
            const steady =
              fresh?.files[0]?.[1] === before && fresh.files.every(([, now]) => settledBefore(now, started))
            if (!steady) return
            prove(fresh)
            write(place, JSON.stringify({ ...fresh, sum: sumOf(fresh) }))
          } catch {
            // A read-only or full disk.
          }
        },
      }
    },
  }
}
