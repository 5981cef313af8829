import { catalogFor } from '../catalog/built-in.ts'
import { byName } from '../catalog/lookup.ts'
import { CATALOG } from '../catalog/recipes/index.ts'
import type { Pin } from '../model/config.ts'
import { pinsOfKey } from '../programs/requirements/read-pins.ts'
import { pinFolders, readPinFile } from '../project/pins/find.ts'
import { allKinds } from '../project/pins/kinds.ts'
import { type ToolPin, toolNames } from '../project/pins/tool-pin.ts'

/** A program that `pinned: true` would find pins for. */
export interface PinnedProgram {
  key: string
  pins: Pin[]
}

/** `engines` also names hosts, such as vscode and electron, which are no programs to look for. */
const ENGINES = ['node', 'npm', 'pnpm', 'yarn', 'bun', 'deno', 'python', 'ruby', 'go', 'java', 'git']

/** Files such as .node-version. One for another word, such as .app-version, is more likely the project's own number. */
const VERSION_FILES = 'node bun deno ruby go java php perl swift terraform terragrunt packer crystal'.split(' ')

function keyOf({ tool }: ToolPin): string {
  const keys = toolNames(tool).map((name) => {
    const recipe = byName(CATALOG).get(name) ?? CATALOG.find(({ pinNames }) => pinNames?.includes(name))
    return recipe?.siblings?.includes(name) ? name : recipe?.name
  })
  return keys.find(Boolean) ?? toolNames(tool).at(-1) ?? tool
}

/** Which of these keys the project's files pin; default: every tool that they name. */
export function findPinnedPrograms(root: string, keys?: readonly string[]): PinnedProgram[] {
  const reading = { root, memo: new Map(), onFile() {} }
  const isProgram = ({ file, tool }: ToolPin) => !file.endsWith('package.json') || ENGINES.includes(tool)
  const inFolder = (folder: string) =>
    allKinds(VERSION_FILES).flatMap((kind) => kind.files(folder).flatMap((file) => readPinFile(kind, file, reading)))
  return [...new Set(keys ?? pinFolders(reading).flatMap(inFolder).filter(isProgram).map(keyOf))]
    .map((key) => ({ key, pins: pinsOfKey(key, { ...reading, catalog: catalogFor() }) }))
    .filter(({ pins }) => pins.length > 0)
}
