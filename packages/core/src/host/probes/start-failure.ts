import { existsSync } from 'node:fs'
import { codeOf, messageOf } from '../../base/error.ts'
import { interpreterOf } from '../../base/files/read.ts'

/** The system says only ENOENT, whether the file, its interpreter, its loader or the working folder is missing. */
function whatIsMissing(file: string, cwd: string): string {
  if (!existsSync(cwd)) return `the project root ${cwd} does not exist`
  if (!existsSync(file)) return 'it does not exist'
  const interpreter = interpreterOf(file)
  if (interpreter === undefined) return 'its loader is missing: it was built for another system or C library'
  return interpreter.endsWith('\r')
    ? `its interpreter ${interpreter.trim()} was not found, because the script has Windows line endings`
    : `its interpreter ${interpreter} is missing`
}

/** Why the system could not start a file, in words. */
export function describeStartFailure(error: unknown, file: string, cwd: string): string {
  switch (codeOf(error)) {
    case 'ENOENT':
      return whatIsMissing(file, cwd)
    case 'EACCES':
    case 'EPERM': {
      const interpreter = interpreterOf(file)
      return `there is no permission to execute it${interpreter ? ` or its interpreter ${interpreter}` : ''}`
    }
    case 'ETXTBSY':
      return 'it is being written to'
    case 'ENOEXEC':
    case 'EFTYPE':
      return 'it is not a program for this system'
    default:
      return `it could not be started: ${(error as { originalMessage?: string }).originalMessage ?? messageOf(error)}`
  }
}
