import { isAbsolute, relative, resolve } from 'node:path'
import { ConfigError, messageOf } from '../../base/error.ts'
import { suggestName } from '../../base/text/nearest.ts'
import type { Context } from '../../host/context.ts'
import type { Declarations, DeclaredSetting, Settings, SettingValue } from '../../model/settings.ts'
import { savedFile, savedFolder } from '../../project/saved/format.ts'
import type { Changes } from '../../project/saved/save.ts'
import { isList, isPathType, parseValue, parseYesNo } from './values.ts'

type VersionSourceContext = Pick<Context, 'config' | 'root' | 'machine' | 'saved'>

/** The current values of a project's settings and script switches: a default, under a saved value, under a new one. */
export class SettingsStore {
  readonly declarations: Declarations
  readonly values: Map<string, SettingValue | null> = new Map()
  readonly installs: Map<string, boolean> = new Map()
  /** For each setting whose default or saved value is bad, why. Setting it clears that. */
  readonly faults: Map<string, string> = new Map()
  readonly #changed = new Set<string>()
  readonly #context: VersionSourceContext

  constructor(declarations: Declarations, context: VersionSourceContext) {
    this.declarations = declarations
    this.#context = context
    const [settings, scripts] = [context.saved.settings, context.saved.scripts].map(
      (saved) => new Map(Object.entries(saved ?? {})),
    )
    for (const setting of declarations.settings) {
      this.values.set(setting.name, isList(setting.type) ? [] : null)
      this.#start(setting, setting.default, 'its default', context.config.settingsFolder ?? '.')
      this.#start(
        setting,
        settings?.get(setting.name),
        savedFile(context.saved, 'settings', setting.name),
        savedFolder(context.saved, 'settings', setting.name),
      )
    }
    for (const { name, install } of declarations.scripts)
      this.installs.set(name, Boolean(scripts?.get(name) ?? install))
  }

  #start({ name, type }: DeclaredSetting, given: unknown, source: string, folder: string): void {
    if (given == null) return
    try {
      this.values.set(
        name,
        parseValue(name, type, given, { folder: resolve(this.#context.root, folder), machine: this.#context.machine }),
      )
      this.faults.delete(name)
    } catch (error) {
      this.faults.set(name, `${messageOf(error)}, in ${source}`)
    }
  }

  get names(): string[] {
    return [...this.values.keys(), ...this.installs.keys()]
  }

  get scripts(): Settings['scripts'] {
    const install = [...this.installs].filter(([, wanted]) => wanted).map(([name]) => name)
    return { install, generate: { ...this.declarations.generate } }
  }

  declared(name: string): DeclaredSetting {
    const setting = this.declarations.settings.find((each) => each.name === name)
    if (setting) return setting
    const advice = this.values.size > 0 ? suggestName(name, [...this.values.keys()]) : 'The config declares none.'
    throw new ConfigError(`There is no setting "${name}". ${advice}`)
  }

  /** Throws a ConfigError for a bad value, and the old one stays. Relative paths start from `folder`. */
  set(name: string, given: unknown, folder: string): void {
    if (this.installs.has(name)) this.installs.set(name, parseYesNo(name, String(given)))
    else
      this.values.set(
        name,
        parseValue(name, this.declared(name).type, given, { folder, machine: this.#context.machine }),
      )
    this.faults.delete(name)
    this.#changed.add(name)
  }

  /** A flag gives one item of a list, and an empty one the empty list. For any other setting the last flag wins. */
  setFromFlags(name: string, given: readonly string[]): void {
    const list = this.values.has(name) && isList(this.declared(name).type)
    this.set(
      name,
      list ? (given.length === 1 && given[0] === '' ? [] : given) : given.at(-1),
      this.#context.machine.cwd,
    )
  }

  /** A path inside the project is saved relative to it, so that the project can be moved. */
  #portable(name: string, value: SettingValue | null): unknown {
    if (!isPathType(this.declared(name).type)) return value
    const shorten = (path: unknown) => {
      const inner = relative(this.#context.root, String(path)) || '.'
      return /^(?:\.\.|~)/.test(inner) || isAbsolute(inner) ? path : inner
    }
    return Array.isArray(value) ? value.map(shorten) : shorten(value)
  }

  /** What was set since the last call of `markSaved`. */
  changes(): Changes {
    const changed = ([name]: [string, unknown]) => this.#changed.has(name)
    return {
      settings: Object.fromEntries(
        [...this.values].filter(changed).map(([name, value]) => [name, this.#portable(name, value)]),
      ),
      scripts: Object.fromEntries([...this.installs].filter(changed)),
    }
  }

  get dirty(): boolean {
    return this.#changed.size > 0
  }

  markSaved(): void {
    this.#changed.clear()
  }
}
