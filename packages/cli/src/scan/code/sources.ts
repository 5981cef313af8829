// The project's code files, and which of them imports which.
import { posix } from 'node:path'
import { mentionsLauncher } from './launchers.ts'
import { append, indexModule, type Module } from './module.ts'
import { type Parsed, parseCode } from './parse.ts'

const ENDINGS = ['', '.ts', '.js', '.tsx', '.jsx', '.mts', '.mjs', '.cts', '.cjs']
/** Only a first sieve for the files that are worth a closer look, so a match in a comment does no harm. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g
const PASSES_ON = /export\s*\*|exports\s*=\s*require\(/
const ALIAS = /^(?:[@~#]\/?|\$(?=lib\/))/
const GENERATED = /^\/\/ Written by "programs generate"/m

export function wordPattern(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${name.replace(/\W/g, '\\$&')}(?![\\w$])`)
}

export class Sources {
  readonly #texts = new Map<string, string>()
  readonly #modules = new Map<string, Module | null>()
  readonly #resolved = new Map<string, string | null>()
  readonly #passingOn = new Set<string>()
  readonly #users = new Map<string, string[]>()
  readonly #origins = new Map<string, (Module | string)[]>()
  readonly #packages: ReadonlyMap<string, string>
  #importers: Map<string, string[]> | undefined
  /** The files that name a launcher, or that hold the virtual module. */
  readonly entries: string[] = []

  /** `packages` gives the folder of each of the project's own packages. */
  constructor(packages: ReadonlyMap<string, string>) {
    this.#packages = packages
  }

  /** Gives the reason if the file does not parse. */
  add(file: string, text: string): string | undefined {
    const parsed = parseCode(file, text)
    if (typeof parsed === 'string') return parsed
    this.#texts.set(file, text)
    if (PASSES_ON.test(text)) this.#passingOn.add(file)
    if (this.isGenerated(file)) this.entries.push(file)
    else if (mentionsLauncher(parsed.text)) {
      this.entries.push(file)
      this.#modules.set(file, indexModule(file, parsed))
    }
    return undefined
  }

  /** Whether `programs generate` wrote it. */
  isGenerated(file: string): boolean {
    return GENERATED.test(this.#texts.get(file)?.slice(0, 400) ?? '')
  }

  load(file: string): Module | null {
    if (!this.#modules.has(file)) {
      const text = this.isGenerated(file) ? undefined : this.#texts.get(file)
      this.#modules.set(file, text === undefined ? null : indexModule(file, parseCode(file, text) as Parsed))
    }
    return this.#modules.get(file) ?? null
  }

  /** The modules that declare what this one exports under a name by `export *`; a specifier for one outside the project. */
  passedOn(module: Module, name: string): (Module | string)[] {
    const key = `${module.file}\0${name}`
    if (!this.#origins.has(key)) {
      this.#origins.set(key, [])
      const origins = module.exportsAll.flatMap((specifier) => {
        const file = this.resolve(specifier, module.file)
        if (!file) return [specifier]
        const other = this.#mayExport(file, name) ? this.load(file) : null
        return other?.exports.has(name) ? [other] : other ? this.passedOn(other, name) : []
      })
      this.#origins.set(key, origins)
    }
    return this.#origins.get(key) ?? []
  }

  #mayExport(file: string, name: string): boolean {
    return this.#passingOn.has(file) || this.#mentions(file, name)
  }

  #mentions(file: string, name: string): boolean {
    const text = this.#texts.get(file) ?? ''
    return name === '' || (text.includes(name) && wordPattern(name).test(text))
  }

  /** The project's file that a specifier stands for; `null` for anything else. */
  resolve(specifier: string, importer: string): string | null {
    const folder = posix.dirname(importer)
    const key = `${folder}\0${specifier}`
    if (!this.#resolved.has(key)) {
      const stems = this.#stems(specifier, folder).map((stem) => stem.replace(/\/$/, ''))
      const files = stems.flatMap((stem) => [stem, stem.replace(/\.[cm]?jsx?$/, ''), posix.join(stem, 'index')])
      const ending = (file: string) => ENDINGS.find((each) => this.#texts.has(file + each))
      const file = files.find((each) => ending(each) !== undefined)
      this.#resolved.set(key, file === undefined ? null : file + ending(file))
    }
    return this.#resolved.get(key) ?? null
  }

  /** A package's entry is built, and may not exist yet, so its sources are looked for where packages keep them. */
  #stems(specifier: string, folder: string): string[] {
    if (/^\.\.?(?:$|\/)/.test(specifier)) return [posix.join(folder, specifier)]
    const [, name = '', inner = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(specifier) ?? []
    const within = (top: string, path: string) => ['src', 'lib', '.'].map((each) => posix.join(top, each, path))
    const home = this.#packages.get(name)
    if (home !== undefined) return within(home, inner.replace(/^(?:dist|build|lib|out)\/?/, ''))
    if (!ALIAS.test(specifier) && !specifier.startsWith('src/')) return []
    const above = folder.split('/').map((_, at, parts) => parts.slice(0, parts.length - at).join('/'))
    return [...above, '.'].flatMap((top) => within(top, specifier.replace(ALIAS, '')))
  }

  #importersOf(file: string): readonly string[] {
    if (!this.#importers) {
      this.#importers = new Map()
      for (const [importer, text] of this.#texts) {
        for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
          const imported = this.resolve(specifier, importer)
          if (imported) append(this.#importers, imported, importer)
        }
      }
    }
    return this.#importers.get(file) ?? []
  }

  /** The files that may use this name of a file. With no name, as for a default export, all that import it. */
  usersOf(file: string, name = ''): string[] {
    const key = `${file}\0${name}`
    if (!this.#users.has(key)) {
      const seen = new Set([file])
      const reached = [file]
      for (const each of reached) {
        for (const importer of name || each === file ? this.#importersOf(each) : []) {
          if (!seen.has(importer) && this.#mayExport(importer, name)) reached.push(importer)
          seen.add(importer)
        }
      }
      this.#users.set(
        key,
        reached.filter((each) => this.#mentions(each, name)),
      )
    }
    return this.#users.get(key) ?? []
  }
}
