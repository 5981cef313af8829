import { type Image, nameAt, type Read } from '../../base/files/binary.ts'

const [PT_LOAD, PT_DYNAMIC] = [1, 2]
const [DT_NEEDED, DT_STRTAB, DT_RPATH, DT_RUNPATH] = [1, 5, 15, 29]
const LONGEST_NAME = 4000

/** The rows of a table, each as a function from an offset in the row to the number there. */
function rowsOf(table: Buffer, size: number): ((offset: number, bytes?: number) => number)[] {
  return Array.from(
    { length: table.length / size },
    (_, row) =>
      (offset, bytes = 6) =>
        table.readUIntLE(row * size + offset, bytes),
  )
}

/** A Linux program or library. */
export function parseElf(read: Read): Image {
  const header = read(0, 64)
  // 64-bit and little-endian, as x64 and arm64 are.
  if (header.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') throw new RangeError('This is no 64-bit ELF file.')
  const segments = rowsOf(read(header.readUIntLE(32, 6), header.readUInt16LE(56) * 56), 56).map((field) => ({
    type: field(0, 4),
    offset: field(8),
    address: field(16),
    size: field(32),
  }))
  const dynamic = segments.find(({ type }) => type === PT_DYNAMIC)
  if (!dynamic) return { needed: [], searchPath: [] }

  const entries = rowsOf(read(dynamic.offset, dynamic.size), 16).map((field) => ({ tag: field(0, 4), value: field(8) }))
  const strings = entries.find(({ tag }) => tag === DT_STRTAB)?.value ?? -1
  const holder = segments.findLast(({ type, address }) => type === PT_LOAD && address <= strings)
  if (!holder) throw new RangeError('The names are in no segment.')
  const names = (...tags: number[]) =>
    entries
      .filter(({ tag }) => tags.includes(tag))
      .map(({ value }) => nameAt(read(strings - holder.address + holder.offset + value, LONGEST_NAME)))
  return { needed: names(DT_NEEDED), searchPath: names(DT_RPATH, DT_RUNPATH).flatMap((list) => list.split(':')) }
}
