import { posix } from 'node:path'
import { ConfigError, declaresAnything, printable, printableLines, wayTo, workspacePatterns } from '#core'
import { type Call, EXIT } from '../command.ts'
import { openProject } from '../project/open.ts'
import { print, printJson, tell } from '../terminal/output.ts'
import { openWorkspace, type WorkspacePackage } from '../workspace/open.ts'
import { otherCopies } from './other-copy.ts'
import { printResult, shortened, tellNotes } from './print.ts'
import { joinResults, resultOf, type ScannedProject } from './result.ts'
import { scanProject } from './scan.ts'
import { configFileOf, isCode, linesToAdd, proposalForFile, writeProposal } from './write.ts'

type Package = Pick<WorkspacePackage, 'name' | 'project' | 'error'>

interface Scans {
  scanned: ScannedProject[]
  /** Folders with a config of their own that were not scanned. */
  left: string[]
  errors: ConfigError[]
}

/** Each file is scanned once, with the config that holds for it. A package with none is a part of the project above it. */
async function scanPackages(packages: readonly Package[]): Promise<Scans> {
  const scans: Scans = { scanned: [], left: [], errors: [] }
  const separate = packages.filter(({ project }) => !project || declaresAnything(project.layers[0]?.config ?? {}))
  const folders = ['.']
  for (const folder of folders) {
    const { project, error } = packages.find(({ name }) => name === folder) ?? {}
    if (error) scans.errors.push(error)
    else if (!project) scans.left.push(folder)
    if (!project) continue
    const scan = scanProject(
      project,
      separate.map(({ name }) => posix.relative(folder, name)),
    )
    scans.scanned.push({ folder, project, scan, otherCopies: await otherCopies(scan, project) })
    folders.push(...scan.projects.map((inner) => posix.join(folder, inner)))
  }
  return scans
}

/** Declares what is undeclared, and gives the lines that say so. */
function declare({ project, scan }: ScannedProject): string[] {
  const file = configFileOf(project)
  const proposal = proposalForFile(scan, file)
  const added = [...proposal.programs.map(({ key }) => key), ...proposal.extends.map((name) => `extends ${name}`)]
  if (added.length === 0) return []
  if (isCode(file)) return [linesToAdd(proposal, file)]
  writeProposal(proposal, file)
  for (const program of scan.used) program.key ??= program.name
  if (proposal.extends.length > 0) scan.unextended = []
  return [`Added to ${wayTo(process.cwd(), file)}: ${added.join(', ')}`]
}

function tellLimits({ scanned, left }: Scans, recursive: boolean): void {
  const root = scanned[0]?.project.root
  const advice =
    !recursive && root && workspacePatterns(root)
      ? '"programs scan -r" takes in the packages too.'
      : 'Scan each in its own folder.'
  if (left.length > 0)
    tell(
      `\n${printable(`Not scanned, since they have a config of their own: ${shortened(left, 5).join(', ')}. ${advice}`)}`,
    )
  const guessed = [...new Set(scanned.flatMap(({ scan }) => scan.guessed))]
  if (guessed.length > 0)
    tell(`\nTaken for commands of dependencies that are not installed: ${shortened(guessed, 10).join(', ')}.`)
}

export async function runScan(call: Call): Promise<number> {
  const { json, write, recursive = false } = call.flags
  if (call.rest[0] !== undefined)
    throw new ConfigError(
      printable(
        `scan takes no "${call.rest[0]}": it reads the project around the current folder. The config's scan.exclude leaves files out.`,
      ),
    )
  const packages = recursive
    ? (await openWorkspace(call)).packages
    : [{ name: '.', project: await openProject(call), error: null }]
  const scans = await scanPackages(packages)
  const { scanned, errors } = scans
  const written = write ? scanned.flatMap(declare) : []
  const results = scanned.map((each) => ({ name: each.folder, ...resultOf(each, scanned) }))
  const whole = joinResults(results)

  if (json) printJson(recursive ? { ...whole, packages: results } : whole)
  else
    for (const [at, result] of results.entries()) {
      if (results.length > 1)
        print(
          `${at > 0 ? '\n' : ''}${result.name === '.' ? 'The root, and packages with no config' : printable(result.name)}:`,
        )
      printResult(result)
    }
  tellNotes(whole)
  tellLimits(scans, recursive)
  for (const { message } of errors) tell(`\n${message}`)
  for (const text of written) (json ? tell : print)(`\n${printableLines(text)}`)

  const undeclared = whole.used.filter(({ declared }) => !declared).length
  if (undeclared > 0 && !write) {
    const [count, them] = undeclared > 1 ? [`${undeclared} programs are`, 'them'] : ['1 program is', 'it']
    tell(
      `\n${count} undeclared. Declare ${them} with "programs scan${recursive ? ' -r' : ''} --write", or list ${them} under scan.ignore in the config.`,
    )
  }
  return errors.length > 0 ? EXIT.badCall : undeclared > 0 ? EXIT.unmet : EXIT.met
}
