import { writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import {
  type Config,
  ConfigError,
  columnsOf,
  explainPrograms,
  findRoot,
  foldersUp,
  hasEnvironment,
  hasFile,
  isRepository,
  type LoadedProject,
  loadProject,
  printable,
  showWaiting,
  wayTo,
} from '#core'
import { type Call, type Command, EXIT } from '../command.ts'
import { installedSpecs, type Specs } from '../init/installed-specs.ts'
import { openProject } from '../project/open.ts'
import { tell } from '../terminal/output.ts'
import { printReport } from '../terminal/report.ts'
import { table } from '../terminal/table.ts'

type Destination = Pick<LoadedProject, 'root' | 'file' | 'config' | 'workspace' | 'layers'>

/** The project to write a config for. It never lies above the repository, whose top will do if it has no package.json. */
async function destination(call: Call): Promise<Destination> {
  const folders = foldersUp(process.cwd())
  // A home folder is often a repository of dotfiles.
  const top = folders.find((folder) => isRepository(folder) && folder !== homedir())
  const nearest = findRoot(process.cwd())
  if (!top || (nearest && folders.indexOf(nearest) <= folders.indexOf(top))) return openProject(call, 'named programs')
  return { root: top, file: null, config: { cache: false }, workspace: null, layers: [] }
}

/** What the project's files suggest, which is shown with where each part came from. */
async function proposedConfig(root: string, inherited: Config | null, usage: string): Promise<Config> {
  const { programs, extends: dependencies } = await (await import('../init/propose.ts')).proposePrograms(
    root,
    inherited,
  )
  if (programs.length + dependencies.length === 0 && !inherited) {
    const looked = 'no pin file, such as .tool-versions or .nvmrc, and its code and scripts start no outside program'
    throw new ConfigError(
      `Name the programs: programs ${usage}\nThere is nothing to propose from: ${root} has ${looked}.`,
    )
  }
  const rows = [
    ...programs.map(({ key, spec, source }) => [
      key,
      typeof spec === 'object' && spec.pinned ? 'pinned' : 'used',
      `in ${source}`,
    ]),
    ...dependencies.map((name) => [name, 'extended', 'for the programs that it declares']),
  ]
  if (rows.length > 0) tell(table(rows, '', columnsOf('stderr')))
  return { extends: dependencies, programs: Object.fromEntries(programs.map(({ key, spec }) => [key, spec])) }
}

/** The way to the installed package's schema. An editor would complain of one that leads nowhere. */
function schemaPath(root: string): string | undefined {
  const folder = foldersUp(root).find((each) => hasFile(each, 'node_modules/unplugin-programs/package.json'))
  return folder && `${wayTo(root, folder) || '.'}/node_modules/unplugin-programs/schema.json`
}

export const init: Command = {
  usage: 'init [key[@range]…]',
  summary: "Write programs.config.json, from the programs named or the project's pin files and code",
  flags: ['no-cache'],
  examples: [
    'init',
    'init git node',
    "init 'ffmpeg@>=5' 'git lfs'",
    "init 'compose=docker compose' compose=docker-compose",
  ],
  async run(call) {
    const project = await destination(call)
    const { root, file: existing, config, workspace, layers } = project
    if (existing)
      throw new ConfigError(
        `${existing} already holds a config, and init never overwrites one. Add the programs there.`,
      )

    // A package with a config of its own no longer takes its root's unasked.
    const inherited = workspace && layers.some(({ kind }) => kind === 'workspace') ? config : null
    // What the root's config says of it stands.
    const preferLocal = (config.preferLocal === undefined && hasEnvironment(root, workspace)) || undefined
    const options = { root, onWait: showWaiting() }
    const search = (programs: Specs) =>
      explainPrograms({ cache: config.cache, preferLocal: preferLocal ?? config.preferLocal, programs }, options)
    const { programs, extends: dependencies = [] }: Config =
      call.rest.length > 0
        ? { programs: await installedSpecs(root, call.rest, search) }
        : await proposedConfig(root, inherited, this.usage)
    const extended = [workspace && inherited ? wayTo(root, workspace) : [], dependencies].flat()
    const made = {
      $schema: schemaPath(root),
      extends: extended.length > 1 ? extended : extended[0],
      preferLocal,
      programs,
    }

    const file = join(root, 'programs.config.json')
    try {
      writeFileSync(file, `${JSON.stringify(made, null, 2)}\n`, { flag: 'wx' })
    } catch (error) {
      throw new ConfigError(`${file} could not be written: ${(error as Error).message}.`)
    }
    tell(printable(`Wrote ${file}`))
    const written = await loadProject({ from: root, options: { cache: config.cache } })
    const resolution = await explainPrograms(written.config, options)
    printReport(resolution)
    return resolution.report.ok ? EXIT.met : EXIT.unmet
  },
}
