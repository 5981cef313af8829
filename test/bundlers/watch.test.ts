import { join } from 'node:path'
import { expect, test } from 'vitest'
import { app, BUNDLERS, outputOf, watch } from '../support/bundlers.ts'
import { says, write } from '../support/files.ts'

test.each(BUNDLERS.filter((name) => name !== 'bun'))(
  '%s in watch mode follows the config and the saved answers',
  async (bundler) => {
    const config = (range: string) => ({ 'programs.config.js': `export default { programs: { tool: '${range}' } }` })
    const root = app({}, { ...config('>=2'), 'bin/tool': says('tool 2.5'), 'new/tool': says('tool 3.7') })
    const latest = watch(root, bundler)
    const built = () => (latest()?.errors.length === 0 ? outputOf(root) : latest()?.errors[0]) ?? ''
    /** A watcher starts listening some time after it has reported a build, so the files are saved until it notices. */
    const after = (files: object) =>
      expect.poll(() => write(root, files) && built(), { timeout: 20_000, interval: 1000 })

    await expect.poll(built, { timeout: 20_000 }).toContain('2.5')
    await after(config('>=3')).toContain('does not satisfy >=3')
    await after({
      'programs.local.json': { format: 1, programs: { tool: { path: join(root, 'new/tool') } } },
    }).toContain('3.7')
  },
)
