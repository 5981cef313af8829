import { printable } from '../base/text/printable.ts'
import { askSettings, Warnings } from '../features/settings/ask.ts'
import { readDeclarations } from '../features/settings/declarations.ts'
import { applyFlags, complaining, refuseFlag } from '../features/settings/flags.ts'
import { settingsHelp } from '../features/settings/help.ts'
import { SettingsStore } from '../features/settings/store.ts'
import { type Context, createContext } from '../host/context.ts'
import { createEvents } from '../host/events/events.ts'
import { HOST_FEATURES } from '../host/features.ts'
import { prompt } from '../host/prompts/handler.ts'
import { hasTerminal } from '../host/prompts/line.ts'
import type { SavedProgram } from '../model/saved.ts'
import { RESERVED_NAMES } from '../model/settings.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { checkOverrides, findChoice } from '../programs/requirements/choice.ts'
import { withFields } from '../programs/requirements/edit-spec.ts'
import { overrideNames, toRequirement } from '../programs/requirements/requirement.ts'
import { decideInFolder } from '../programs/verdicts/folder-choice.ts'
import type { Project } from '../project/project.ts'
import { SAVED_FILE, SAVED_FORMAT, savedProgram } from '../project/saved/format.ts'
import { saveChanges } from '../project/saved/save.ts'
import { explainPrograms } from './explain.ts'

export interface ConfigureOptions {
  /** `NAME=path` arguments and `--setting value` flags. */
  argv?: readonly string[] | undefined
  /** Ask even when values were given, and take piped lines if there is no terminal. */
  interactive?: boolean | undefined
  /** Drop all saved answers first. */
  reset?: boolean | undefined
}

export interface Configured {
  /** The file that was written; `null` if there was nothing to save. */
  file: string | null
  /** The file is in a git repository, and is not ignored. */
  tracked: boolean
  /** The keys whose answer was saved. */
  answered: string[]
}

function toSaved({ choice, entry, taken }: Conclusion): SavedProgram {
  const path = entry.path ?? taken?.path ?? choice?.path ?? choice?.value ?? null
  return entry.installed && !entry.ok ? { path, insisted: { version: entry.version } } : { path }
}

/** For each of these programs whose argument names a folder, an argument that names the program in it. */
async function filesForFolders(keys: readonly string[], context: Context): Promise<string[]> {
  const { config } = context
  const files = keys.map(async (key) => {
    const requirement = toRequirement(key, config.programs?.[key] ?? '*', context)
    const choice = findChoice(requirement, context)
    const inside = choice && (await decideInFolder(requirement, choice, { ...context, events: createEvents() }))
    return inside?.attempts.length ? [`${key}=${inside.choice?.value}`] : []
  })
  return (await Promise.all(files)).flat()
}

/** The generated part of `programs configure --help`. */
export async function configureHelp({ root, config }: Project): Promise<string> {
  const context = createContext(config, { root }, HOST_FEATURES)
  const names = Object.entries(config.programs ?? {}).map(([key, spec]) => {
    const saved = savedProgram(context.saved, key)
    return printable(
      `  ${overrideNames(key, spec)[0]}=<path>  ${key} (now: ${saved ? (saved.path ?? 'not available') : 'searched for'})`,
    )
  })
  const programs = names.length > 0 ? `Programs (an empty path means "not available"):\n${names.join('\n')}\n\n` : ''
  return programs + settingsHelp(new SettingsStore(readDeclarations(config.settings, root), context))
}

/** Chooses programs and settings and saves them, all at the end, so that Ctrl-C saves nothing. */
export async function configure(
  { root, config }: Project,
  { argv = [], interactive, reset = false }: ConfigureOptions = {},
): Promise<Configured> {
  const context = createContext(config, { root, saved: reset ? { format: SAVED_FORMAT } : undefined }, HOST_FEATURES)
  const store = new SettingsStore(readDeclarations(config.settings, root), context)
  const warnings = new Warnings()
  const complain = interactive ? warnings.add : refuseFlag
  const overrides = applyFlags(store, argv, RESERVED_NAMES, complain).filter((argument) =>
    complaining(complain, null, () => checkOverrides([argument], config)),
  )
  const named = checkOverrides(overrides, config)
  const asking = interactive || (hasTerminal() && argv.length === 0 && !reset)
  await warnings.show(null)

  // An inspector's questions would be asked too, and their answers are not saved.
  const programs = Object.fromEntries(
    Object.entries(config.programs ?? {}).map(([key, spec]) => [key, withFields(spec, { details: false })]),
  )
  const { conclusions } = await explainPrograms(
    {
      ...config,
      programs,
      libraries: undefined,
      settings: undefined,
      on: asking ? { confirm: prompt, unknown: prompt } : {},
    },
    {
      root,
      argv: [...overrides, ...(await filesForFolders(named, { ...context, argv: overrides }))],
      saved: context.saved,
      only: asking ? undefined : named,
    },
  )
  if (asking) await askSettings(store, context.machine, warnings)

  // An argument for `git` holds for `git lfs` too, and is saved for `git` alone.
  const isAnswer = ({ choice, requirement }: Conclusion) =>
    choice?.source === 'answer' || (choice?.source === 'argument' && named.includes(requirement.key))
  const answers = conclusions
    .filter(isAnswer)
    .map((conclusion): [string, SavedProgram] => [conclusion.requirement.key, toSaved(conclusion)])
  const answered = answers.map(([key]) => key)
  if (answers.length === 0 && !store.dirty && !reset) return { file: null, tracked: false, answered }
  const file = saveChanges(root, { programs: Object.fromEntries(answers), ...store.changes() }, reset)
  // It exits with 1 for a file that is not ignored, and with 128 outside a repository.
  const { exitCode } = await context.prober.runner('git', 5000)('git', ['check-ignore', '--quiet', SAVED_FILE])
  return { file, tracked: exitCode === 1, answered }
}
