import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { sharedCases } from '../../support/machine.ts'
import { answering, checkFake, type Output } from '../identity/replay.ts'

interface Banner extends Output {
  id: string
  program: string
  version: string | null
}

const file = sharedCases('banners.json')
const banners: Banner[] = file ? JSON.parse(readFileSync(file, 'utf8')) : []

describe('banners from bug reports', () => {
  test.skipIf(!file)('are there', () => expect(banners.length).toBeGreaterThan(0))

  for (const banner of banners) {
    test(banner.id, async () => {
      expect((await checkFake(banner.program, answering({ '*': banner }))).version).toBe(banner.version)
    })
  }
})
