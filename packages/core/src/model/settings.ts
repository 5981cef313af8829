// These merge with lib.esnext.disposable, which TypeScript has only from 5.2 on, and which a project need not include.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol
    readonly asyncDispose: unique symbol
  }
  interface Disposable {
    [Symbol.dispose](): void
  }
  interface AsyncDisposable {
    [Symbol.asyncDispose](): PromiseLike<void>
  }
}

export const SCALAR_TYPES = ['integer', 'float', 'string', 'dir', 'file'] as const

export type ScalarType = (typeof SCALAR_TYPES)[number]
export type SettingType = ScalarType | `${ScalarType}s`
export type SettingValue = number | string | number[] | string[]

export const SETTING_TYPES: readonly SettingType[] = SCALAR_TYPES.flatMap((type) => [type, `${type}s` as const])

/** The flags of `programs configure`, which no setting can be named after. */
export const RESERVED_NAMES: readonly string[] = ['help', 'interactive', 'reset', 'config', 'no-cache']

export interface SettingDeclaration {
  type: SettingType
  /** Without one, a list is empty and any other setting is `null` until it is set. */
  default?: number | string | readonly (number | string)[] | undefined
  help?: string | undefined
}

export interface DeclaredSetting extends SettingDeclaration {
  name: string
  /** The comment on its section of an INI file. */
  section?: string | undefined
}

export interface DeclaredScript {
  name: string
  install: boolean
  help: string
  section: string
}

/** All that a config or its INI file declares. */
export interface Declarations {
  settings: DeclaredSetting[]
  scripts: DeclaredScript[]
  generate: Record<string, string>
  /** Set for an INI file that declares nothing: what to warn of. */
  warning?: string
}

/** In a bundle, where the INI file stays behind, `settings` holds its declarations under this key. */
export const SHIPPED_DECLARATIONS: unique symbol = Symbol.for('unplugin-programs.declarations')

export interface Settings extends Disposable, AsyncDisposable {
  get(name: string): SettingValue | null
  /** Throws a ConfigError for a bad value, and the old one stays. A relative path starts from the project root. */
  set(name: string, value: number | string | readonly (number | string)[]): void
  /** Saves what `argv` and `set` have changed to programs.local.json. Disposing does so too. */
  save(): Promise<void>
  /** Each setting's name, type, help text and current value. */
  help(): string
  /** The scripts to install, and those that generate a file, with the file. Paths are as written. */
  readonly scripts: { install: string[]; generate: Record<string, string> }
}
