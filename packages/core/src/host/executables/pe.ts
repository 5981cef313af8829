import { type Image, nameAt, type Read, readBinary } from '../../base/files/binary.ts'

const GUI_SUBSYSTEM = 2
const PE32_PLUS = 0x20b
const SECTION_SIZE = 40
const [IMPORTS, RESOURCES, DOT_NET] = [1, 2, 14]

/** A Windows executable that is open for reading. */
export interface Pe {
  /** It was linked to open windows, and gets no console. */
  windowed: boolean
  /** The address of its resources; 0 if it has none. */
  resources: number
  /** The address of its table of imports; 0 if it has none. */
  imports: number
  dotNet: boolean
  /** Bytes at an address of the loaded image, fewer at the file's end. It throws for an address in no section. */
  bytesAt(address: number, length: number): Buffer
}

function parsePe(read: Read): Pe {
  const dos = read(0, 64)
  const start = dos.readUInt32LE(0x3c)
  const header = read(start, 24)
  if (dos.toString('latin1', 0, 2) + header.toString('latin1', 0, 4) !== 'MZPE\0\0')
    throw new RangeError('This is no Windows executable.')
  const optionalSize = header.readUInt16LE(20)
  const headersSize = optionalSize + header.readUInt16LE(6) * SECTION_SIZE
  const optional = read(start + 24, headersSize)
  if (optional.length < headersSize) throw new RangeError('The file is cut short.')
  const wide = optional.readUInt16LE(0) === PE32_PLUS
  const directory = (index: number) => {
    const at = (wide ? 112 : 96) + index * 8
    return at < optionalSize ? optional.readUInt32LE(at) : 0
  }
  return {
    windowed: optional.readUInt16LE(68) === GUI_SUBSYSTEM,
    resources: directory(RESOURCES),
    imports: directory(IMPORTS),
    dotNet: directory(DOT_NET) !== 0,
    bytesAt(address, length) {
      for (let at = optionalSize; at < optional.length; at += SECTION_SIZE) {
        const offset = address - optional.readUInt32LE(at + 12)
        if (offset >= 0 && offset < optional.readUInt32LE(at + 16))
          return read(optional.readUInt32LE(at + 20) + offset, length)
      }
      throw new RangeError('The address is in no section.')
    },
  }
}

/** What `use` makes of an executable, of which only the parts asked for are read. `null` for any other or damaged file. */
export function withPe<Result>(file: string, use: (pe: Pe) => Result): Result | null {
  return readBinary(file, (read) => use(parsePe(read)))
}

export function parsePeImage(read: Read): Image {
  const { imports, dotNet, bytesAt } = parsePe(read)
  // Chocolatey's shims are such programs.
  if (dotNet) throw new RangeError('What a .NET program loads is not in its imports.')
  const table = imports === 0 ? Buffer.alloc(20) : bytesAt(imports, 8192)
  const needed: string[] = []
  for (let row = 0; table.readUInt32LE(row + 12) !== 0; row += 20)
    needed.push(nameAt(bytesAt(table.readUInt32LE(row + 12), 260)).toLowerCase())
  return { needed, searchPath: ['@executable_path'] }
}
