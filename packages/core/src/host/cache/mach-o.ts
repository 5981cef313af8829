import { type Image, nameAt, type Read } from '../../base/files/binary.ts'

const [THIN, UNIVERSAL] = [0xfeedfacf, 0xcafebabe]
const LC_RPATH = 0x8000001c
// Plain, weak, re-exported, lazy and upward.
const LC_LOADS = [0xc, 0x80000018, 0x8000001f, 0x20, 0x80000023]

/** A macOS program or library. A universal file holds an image for each processor, and any may be the one that runs. */
export function parseMachO(read: Read): Image {
  const top = read(0, 128)
  const starts =
    top.readUInt32BE(0) === UNIVERSAL
      ? Array.from({ length: Math.min(top.readUInt32BE(4), 5) }, (_, index) => top.readUInt32BE(16 + index * 20))
      : [0]
  const [needed, searchPath]: [string[], string[]] = [[], []]
  for (const start of starts) {
    const header = read(start, 32)
    if (header.readUInt32LE(0) !== THIN) throw new RangeError('This is no 64-bit image.')
    const commands = read(start + 32, header.readUInt32LE(20))
    for (let at = 0; at < commands.length; at += Math.max(8, commands.readUInt32LE(at + 4))) {
      const field = (index: number) => commands.readUInt32LE(at + index * 4)
      if (LC_LOADS.includes(field(0))) needed.push(nameAt(commands, at + field(2)))
      if (field(0) === LC_RPATH) searchPath.push(nameAt(commands, at + field(2)))
    }
  }
  // The stand-ins in /usr/bin for git, clang and the like start the copy in the Xcode that is selected.
  if (needed.some((name) => name.includes('libxcselect'))) throw new RangeError('This only stands in for a program.')
  return { needed, searchPath }
}
