import { installAdvice } from '../catalog/install.ts'
import type { Recipe } from '../catalog/recipe.ts'
import type { Machine } from '../machine.ts'
import { printable, printableLines } from './printable.ts'
import type { Problem } from './types.ts'

export type Row = readonly [label: string, lines: readonly (string | null | undefined | false)[]]

/** A headline, then labelled rows in two columns. Rows without a line are left out. */
export function layOut(headline: string, rows: readonly Row[]): string {
  const body = rows.flatMap(([label, lines]) =>
    lines
      .flatMap((line) => (line ? printableLines(line).split('\n') : []))
      .map((line, index) => `  ${(index === 0 ? `${label}:` : '').padEnd(10)}${line}`),
  )
  return [printable(headline), ...body].join('\n')
}

/** With `mismatch`, the home page too: the package manager may have only the version that has just failed. */
export function installRow(
  known: Pick<Recipe, 'packages' | 'homeUrl'> | undefined,
  machine: Machine,
  mismatch: boolean,
): Row {
  const advice = known && installAdvice(known, machine)
  if (!advice || 'url' in advice) return ['install', [advice?.url]]
  return ['install', [advice.command, mismatch && known.homeUrl && `or, for other versions, see ${known.homeUrl}`]]
}

/** Problems as one text, for a bundler's error or warning. */
export function formatProblems(problems: readonly Problem[]): string {
  const messages = problems.map(({ message }) => message).join('\n\n')
  return problems.length > 1 ? `${problems.length} requirements are not met.\n\n${messages}` : messages
}
