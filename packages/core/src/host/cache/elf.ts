import { type Image, nameAt, type Read } from '../../base/files/binary.ts'

const [PT_LOAD, PT_DYNAMIC] = [1, 2]
const [DT_NEEDED, DT_STRTAB, DT_STRSZ, DT_RPATH, DT_RUNPATH] = [1, 5, 10, 15, 29]
const SEGMENT_SIZE = 56
// The header and the list of segments after it.
const HEAD_SIZE = 2048
const LONGEST_NAME = 3000

/** A Linux program or library. ffmpeg has over 200, so each takes three reads and no more. */
export function parseElf(read: Read): Image {
  const head = read(0, HEAD_SIZE)
  // 64-bit and little-endian, as x64 and arm64 are.
  if (head.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') throw new RangeError('This is no 64-bit ELF file.')
  const [start, size] = [wordAt(head, 32), head.readUInt16LE(56) * SEGMENT_SIZE]
  const segments = start + size <= HEAD_SIZE ? head.subarray(start, start + size) : read(start, size)
  const segment = (type: number, address = -1): number => {
    for (let at = 0; at < size; at += SEGMENT_SIZE) {
      if (segments.readUInt32LE(at) !== type) continue
      const inside = address - wordAt(segments, at + 16)
      if (address < 0 || (inside >= 0 && inside < wordAt(segments, at + 32))) return at
    }
    return -1
  }
  const dynamic = segment(PT_DYNAMIC)
  const entries = dynamic < 0 ? Buffer.alloc(0) : read(wordAt(segments, dynamic + 8), wordAt(segments, dynamic + 32))
  const [needed, searchPath]: [number[], number[]] = [[], []]
  let [address, length] = [0, 0]
  for (let at = 0; at < entries.length; at += 16) {
    const tag = entries.readUInt32LE(at)
    if (tag === DT_NEEDED) needed.push(wordAt(entries, at + 8))
    else if (tag === DT_RPATH || tag === DT_RUNPATH) searchPath.push(wordAt(entries, at + 8))
    else if (tag === DT_STRTAB) address = wordAt(entries, at + 8)
    else if (tag === DT_STRSZ) length = wordAt(entries, at + 8)
  }
  // What a static program can do does not show in its imports.
  if (needed.length === 0) return { needed: [], searchPath: [], imports: () => null }

  const holder = segment(PT_LOAD, address)
  if (holder < 0) throw new RangeError('The names are in no segment.')
  const strings = address - wordAt(segments, holder + 16) + wordAt(segments, holder + 8)
  const first = Math.min(...needed, ...searchPath)
  const names = read(strings + first, Math.max(...needed, ...searchPath) - first + LONGEST_NAME)
  return {
    needed: needed.map((offset) => nameAt(names, offset - first)),
    searchPath: searchPath.flatMap((offset) => nameAt(names, offset - first).split(':')),
    imports: () => read(strings, length).toString('latin1'),
  }
}

function wordAt(bytes: Buffer, offset: number): number {
  return bytes.readUIntLE(offset, 6)
}
