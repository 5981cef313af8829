import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { install, shipped } from '../../runtime/deploy.ts'
import { compile } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'

test.skipIf(lacks('cc')).each([
  ['no cache by default', '', false],
  ['a cache where its config asks for one', 'cache: true', true],
])('a shipped app writes %s', async (_, field, written) => {
  // A config that reads a variable gets every feature, the cache among them.
  const config = `export default { programs: { [process.env.WANTED ?? 'tool']: '*' }, ${field} }`
  const { home, start } = install((await shipped({}, { 'programs.config.js': config })).code)
  compile(join(home, 'bin/tool'), 'int puts(const char *); int main() { puts("tool 1.0"); }')
  expect([(await start()).stdout, existsSync(join(home, 'node_modules'))]).toEqual(['{"tool":"1.0"}', written])
})
