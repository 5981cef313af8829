import { isRecord } from '../base/input/checks.ts'
import type { KeyPath, Locate } from '../base/input/place.ts'
import { catalogFor } from '../catalog/built-in.ts'
import type { Config } from '../model/config.ts'
import { checkKindsAndCircles } from '../programs/requirements/consistency.ts'
import { usesPins } from '../programs/requirements/pinned-specs.ts'
import type { MiseEntry } from '../programs/requirements/read-pins.ts'
import type { Requirement } from '../programs/requirements/requirement.ts'
import type { Reading } from '../project/config-file.ts'
import { type LoadedProject, type ProjectQuery, readProject } from '../project/project.ts'
import type { PinnedProgram } from './pinned-programs.ts'

/** The parsers of pin files are loaded only for a project that asks for them. */
const pinReader = () => import('../programs/requirements/read-pins.ts')

function isWritten(config: unknown, path: KeyPath): boolean {
  return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), config) !== undefined
}

/** A path without the steps that `extends` has added. */
function asWritten(path: KeyPath): KeyPath {
  const added = path.findIndex((step, index) => index % 2 === 0 && (step === 'others' || step === 'bySystem'))
  return added < 0 ? path : asWritten(path.toSpliced(added, 2))
}

function locatorFor({ options, layers }: LoadedProject, optionsName = 'plugin options'): Locate {
  const sources = [{ config: options, source: { name: optionsName } }, ...layers]
  return (joined) => {
    const path = asWritten(joined)
    return { source: sources.find(({ config }) => isWritten(config, path))?.source ?? { name: 'config' }, path }
  }
}

/** The config with what its pin files say now. One without `pinned` is given back as it is. */
export async function withCurrentPins<Given extends Config>(
  config: Given,
  reading: Pick<Reading, 'root'> & Partial<Reading>,
  locate: Locate = (path) => ({ source: { name: 'config' }, path: asWritten(path) }),
): Promise<Given> {
  if (!usesPins(config)) return config
  return (await pinReader()).readPins(config, { onFile() {}, ...reading, catalog: catalogFor(config), locate })
}

/** Finds the project root, reads and validates its config, and puts it together with the options, other configs and its pins. */
export async function loadProject(query: ProjectQuery = {}): Promise<LoadedProject> {
  const project = await readProject(query)
  const locate = locatorFor(project, query.optionsName)
  const files = new Set(project.files)
  function onFile(file: string): void {
    if (!files.has(file)) query.onFile?.(file)
    files.add(file)
  }
  const needsRecipes = Object.values(project.config.programs ?? {}).some(isRecord)
  if (needsRecipes) checkKindsAndCircles(project.config, catalogFor(project.config), locate)
  const config = await withCurrentPins(project.config, { root: project.root, memo: query.memo, onFile }, locate)
  return { ...project, config, files: [...files] }
}

/** The entry of the project's own mise file or .tool-versions that names a program, whether or not its spec is `pinned`. */
export async function miseTool(requirement: Requirement, root: string): Promise<MiseEntry | null> {
  return (await pinReader()).miseEntry(requirement, root)
}

/** Which of these keys the project's files pin; default: every tool that they name. */
export async function pinnedPrograms(root: string, keys?: readonly string[]): Promise<PinnedProgram[]> {
  return (await import('./pinned-programs.ts')).findPinnedPrograms(root, keys)
}

export type { PinnedProgram }
