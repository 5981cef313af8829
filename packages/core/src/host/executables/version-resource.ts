import { type Pe, withPe } from './pe.ts'

const VERSION_TYPE = 16
const LARGEST_BLOCK = 0xffff
const FIXED_SIGNATURE = 0xfeef04bd

/** The texts that Explorer shows under Details, such as `ProductName`, and under `fixed` the product's four numbers. */
export type VersionResource = Readonly<Record<string, string | undefined>>

interface Block {
  key: string
  /** What follows the key: the value, then any children. */
  body: Buffer
}

function aligned(offset: number): number {
  return (offset + 3) & ~3
}

function textIn(bytes: Buffer): string {
  return bytes.toString('utf16le').split('\0', 1)[0] ?? ''
}

function* blocksIn(bytes: Buffer): Generator<Block> {
  for (let start = 0; start + 6 <= bytes.length; ) {
    const length = bytes.readUInt16LE(start)
    if (length < 6) return
    const block = bytes.subarray(start, start + length)
    const key = textIn(block.subarray(6))
    yield { key, body: block.subarray(aligned(6 + 2 * (key.length + 1))) }
    start = aligned(start + length)
  }
}

/** Resources are a tree of type, name and language. This takes the first name and language of the version type. */
function versionData({ resources, bytesAt }: Pe): Buffer | null {
  let offset = 0
  for (const wanted of [VERSION_TYPE, null, null]) {
    const head = bytesAt(resources + offset, 16)
    const entries = bytesAt(resources + offset + 16, 8 * (head.readUInt16LE(12) + head.readUInt16LE(14)))
    let at = 0
    while (wanted !== null && at < entries.length && entries.readUInt32LE(at) !== wanted) at += 8
    if (at === entries.length) return null
    offset = entries.readUInt32LE(at + 4) & 0x7fffffff
  }
  const leaf = bytesAt(resources + offset, 8)
  const size = Math.min(leaf.readUInt32LE(4), LARGEST_BLOCK)
  const data = bytesAt(leaf.readUInt32LE(0), size)
  return data.length === size ? data : null
}

function describe(data: Buffer): VersionResource | null {
  const [root] = blocksIn(data)
  if (root?.key !== 'VS_VERSION_INFO') return null
  const { body } = root
  const hasFixed = body.length >= 52 && body.readUInt32LE(0) === FIXED_SIGNATURE
  const fixed = hasFixed ? [18, 16, 22, 20].map((at) => body.readUInt16LE(at)).join('.') : undefined
  const strings = [...blocksIn(body.subarray(hasFixed ? 52 : 0))].find(({ key }) => key === 'StringFileInfo')
  const [firstLanguage] = strings ? blocksIn(strings.body) : []
  const texts = firstLanguage ? [...blocksIn(firstLanguage.body)] : []
  return { ...Object.fromEntries(texts.map(({ key, body }) => [key, textIn(body).trim()])), fixed }
}

/** An executable's version resource; `null` if it has none that can be read. */
export function readVersionResource(file: string): VersionResource | null {
  return withPe(file, (pe) => {
    const data = pe.resources === 0 ? null : versionData(pe)
    return data && describe(data)
  })
}
