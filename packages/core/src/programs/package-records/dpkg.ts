import { createHash } from 'node:crypto'
import { readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { namesIn, textOf } from '../../base/files/read.ts'
import { variable } from '../../base/machine.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, standsForItself } from './installer.ts'

// No package writes anywhere else, and the search reads a file for each package.
const PACKAGED = /^\/(?:usr\/(?!local\/)|s?bin\/|lib|opt\/)/

/** `1:2.4+dfsg-3+b1` → `2.4`, and `5.0+really4.2-1` → `4.2`. */
function upstreamPart(version: string): string {
  return version
    .replace(/^\d+:/, '')
    .replace(/-[^-]*$/, '')
    .replace(/^.*really[.-]?(?=\d)/, '')
    .replace(/(?:[-+~.]?dfsg|[-+~.](?:ds|repack|debian|deb\d|nmu|b\d+$|cs\d)|\+~|ubuntu|build\d).*$/, '')
    .replace(/~(?=alpha|beta|rc|pre|dev)/, '-')
}

/** The package whose list of checksums has this file, as it now is. */
function ownerOf(real: string, info: string): string | undefined {
  // Where /bin is a link to /usr/bin, a package may list either.
  const lines = [...new Set([real, real.replace(/^\/usr(?=\/(?:s?bin|lib))/, '')])].map(
    (path) => `  ${path.slice(1)}\n`,
  )
  const sum = createHash('md5').update(readFileSync(real)).digest('hex')
  return namesIn(info)
    .filter((name) => name.endsWith('.md5sums'))
    .find((name) => {
      const sums = readFileSync(join(info, name))
      return lines.some((line) => sums.includes(sum + line))
    })
    ?.replace(/\.md5sums$/, '')
}

function isAlternative(path: string): boolean {
  return readlinkSync(path).startsWith('/etc/alternatives/')
}

export function dpkgRecord(file: Installed): PackageRecord | null {
  const elsewhere = variable(file.machine, 'DPKG_ADMINDIR')
  if (!elsewhere && !PACKAGED.test(file.real)) return null
  const database = elsewhere || '/var/lib/dpkg'
  const owner = ownerOf(file.real, join(database, 'info'))
  if (owner === undefined) return null
  const lists = (name: string) => textOf(join(database, 'info', `${owner}.list`))?.includes(`bin/${name}\n`)
  if (!standsForItself(file, (name) => lists(name) || isAlternative(file.path))) return null

  const [name = '', architecture] = owner.split(':')
  const stanza = (textOf(join(database, 'status')) ?? '')
    .split('\n\n')
    .find((text) => text.startsWith(`Package: ${name}\n`) && text.includes(architecture ? `: ${architecture}\n` : ''))
  const version = /^Version: (\S+)/m.exec(stanza ?? '')?.[1]
  if (!version || !/^Status: \S+ ok installed$/m.test(stanza ?? '')) return null
  // java-common, gcc-defaults and their kind hold Debian's own scripts around a program, and number those.
  if (!version.includes('-') && /^(?:Package|Source): \S+-(?:common|defaults)\b/m.test(stanza ?? '')) return null
  return { installer: 'dpkg', name, version: upstreamPart(version) }
}
