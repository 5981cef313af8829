import {
  type Attempt,
  type Conclusion,
  columnsOf,
  type Origin,
  printable,
  printableLines,
  type RunResult,
  type Skipped,
  wrapMessage,
} from '#core'
import { type Command, EXIT } from '../command.ts'
import { resolveOne } from '../selection.ts'
import { coloursFor } from '../terminal/colours.ts'
import { print } from '../terminal/output.ts'
import { tellAnnotations, tellProblems } from '../terminal/problems.ts'
import { table } from '../terminal/table.ts'

const MOST_LINES = 6
const ORIGINS: Partial<Record<Origin, string>> = {
  PATH: 'on PATH',
  dirs: 'in dirs',
  command: 'named by command',
  beside: 'beside the copy taken for another key',
  home: 'in the installation that "home" names',
  node_modules: 'in node_modules/.bin',
  'default PATH': "on the system's default path, as PATH is not set",
  'project environment': "in the project's own environment",
  'versioned name': 'under a name with its version in it',
  registry: "named by Windows' registry, not on this terminal's PATH",
  locator: 'listed by its launcher or installer, not on PATH',
  'usual place': 'in a usual place, not on PATH',
}

function describeRun({ args, stdout, stderr, exitCode, cause, cached }: RunResult): string[] {
  const lines = printableLines(`${stdout}\n${stderr}`)
    .split('\n')
    .filter((line) => line.trim() !== '')
  const how = cached ? 'from the cache' : (cause ?? `exit status ${exitCode}`)
  return [
    printable(`asked ${args.join(' ') || 'with no arguments'} (${how})`),
    ...lines.slice(0, MOST_LINES).map((line) => `  | ${line.length > 160 ? `${line.slice(0, 160)}…` : line}`),
    ...(lines.length > MOST_LINES ? [`  | … and ${lines.length - MOST_LINES} more lines`] : []),
  ]
}

function describeAttempt(attempt: Attempt, { taken, choice, parts }: Conclusion): string {
  const { green, red, bold } = coloursFor('stdout')
  const { path, origin, runs, statedBy, verdict } = attempt
  const fate = verdict.ok ? 'taken' : attempt === taken ? 'reported, as none fits' : 'passed over'
  const lines = [
    ...(statedBy ? [printable(`not run: its version was read from ${statedBy}`)] : []),
    ...runs.flatMap(describeRun),
    printable(`${fate}: ${verdict.reason}`),
  ]
  const title = `${verdict.ok ? green('✓') : red('✗')} ${bold(printable([path, ...attempt.requirement.subcommand].join(' ')))} (${printable(ORIGINS[origin] ?? `chosen by ${(parts.find(({ attempts }) => attempts.includes(attempt))?.choice ?? choice)?.label}`)})`
  return [title, ...lines.map((line) => `    ${line}`)].join('\n')
}

function describeSkipped(skipped: readonly Skipped[]): string {
  const rows = skipped.map(({ path, reason, kind }) => [kind === 'entry' ? `PATH entry ${path}` : path, reason])
  return rows.length > 0 ? `Skipped:\n${table(rows, '  ')}` : ''
}

export const why: Command = {
  usage: 'why <key[@range]> [NAME=path]',
  summary: 'Show every candidate, what it printed, and why it was taken or passed over',
  flags: ['config', 'no-cache', 'verify'],
  examples: ['why java', "why 'node@>=22'"],
  async run(call) {
    const { conclusion, resolution, project } = await resolveOne(call, this.usage)
    const { requirement, need, attempts, skipped, untried, choice, note } = conclusion
    if (conclusion.elsewhere) {
      print(printable(`${requirement.key}: not needed on ${process.platform}, which "os" leaves out`))
      return EXIT.met
    }
    const ways = conclusion.parts.length > 0 ? conclusion.parts : [conclusion]
    const names = ways.flatMap(({ requirement: { commands, subcommand } }) =>
      commands.map((command) => [command, ...subcommand].join(' ')),
    )
    const sought = choice ? `${choice.label} chooses ${choice.value ?? 'none'}` : `looking for ${names.join(', ')}`
    const later = untried().map(({ path }) => printable(`  ${path}`))
    const parts = [
      printable(`${requirement.key}: needs ${need}; ${sought}`),
      ...attempts.map((attempt) => describeAttempt(attempt, conclusion)),
      attempts.length === 0 ? 'No copy was found.' : '',
      later.length > 0 ? `Not tried, as the search had ended:\n${later.join('\n')}` : '',
      describeSkipped([...skipped, ...resolution.skippedPath]),
      note ?? '',
    ]
    print(wrapMessage(parts.filter(Boolean).join('\n\n'), columnsOf('stdout')))
    tellProblems(conclusion.problems)
    await tellAnnotations([{ report: resolution.report, project }])
    return resolution.report.ok ? EXIT.met : EXIT.unmet
  },
}
