import { readFileSync } from 'node:fs'
import { compareVersions, loadSettings, versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder } from '../../support/files.ts'
import { sharedCases } from '../../support/machine.ts'

function rows(name: string) {
  const lines = readFileSync(sharedCases(name), 'utf8').split('\n').slice(1).filter(Boolean)
  expect(lines.length).toBeGreaterThan(0)
  return lines.map((line) => line.split('\t'))
}

test.skipIf(!sharedCases('version-order.tsv'))('every row of version-order.tsv', () => {
  expect(rows('version-order.tsv').filter(([a, b, order]) => compareVersions(a, b) !== Number(order))).toEqual([])
})

test.skipIf(!sharedCases('ranges.tsv'))('every row of ranges.tsv', () => {
  const answer = (version, range) => {
    try {
      return versionMatchesRange(version, range) ? 'yes' : 'no'
    } catch (error) {
      return error.name === 'ConfigError' ? 'error' : error
    }
  }
  expect(rows('ranges.tsv').filter(([version, range, matches]) => answer(version, range) !== matches)).toEqual([])
})

test.skipIf(!sharedCases('pkg_config.in'))('pkg_config.in', async () => {
  const root = folder({ 'programs.config.json': { settings: sharedCases('pkg_config.in') } })
  const settings = await loadSettings({ root })
  const values = ['workers', 'quality', 'watermark', 'widths', 'fonts', 'originals'].map(settings.get)
  expect(values).toEqual([4, 0.82, 'Café Müller', [320, 640, 1280], ['DejaVu Sans', 'Arial'], root])
  expect(settings.scripts).toEqual({
    install: ['bin/convert-all.js'],
    generate: { 'scripts/make-palette.js': 'src/palette.json' },
  })
  expect(settings.help()).toMatch(/--workers <integer> +how many images are converted at once\? \(now: 4\)/)
})
