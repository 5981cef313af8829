import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, write } from '../../support/files.ts'
import { sharedCases } from '../../support/machine.ts'

const file = sharedCases('machines.json')
const machines = file ? JSON.parse(readFileSync(file, 'utf8')) : []

describe('machines from bug reports', () => {
  test.skipIf(!file)('are there', () => expect(machines.length).toBeGreaterThan(0))

  for (const machine of machines) {
    test(`${machine.about}: ${machine.id}`, async () => {
      const root = folder({ 'package.json': {} })
      const filledIn = JSON.parse(JSON.stringify(machine).replaceAll('{root}', root))
      const { files, pathDirs, env, config, platform } = filledIn
      const { key, notPath, ...expected } = filledIn.expect
      write(root, files)
      const path = pathDirs.length > 0 && { PATH: pathDirs.map((name) => join(root, name)).join(':') }
      const { programs, problems } = await resolvePrograms(config, {
        root,
        cwd: root,
        argv: [],
        env: { HOME: join(root, 'home'), ...path, ...env },
        platform,
      })
      const entry = programs[key]
      const found = {
        ...entry,
        path: entry.path && relative(root, entry.path),
        code: problems.find(({ name }) => name === key)?.code,
      }
      expect(found).toMatchObject(expected)
      if (notPath) expect(found).not.toMatchObject({ ok: true, path: notPath })
    })
  }
})
