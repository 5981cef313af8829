import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, write } from './files.ts'
import { sharedCases } from './machine.ts'

/** A small machine, and what a check must find on it. The README beside the cases describes the fields. */
export interface MachineCase {
  id: string
  about: string
  files: Record<string, string>
  pathDirs: string[]
  env: Record<string, string>
  platform?: NodeJS.Platform
  // biome-ignore lint/suspicious/noExplicitAny: it comes from JSON, and the product validates it
  config: any
  expect: { key: string; notPath?: string; [field: string]: unknown }
}

/** The cases of a shared file; none in a lone clone. */
export function machineCases(name: string): MachineCase[] {
  const file = sharedCases(name)
  return file ? JSON.parse(readFileSync(file, 'utf8')) : []
}

/** Writes a case's files into a new project, and gives the options that check it there. */
export function setUpMachine(machine: MachineCase) {
  const root = folder({ 'package.json': {} })
  const filledIn: MachineCase = JSON.parse(JSON.stringify(machine).replaceAll('{root}', root))
  const { files, pathDirs, env, config, platform } = filledIn
  write(root, files)
  const path = pathDirs.length > 0 && { PATH: pathDirs.map((name) => join(root, name)).join(':') }
  const options = { root, cwd: root, argv: [], env: { HOME: join(root, 'home'), ...path, ...env }, platform }
  return { root, config, options, expected: filledIn.expect }
}

/** Holds an entry, and the code of its problem, against a case's `expect`. */
export function expectEntry(
  { root, expected: { key: _, notPath, ...expected } }: ReturnType<typeof setUpMachine>,
  entry: { path: string | null },
  code: string | undefined,
) {
  const found = { ...entry, path: entry.path && relative(root, entry.path), code }
  expect(found).toMatchObject(expected)
  if (notPath) expect(found).not.toMatchObject({ ok: true, path: notPath })
}

/** A test for each case of a shared file, through `resolvePrograms`. */
export function testMachines(title: string, name: string) {
  const machines = machineCases(name)
  describe(title, () => {
    test.skipIf(!sharedCases(name))('are there', () => expect(machines.length).toBeGreaterThan(0))

    for (const machine of machines) {
      test(`${machine.about}: ${machine.id}`, async () => {
        const setUp = setUpMachine(machine)
        const { key } = setUp.expected
        const { programs, problems } = await resolvePrograms(setUp.config, setUp.options)
        expectEntry(setUp, programs[key], problems.find(({ name }) => name === key)?.code)
      })
    }
  })
}
