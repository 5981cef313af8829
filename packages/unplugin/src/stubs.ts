import { ConfigError, type Project, printable, type Stubbed, stubEntries } from '#core'

/** For a bundler that has no mode: a bundle counts as a production build unless something says that it is none. */
export function isProduction(nodeEnv: string | undefined = process.env.NODE_ENV): boolean {
  return !/^["']?(?:development|test)["']?$/.test(nodeEnv ?? '')
}

/** A project's stubs, and the line for the log that names them. A production build refuses any. */
export function stubsOf({ root, config }: Project, production: boolean): { stubbed: Stubbed; warnings: string[] } {
  const stubbed = stubEntries(config, root)
  const keys = printable(Object.keys(stubbed).join(', '))
  if (keys === '') return { stubbed, warnings: [] }
  if (!production) return { stubbed, warnings: [`Stubbed, and not looked for: ${keys}`] }
  throw new ConfigError(
    `A production build refuses "stubs", which would ship made-up entries for ${keys}.\n` +
      'Give them to tests alone, as in: stubs: process.env.NODE_ENV === "test" ? { … } : undefined\n' +
      'If this build is for tests, set its mode or NODE_ENV to development.',
  )
}
