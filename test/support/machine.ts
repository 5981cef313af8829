import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import which from 'which'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

/** A user's PATH has no sbin folders, but the product finds programs there. */
export function realProgram(name: string) {
  return which.sync(name, { nothrow: true, path: `${process.env.PATH}:/usr/sbin:/sbin` })
}

/** For `test.skipIf`: whether one of these programs, or of these absolute paths, is absent. */
export function lacks(...needed: string[]) {
  return needed.some((name) => (name.startsWith('/') ? !existsSync(name) : realProgram(name) === null))
}

/** A file of the cases that are kept beside the repository; `null` in a lone clone. */
export function sharedCases(name: string) {
  const file = join(process.env.SHARED_CASES ?? join(repository, '../shared/cases'), name)
  return existsSync(file) ? file : null
}

/** The environment of a user's shell: without what the test runner or CI have added. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:VITEST.*|TEST|CI|MODE|DEV|PROD|SSR|BASE_URL|NODE_ENV|NODE_PATH|NODE_EXTRA_CA_CERTS|NO_COLOR|FORCE_COLOR|PROGRAMS_.*)$/.test(
        name,
      ),
  ),
) as Record<string, string>
