import type { Environment } from '../base/machine.ts'
import type { Config } from './config.ts'
import type { Events } from './events.ts'
import type { LibraryCopy, Search, SearchLists } from './library.ts'
import type { ResolveOptions } from './options.ts'
import type { Run } from './run.ts'

/** What is told of every package; `null` for what is not known. */
export interface CommonFields {
  key: string
  name: string
  category: string | null
  installed: boolean
  version: string | null
  major: number | null
  minor: number | null
  patch: number | null
  executable: string | null
  binDir: string | null
  incDir: string | null
  libDir: string | null
  soLibDir: string | null
  homeUrl: string | null
  downloadUrl: string | null
}

export type PackageInfo = CommonFields & { [own: string]: unknown }

/** What an inspector's readers are handed. */
export interface InspectorTools extends Pick<Events, 'info' | 'error' | 'unknown' | 'confirm'> {
  /** The main executable; `null` for a package that was found by its library alone. */
  executable: string | null
  /** The version that the executable reported. */
  executableVersion: string | null
  /** Runs the executable, or another file, as every probe is run. */
  run: Run
  /** The caller's search options, without the inspector's defaults. */
  search: SearchLists
  env: Environment
  /** The copy of the library that belongs to the executable. */
  library(): Promise<LibraryCopy | null>
  /** One of the package's tools, under the names of `toolNames`, in these folders or else in the caller's `binDirs`. */
  tool(name: string, dirs: readonly (string | null)[]): Promise<string | null>
  /** Another field of this package, with any answer that was given for it. */
  field<T = string>(name: string): Promise<T | null>
  /** Does the work of one function once, however many fields need it. */
  once<T>(work: (tools: InspectorTools) => Promise<T>): Promise<T>
}

/** `null` means that the field applies and was not found, which raises `unknown`. `undefined` means that it does not apply. */
export type FieldReader<T> = (tools: InspectorTools) => T | null | undefined | Promise<T | null | undefined>

export type AnswerKind = 'text' | 'version' | 'port' | 'dir' | 'file'

/** A reader alone takes any text as an answer. `answer` says what is valid instead. */
export type Field<T> = FieldReader<T> | { read: FieldReader<T>; answer: AnswerKind }

/** A kind of package, with the fields that each of its inspectors must read. */
export interface Category<Required extends object = object> {
  name: string
  required: readonly string[]
  /** Carries the type only. */
  readonly fieldTypes?: Required
}

type Replaceable = Pick<CommonFields, 'version' | 'binDir' | 'incDir' | 'libDir' | 'soLibDir'>
type Fields<Values> = { readonly [Name in keyof Values]: Field<Values[Name]> }

interface InspectorBase {
  key: string
  /** Other keys that mean this package. One that is among `exeNames` asks for that executable. */
  aliases?: readonly string[] | undefined
  /** Other spellings of `key`, which give the very same answer. */
  synonyms?: readonly string[] | undefined
  name?: string | undefined
  homeUrl?: string | undefined
  downloadUrl?: string | undefined
  /**
   * The defaults. With `exeNames` the package has an executable, and with `libNames` or `incNames` a library.
   * `toolNames` lists the tools that a caller may rename.
   */
  search?: Search | undefined
}

type OwnFields = Partial<Fields<Replaceable>> & { readonly [own: string]: Field<unknown> | undefined }

export interface Inspector extends InspectorBase {
  category?: Category | undefined
  /** Readers of its own fields, and of those common ones that it knows better. */
  fields?: OwnFields | undefined
}

/** The keys that an inspector answers to, kept in its type so that `inspect` can tell it from a built-in one. */
export interface Keyed<Key extends string> {
  key: Key
  aliases?: readonly Key[] | undefined
  synonyms?: readonly Key[] | undefined
}

/** `NoInfer`, which TypeScript has only from 5.4 on. */
type Uninferred<T> = [T][T extends unknown ? 0 : never]

export interface InspectorOf<Required extends object> extends InspectorBase {
  category: Category<Required>
  fields: Uninferred<Fields<Required>> & OwnFields
}

export interface InspectOptions extends Config, Omit<ResolveOptions, 'onWait' | 'only'> {
  search?: Search | undefined
  /** Read, and ask for, these fields alone. The others are `null`. */
  fields?: readonly string[] | undefined
}
