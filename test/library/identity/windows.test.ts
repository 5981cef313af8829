import { expect, test } from 'vitest'
import { catalogFor } from '../../../packages/core/src/catalog/built-in.ts'
import { probeEnvironment } from '../../../packages/core/src/host/probes/environment.ts'
import { whyNotRunnable } from '../../../packages/core/src/reader/failures.ts'

test("a probe's variables replace those in any letter case", () => {
  const env = probeEnvironment(
    {
      platform: 'win32',
      cwd: 'C:\\',
      env: { Path: 'C:\\bin', Lang: 'de', Force_Color: '1' },
    },
    catalogFor(),
  )
  expect(env).toMatchObject({ Path: 'C:\\bin', LANG: 'C' })
  expect(Object.keys(env).filter((name) => /^(?:lang|force_color)$/i.test(name))).toEqual(['LANG'])
})

// No process on another system can exit with these.
test.each([
  [9009, 'status 9009'],
  [0xc0000135, 'DLL'],
  [0xc0000135 | 0, 'DLL'],
])('status %i means that the program cannot run', (exitCode, reason) => {
  const result = { args: ['--version'], stdout: '', stderr: '', cause: null, cached: false, exitCode }
  expect(whyNotRunnable({ ...result, ending: 'exited' })).toContain(reason)
})
