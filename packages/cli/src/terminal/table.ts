import { printable } from '#core'

/** Text, or text with the colour that is put on it after it has been measured. */
export type Cell = string | readonly [text: string, paint: (text: string) => string]

const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g

function widthOf(text: string): number {
  // Compiling a Unicode class takes longer than the whole table.
  if (/^[ -~✓✗]*$/.test(text)) return text.length
  return text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ').length
}

/** Rows in aligned columns. No control character gets through. */
export function table(rows: readonly (readonly Cell[])[], indent = ''): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string'
        ? { text: printable(cell), paint: String }
        : { text: printable(cell[0]), paint: cell[1] },
    ),
  )
  const widths: number[] = []
  for (const row of cells)
    for (const [column, { text }] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(text))
  return cells
    .map((row) =>
      row.map(({ text, paint }, column) => (text && paint(text)) + ' '.repeat((widths[column] ?? 0) - widthOf(text))),
    )
    .map((row) => (indent + row.join('  ')).trimEnd())
    .join('\n')
}
