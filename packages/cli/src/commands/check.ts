import { type Command, EXIT } from '../command.ts'
import { openProject, resolveCall } from '../selection.ts'
import { isOverride } from '../targets.ts'
import { printJson } from '../terminal/output.ts'
import { tellAnnotations } from '../terminal/problems.ts'
import { printReport } from '../terminal/report.ts'

export const check: Command = {
  usage: 'check [-r] [key[@range]…] [NAME=path…]',
  summary: 'Check the config, or just the programs named',
  flags: ['recursive', 'json', 'warn', 'config', 'no-cache', 'verify'],
  examples: [
    'check',
    'check -r',
    "check git 'node@>=20' --json",
    'check ffmpeg PROGRAMS_FFMPEG=/opt/ffmpeg/bin/ffmpeg',
  ],
  async run(call) {
    if (call.flags.recursive) return (await import('../workspace/report.ts')).reportWorkspace(call)
    const named = call.rest.some((word) => !isOverride(word))
    const project = await openProject(call, named ? 'named programs' : 'whole config')
    const resolution = await resolveCall(call, project)
    const { report } = resolution
    if (call.flags.json) printJson(report)
    else {
      printReport(resolution)
      await tellAnnotations([{ report, project }])
    }
    return report.ok ? EXIT.met : EXIT.unmet
  },
}
