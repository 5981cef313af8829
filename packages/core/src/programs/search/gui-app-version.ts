import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isFolder } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import { textOrEmpty } from '../../base/input/text-file.ts'
import { readVersionResource, type VersionResource } from '../../host/executables/version-resource.ts'
import { newestFirst } from './places.ts'

/** A version that a program's files state. */
export interface FileVersion {
  version: string
  /** What the program calls itself there. */
  title: string
  by: string
}

// Chocolatey's shims and pip's launchers have a resource, which speaks of themselves.
const STAND_IN = /\bshim|Simple Launcher/i
// Resources write `1, 2, 3, 4`, `1.2.3+commit` and `10.0.19041.1 (WinBuild…)`.
const NUMBER = /^v?(\d+(?:(?:\.|, ?)\d+)*(?:-?(?:a|b|alpha|beta|rc|pre|dev)(?:\.?\d+)?\b)?)/i

function numberIn(text = ''): string | undefined {
  const number = NUMBER.exec(text.trim())?.[1]?.replace(/, ?/g, '.')
  // A resource that was never filled in holds zeros.
  return number !== undefined && /[1-9]/.test(number) ? number : undefined
}

function fromResource(file: string, resource: VersionResource | null): FileVersion | null {
  if (!resource || STAND_IN.test(`${resource.ProductName} ${resource.FileDescription}`)) return null
  const version = numberIn(resource.ProductVersion) ?? numberIn(resource.FileVersion) ?? numberIn(resource.fixed)
  const title = resource.ProductName || resource.FileDescription || ''
  return version ? { version, title, by: `the version resource of ${file}` } : null
}

/** Mozilla's programs keep one beside them. */
function fromApplicationIni(folder: string): FileVersion | null {
  const by = join(folder, 'application.ini')
  const sections = textOrEmpty(by).split(/^[ \t]*(?=\[)/m)
  const app = sections.find((section) => /^\[App\]/i.test(section)) ?? ''
  const field = (name: string) => new RegExp(`^[ \\t]*${name}[ \\t]*=[ \\t]*"?([^"\\n]*)`, 'im').exec(app)?.[1]?.trim()
  const version = numberIn(field('Version'))
  return version ? { version, title: `${field('Vendor') ?? ''} ${field('Name') ?? ''}`.trim(), by } : null
}

/** Chromium's installer keeps the browser proper in a folder that is named after its version. */
function fromVersionFolder(file: string): FileVersion | null {
  const folder = dirname(file)
  const versions = readdirSync(folder)
    .filter((name) => /^\d+(?:\.\d+){3}$/.test(name) && isFolder(join(folder, name)))
    .sort(newestFirst)
  // An update waits as new_chrome.exe until the browser is closed, and the old version still starts.
  const version = versions[versions.length > 1 && existsSync(join(folder, `new_${programName(file)}.exe`)) ? 1 : 0]
  return version ? { version, title: '', by: `the name of the folder ${join(folder, version)}` } : null
}

/** The file behind a link of winget's or a shim of Scoop's. */
export function targetOf(path: string): string {
  const shimmed = /^path *= *"?([^"\n]+)/m.exec(textOrEmpty(path.replace(/(?:\.exe)?$/i, '.shim')))?.[1]?.trim()
  try {
    return realpathSync(shimmed ?? path)
  } catch {
    return shimmed ?? path
  }
}

/** `known` says that a recipe knows the program, so that the files beside it can be taken for its own. */
export function versionInFiles(file: string, known: boolean): FileVersion | null {
  const resource = readVersionResource(file)
  const own = fromResource(file, resource)
  const namesItself = programName(resource?.OriginalFilename ?? '').toLowerCase() === programName(file).toLowerCase()
  if (!known || (own && namesItself)) return own
  try {
    return fromApplicationIni(dirname(file)) ?? fromVersionFolder(file) ?? own
  } catch {
    return own
  }
}
