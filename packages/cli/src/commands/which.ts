import { isTerminal, printable } from '#core'
import { type Command, EXIT } from '../command.ts'
import { resolveOne } from '../selection.ts'
import { print, tell } from '../terminal/output.ts'
import { tellAnnotations, tellProblems } from '../terminal/problems.ts'

export const which: Command = {
  usage: 'which <key[@range]> [NAME=path]',
  summary: 'Print the path of the copy that a build would take',
  flags: ['config', 'no-cache', 'verify'],
  examples: ['which git', "which 'python@>=3.9'"],
  async run(call) {
    const { conclusion, resolution, project } = await resolveOne(call, this.usage)
    const { path, args = [] } = conclusion.entry
    tellProblems(conclusion.problems)
    await tellAnnotations([{ report: resolution.report, project }])
    if (path === null && conclusion.problems.length === 0)
      tell(
        printable(
          `${conclusion.requirement.key} ${conclusion.elsewhere ? 'is not needed on this system' : 'is optional, and is not available'}.`,
        ),
      )
    if (path === null || !resolution.report.ok) return EXIT.unmet
    print(isTerminal('stdout') ? printable(path) : path)
    if (args.length > 0) tell(printable(`Its first arguments are: ${args.join(' ')}`))
    return EXIT.met
  },
}
