import { expect, test } from 'vitest'
import { folder, says } from '../../support/files.ts'
import { check } from '../../support/run.ts'

const only = (name: string, banner: string, version: string) =>
  check(folder({ [name]: says(banner) }), { [name]: { command: `./${name}`, version } })

test.each([
  ['1.8.0_242', '>=1.11', false],
  ['1.8.0_242', '^1.8', true],
  ['1.8.0_242', '1.8', true],
  ['1.8.0_242', '1.8.x', true],
  ['1.8.0_242', '>=1.8.0', true],
  ['1.8.0_242', '[1.8.0_300,)', false],
  ['1.8.0_242', '[1.8,1.11)', true],
  ['11.0.1', '^1.11.x', true],
  ['17.0.1', '^1.8', false],
  ['21.1.2', '21.1.2', true],
])('Java %s in %s: %s', async (version, range, ok) => {
  expect((await only('java', `openjdk version "${version}"`, range)).ok).toBe(ok)
})

test('a failure says how a Java range was read', async () => {
  expect((await only('java', 'openjdk version "1.8.0_242"', '>=1.11')).problems[0].message).toContain(
    '>=1.11 (read as >=11)',
  )
})

test("protoc's failure tells of its two schemes", async () => {
  expect((await only('protoc', 'libprotoc 3.21.12', '>=21')).problems[0].message).toContain('3.21.12 is release 21.12')
})
