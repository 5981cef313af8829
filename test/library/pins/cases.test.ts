import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folder, says, write } from '../../support/files.ts'
import { sharedCases } from '../../support/machine.ts'
import { checkIn } from './set-up.ts'

const file = sharedCases('pins.json')
const cases = file ? JSON.parse(readFileSync(file, 'utf8')) : []

describe('the shared pin files', () => {
  test.skipIf(!file)('are there', () => expect(cases.length).toBeGreaterThan(0))

  for (const { id, files, program, prints, accepts, rejects } of cases) {
    test(id, async () => {
      const root = folder({ 'package.json': {}, ...files })
      for (const version of [...accepts, ...rejects]) {
        write(root, { [`bin/${program}`]: says(prints.replace('{version}', version)) })
        const { problems } = await checkIn(root, { [program]: { pinned: true } })
        expect(
          problems.map(({ code }) => code),
          version,
        ).toEqual(accepts.includes(version) ? [] : ['version-mismatch'])
      }
    })
  }
})
