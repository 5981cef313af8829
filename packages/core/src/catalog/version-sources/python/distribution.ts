import { join } from 'node:path'
import { headOf, textOf } from '../../../base/files/read.ts'

/** An installed Python package. */
export interface Distribution {
  /** Its .dist-info or .egg-info folder. */
  folder: string
  name: string
  version: string
  /** The lines that open its metadata. */
  headers: string
}

/** `Foo.bar`, `foo_bar` and `foo-bar` are one name. */
export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '_')
}

export function distributionAt(folder: string): Distribution | null {
  const text = headOf(join(folder, folder.endsWith('.egg-info') ? 'PKG-INFO' : 'METADATA'), 65_536)
  const headers = text.replaceAll('\r', '').split('\n\n', 1)[0] ?? ''
  const [name, version] = [/^Name: *(\S+)/m, /^Version: *(\S+)/m].map((field) => field.exec(headers)?.[1])
  return name && version ? { folder, name, version, headers } : null
}

/** The files of this shape that a package's installer listed, each with its hash if it has one. */
export function recordedFiles(folder: string, shape: RegExp): { file: string; hash: string }[] {
  const row = new RegExp(`^"?(${shape.source})"?,([^,\\n]*),\\d*\\r?$`, 'gm')
  return [...(textOf(join(folder, 'RECORD')) ?? '').matchAll(row)].map(([, file = '', hash = '']) => ({ file, hash }))
}
