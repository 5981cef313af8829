import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isRecord } from '../../base/input/checks.ts'
import { versionMatchesRange } from '../../base/ranges/range.ts'
import type { Config } from '../../model/config.ts'
import type { Problem, Report } from '../../model/report.ts'
import { importGraph } from '../../project/code/imports.ts'
import { isToken, type Token, tokensOfFile } from '../../project/code/tokens.ts'
import type { FileLayer } from '../../project/extends/layers.ts'
import { realPath } from '../../project/packages.ts'
import type { LoadedProject } from '../../project/project.ts'

export interface Declaration {
  file: string
  line: number | undefined
}

/** A key as it is written in an object, with the keys of the objects around it. */
interface WrittenKey {
  path: string[]
  line: number
}

const isInstalled = (file: string) => /[\\/](?:node_modules|\.yarn)[\\/]/.test(realPath(file))

/** JSON is JavaScript too, so one reader serves both. A variable that is given an object counts as its key. */
function keysIn(tokens: readonly Token[]): WrittenKey[] {
  const around: string[] = []
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    if (isToken(token, '{')) around.push(isToken(before, ':', '=') ? (tokens[index - 2]?.value ?? '') : '')
    if (isToken(token, '}')) around.pop()
    const named = token.type === 'name' || token.type === 'string'
    const isKey =
      isToken(before, '{', ',') && (isToken(after, ':') || (token.type === 'name' && isToken(after, ',', '}')))
    return named && isKey ? [{ path: [...around, token.value], line: token.line }] : []
  })
}

/** Where a config, or a file of the project that it imports, has these keys one inside the other. */
function locate(config: string, path: readonly string[]): Declaration {
  const isCode = /\.[cm]?[jt]s$/.test(config)
  const files = isCode ? [...importGraph(config).keys()].reverse() : [config]
  const written = files.flatMap((file) => keysIn(tokensOfFile(file)).map((key) => ({ ...key, file })))
  const endsIn = (end: readonly string[]) => (key: WrittenKey) => `${key.path.slice(-end.length)}` === `${end}`
  // Code may put a config together from parts, or work a key out.
  const found = isCode
    ? [path, path.slice(-1), path.slice(0, 1)].map((end) => written.find(endsIn(end))).find(Boolean)
    : written.find((key) => key.path.length === path.length + 1 && endsIn(path)(key))
  return { file: found?.file ?? config, line: found?.line }
}

/** The files in the root that may give the plugin its options. */
function bundlerConfigs(root: string): string[] {
  const usesPlugin = (file: string) =>
    tokensOfFile(file).some(({ type, value }) => type === 'string' && /^@?unplugin-programs\b/.test(value))
  return readdirSync(root)
    .filter((name) => /\.[cm]?[jt]s$/.test(name) && !name.startsWith('programs.config.'))
    .map((name) => join(root, name))
    .filter(usesPlugin)
}

function pathOf({ code, name }: Problem, { settings }: Config, report: Report): string[] {
  if (code === 'invalid-setting' || code === 'no-settings')
    return isRecord(settings) ? ['settings', name] : ['settings']
  return [Object.hasOwn(report.programs, name) ? 'programs' : 'libraries', name]
}

const valueAt = (config: unknown, path: readonly string[]): unknown =>
  path.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), config)

/** Of the configs that declare a key, the one whose range is not met, else the nearest. */
function layerOf(path: readonly string[], version: unknown, layers: readonly FileLayer[]): FileLayer | undefined {
  const declaring = layers.filter(({ config }) => valueAt(config, path) !== undefined)
  const refuses = ({ config }: FileLayer) => {
    const range = valueAt(config, [...path, 'version']) ?? valueAt(config, path)
    return typeof version === 'string' && typeof range === 'string' && !versionMatchesRange(version, range)
  }
  return declaring.find(refuses) ?? declaring[0]
}

/** The line that declares what a problem is about, as nearly as the text tells it. */
export function findDeclaration(
  problem: Problem,
  report: Report,
  { root, config, options, layers }: LoadedProject,
  optionsFile: string | null,
): Declaration | undefined {
  const declared = pathOf(problem, config, report)
  const version = problem.code === 'version-mismatch' && valueAt(report, [...declared, 'version'])
  const declaring = layerOf(declared, version, layers)
  // An installed package's file is not in the repository, and the line that extends it is.
  const [layer, path] =
    declaring?.file && isInstalled(declaring.file) ? [layers[0], ['extends']] : [declaring, declared]
  if (layer === layers[0] && valueAt(options, path) !== undefined) {
    const places = (optionsFile ? [optionsFile] : bundlerConfigs(root)).map((file) => locate(file, path))
    return places.find(({ line }) => line) ?? places[0]
  }
  return layer?.file ? locate(layer.file, path) : undefined
}
