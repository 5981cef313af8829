import { resolve } from 'node:path'
import { ConfigError, hasRequirements, printable } from '#core'
import { generateFile } from '#unplugin'
import { isAssignment } from '../arguments.ts'
import { type Command, EXIT } from '../command.ts'
import { nothingDeclared, openProject, resolveCall } from '../selection.ts'
import { print, tell } from '../terminal/output.ts'
import { tellAnnotations, tellProblems } from '../terminal/problems.ts'

export const generate: Command = {
  usage: 'generate <file> [NAME=path…]',
  summary: 'Check, then write virtual:programs as a real file, for a tool that has no plugin',
  flags: ['lazy', 'warn', 'config', 'no-cache', 'verify'],
  examples: ['generate src/programs.gen.ts', 'generate lib/find.cjs --lazy'],
  async run(call) {
    const overrides = call.rest.filter(isAssignment)
    const [name = '', ...others] = call.rest.filter((word) => !overrides.includes(word))
    if (others.length > 0 || !/\.[cm]?[jt]s$/.test(name) || /\.d\.[cm]?ts$/.test(name))
      throw new ConfigError('Name one file that ends in .mjs, .cjs, .js or .ts: programs generate src/programs.gen.ts')
    const project = await openProject(call)
    if (!hasRequirements(project.config)) throw nothingDeclared(project)

    const checked =
      project.config.resolve === 'runtime' ? null : await resolveCall({ ...call, rest: overrides }, project)
    for (const note of checked?.notes ?? []) tell(note)
    tellProblems(checked?.report.problems ?? [])
    if (checked) await tellAnnotations([{ report: checked.report, project }])
    if (checked && !checked.report.ok) return EXIT.unmet

    const file = resolve(name)
    const changed = await generateFile(file, project, checked?.report ?? null, call.flags.lazy === true)
    print(printable(`${file} ${changed ? 'was written' : 'is up to date'}`))
    return EXIT.met
  },
}
