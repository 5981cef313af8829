import { ConfigError, catalogFor, checkConsistency, hasRequirements, printable, writeDeclarations } from '#core'
import { type Command, EXIT } from '../command.ts'
import { nothingDeclared, openProject } from '../selection.ts'
import { print, tell } from '../terminal/output.ts'

export const types: Command = {
  usage: 'types',
  summary: 'Write the declaration file for virtual:programs, without a build',
  flags: ['config'],
  examples: ['types'],
  async run(call) {
    if (call.rest.length > 0)
      throw new ConfigError('programs types takes no arguments. "dts" in the config says where the file goes.')
    const project = await openProject(call)
    if (!hasRequirements(project.config)) throw nothingDeclared(project)
    checkConsistency(project.config, catalogFor(project.config))
    const written = await writeDeclarations(project)
    if (written) print(printable(`${written.file} ${written.changed ? 'was written' : 'is up to date'}`))
    else tell('The config has dts: false, so nothing was written.')
    return EXIT.met
  },
}
