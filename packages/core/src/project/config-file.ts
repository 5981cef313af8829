import { existsSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ConfigError, codeOf, messageOf } from '../base/error.ts'
import { readableNames } from '../base/files/folders.ts'
import { isRecord } from '../base/input/checks.ts'
import { readJsonFile } from '../base/input/json-file.ts'
import { type Source, throwConfigError } from '../base/input/place.ts'
import { type Memo, remembered } from '../base/memo.ts'
import type { PluginOptions } from '../model/config.ts'
import { CONFIG_FILES } from './root.ts'
import { validateConfig } from './validation/config.ts'

export interface ConfigFile {
  file: string
  /** It is JavaScript or TypeScript, and so may hold functions or depend on the machine. */
  code: boolean
  config: PluginOptions
  source: Source
}

/** One reading of a project. */
export interface Reading {
  /** The project root, which holds the compiler's cache. */
  root: string
  /** Called with each file that the result depends on, present or not, also when the reading fails. */
  onFile(file: string): void
  memo?: Memo | undefined
}

export function findConfigFile(root: string): string | null {
  const found = CONFIG_FILES.filter((name) => existsSync(join(root, name)))
  if (found.length > 1)
    throw new ConfigError(`${root} has more than one config file: ${found.join(' and ')}. Keep one.`)
  return found[0] ? join(root, found[0]) : null
}

const UNREACHABLE: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist: a part of its path is a file, and no folder',
  ELOOP: 'cannot be reached: its symlinks lead round in a circle',
}

/** Why a path leads nowhere, as the rest of a sentence; `null` if something is there. */
export function whyAbsent(path: string): string | null {
  try {
    return statSync(path, { throwIfNoEntry: false }) ? null : 'does not exist'
  } catch (error) {
    return UNREACHABLE[codeOf(error) ?? ''] ?? `cannot be read: ${messageOf(error)}`
  }
}

/** Reads once for all the projects that share a memo, and tells each of them the files that it took. */
async function readOnce<Value>(
  key: string,
  reading: Reading,
  read: (reading: Reading) => Promise<Value>,
): Promise<Value> {
  const { files, value } = remembered(reading.memo, key, () => {
    const files: string[] = []
    return { files, value: read({ ...reading, onFile: (file) => files.push(file) }) }
  })
  try {
    return await value
  } finally {
    for (const file of files) reading.onFile(file)
  }
}

export function readConfigFile(file: string, reading: Reading): Promise<ConfigFile> {
  return readOnce(`config ${file}`, reading, (each) => parseConfigFile(file, each))
}

async function parseConfigFile(file: string, reading: Reading): Promise<ConfigFile> {
  reading.onFile(file)
  const absent = whyAbsent(file)
  if (absent) throw new ConfigError(`The config file ${file} ${absent}.`)
  const code = /\.[cm]?[jt]s$/.test(file)
  const manifest = basename(file) === 'package.json'
  const json = code ? null : readJsonFile(file, manifest ? 'programs' : undefined)
  const value = code
    ? await (await import('./code/module-file.ts')).readModuleFile(file, reading)
    : json
      ? json.value
      : {}
  const source = json?.source ?? { name: file }
  if (manifest && isRecord(value) && isRecord(value.programs) && Object.hasOwn(value.programs, 'extends')) {
    const problem = 'package.json holds the map of programs alone. For "extends", move them to programs.config.json'
    throwConfigError({ source, path: ['programs', 'extends'] }, problem)
  }
  validateConfig(value, source)
  return { file, code, config: value, source }
}

/** A folder's config file, else the programs in its package.json; `null` if it has neither. */
export function readFolderConfig(folder: string, reading: Reading): Promise<ConfigFile | null> {
  return readOnce(`folder ${folder}`, reading, (each) => chooseConfigFile(folder, each))
}

async function chooseConfigFile(folder: string, reading: Reading): Promise<ConfigFile | null> {
  const manifest = join(folder, 'package.json')
  for (const name of [...CONFIG_FILES, 'package.json']) reading.onFile(join(folder, name))
  const names = remembered(reading.memo, `names ${folder}`, () => readableNames(folder))
  // One listing saves ten looks at absent files. A folder that cannot be listed may still be entered.
  if (names.length === 0 || names.some((name) => CONFIG_FILES.includes(name.toLowerCase()))) {
    const isLooping = (file: string) => whyAbsent(file) === UNREACHABLE.ELOOP
    const file = findConfigFile(folder) ?? CONFIG_FILES.map((name) => join(folder, name)).find(isLooping)
    if (file) return readConfigFile(file, reading)
  }
  const read = existsSync(manifest) ? await readConfigFile(manifest, reading) : null
  return read?.config.programs ? read : null
}

/** Whether a config speaks for itself. An empty `programs` does, which is how a package opts out of its root's config. */
export function declaresAnything({ programs, libraries, settings, extends: others }: PluginOptions): boolean {
  return (programs ?? libraries ?? settings ?? others) !== undefined
}
