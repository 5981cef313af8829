import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, realpathSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folder } from '../../support/files.ts'
import { lacks, realProgram, sharedCases, userEnv } from '../../support/machine.ts'
import { check } from '../../support/run.ts'

const file = sharedCases('real-programs.tsv')
const rows = (file ? readFileSync(file, 'utf8').trim().split('\n').slice(1) : []).map((line) => line.split('\t'))

function numbers(version: string) {
  return (/\d+(?:\.\d+)*/.exec(version)?.[0] ?? '').split('.').map(Number)
}

function firstThree(version: string) {
  return [...numbers(version), 0, 0].slice(0, 3).join('.')
}

/** The upstream version of the Debian package that a file is from, else of the package that the row names. */
function packaged(path: string, name: string) {
  const query = (...args: string[]) => spawnSync('dpkg-query', args, { encoding: 'utf8' }).stdout ?? ''
  const real = realpathSync(path)
  const owner = /^[^:,\s]+(?=:)/m.exec(query('--search', real, real.replace(/^\/usr/, '')))?.[0]
  // PostgreSQL's commands are a wrapper, which runs the newest client.
  const names = owner?.startsWith('postgresql') ? [name, `${name}-[0-9]*`] : [owner]
  return names
    .flatMap((each) => (each ? query('--show', each).split('\n') : []))
    .map((line) => line.split('\t')[1])
    .filter(Boolean)
    .map((version) => version.replace(/^\d+:|^.*really/, ''))
}

describe('real programs', () => {
  test.skipIf(!file)('are listed', () => expect(rows.length).toBeGreaterThan(0))

  for (const [command, name, flags, listed] of rows) {
    test.skipIf(lacks(command))(command, async () => {
      const { programs } = await check(folder(), { [command]: '*' }, { env: userEnv, cache: false })
      const { ok, version, path, package: record } = programs[command]
      // The list has what a program prints. An installer's record stands in only for one that prints none.
      expect({ ok, read: version !== null && !record }).toEqual({ ok: true, read: listed !== 'none' })
      if (version === null || (!record && firstThree(version) === firstThree(listed))) return

      // The version is a record's, or the program has been updated since the list was made.
      // One that is not Debian's prints its version alone.
      const fromDebian = name === '-' ? [] : packaged(path ?? '', name)
      const current =
        fromDebian.length > 0 ? fromDebian : [execFileSync(realProgram(command) ?? '', [flags], { encoding: 'utf8' })]
      expect(current.map(firstThree)).toContain(firstThree(version))
    })
  }
})
