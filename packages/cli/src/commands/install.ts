import type { Call, Command } from '../command.ts'
import { type Check, openChecker } from '../install/check.ts'
import { printJson } from '../terminal/output.ts'

/** A program that is optional counts only where the call names something. */
function lacksAnything({ checked }: Check, { rest }: Call): boolean {
  return checked.some(
    ({ resolution: { conclusions, report } }) =>
      conclusions.some(
        ({ entry, elsewhere, requirement }) => !entry.ok && !elsewhere && (!requirement.optional || rest.length > 0),
      ) || Object.values(report.libraries).some(({ ok }) => !ok),
  )
}

export const install: Command = {
  usage: 'install [-r] [key[@range]…]',
  summary: 'Install the programs that are missing, into the project where that can be done',
  flags: ['with', 'dry-run', 'all', 'yes', 'json', 'recursive', 'verify', 'config', 'no-cache'],
  examples: ['install', "install 'ffmpeg@>=6' --yes", 'install --all --dry-run --with apt'],
  async run(call) {
    const { flags } = call
    if (flags.with !== undefined) (await import('../install/sessions.ts')).checkInstallerName(flags.with)
    const checker = await openChecker(call)
    const check = await checker()
    if (flags.all || flags['dry-run'] || lacksAnything(check, call))
      return (await import('../install/install.ts')).installMissing(call, check, checker)
    if (flags.json) printJson({ ...check.json(), steps: [], left: [] })
    else await check.print()
    return check.status
  },
}
