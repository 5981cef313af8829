import { expect, test } from 'vitest'
import { CATALOG } from '../../../packages/core/src/catalog/recipes/index.ts'

test.each([
  ['protoc', 'conda', '3.21.12', '3.21.12'],
  ['protoc', 'conda', '4.25.3', '25.3'],
  ['protoc', 'conda', '7.35.1', '35.1'],
  ['protoc', 'pin', '21.12', '3.21.12'],
  ['protoc', 'pin', '21', '3.21'],
  ['protoc', 'pin', '3.20.3', '3.20.3'],
  ['protoc', 'brew', '33.2', '33.2'],
  ['java', 'apt', '1.17', '17'],
  ['java', 'conda', '8.0.472', '8.0.472'],
  ['javac', 'dnf', '1.8.0.472', '8.0.472'],
  ['javac', 'winget', '21.0.9.10', '21.0.9'],
  ['magick', 'conda', '7.1.2_27', '7.1.2-27'],
  ['magick', 'apt', '6.9.11.60', '6.9.11-60'],
  ['cargo', 'apt', '0.66.0', '1.65.0'],
  ['cargo', 'pin', '1.80', '1.80'],
  ['rustc', 'winget', '1.28.2', null],
  ['cargo-clippy', 'conda', '1.96.0', '0.1.96'],
  ['dot', 'apt', '2.42.2', '2.43.0'],
  ['dot', 'conda', '14.1.2', '14.1.2'],
  ['firefox', 'conda', '140.9.0esr', '140.9.0'],
  ['npm', 'conda', '26.4.0', null],
  ['npm', 'apt', '9.2.0', '9.2.0'],
  ['mysql', 'apt', '1.1.0', null],
  ['pdflatex', 'apt', '2022.20230122', null],
])("%s, at %s's %s, prints %s", (name, source, version, printed) => {
  expect(CATALOG.find((recipe) => recipe.name === name)?.printedVersion?.(version, source)).toBe(printed)
})
