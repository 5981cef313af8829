import type { OwnNames } from './names.ts'
import { ownershipOf } from './subject.ts'

/** In the place of a version, these say that the build has none. The last are templates that nobody filled in. */
const NO_RELEASE =
  /^["'([]?(?:N-\d|git-|\d{4}[-.]\d\d[-.]\d\d-git|(?:unknown|undefined|unversioned|none|n\/?a|devel|dev|development|nightly|snapshot|master|main|head|trunk|git|latest$|x\.[xy]\.[xz])\b|g?(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}\b|[@%]\w+[@%]|\$?\{\{? ?[a-z.]+ ?\})/i

/**
 * Alpine builds inside its own repository, so `git describe` names a tag of Alpine's: `v3.15.0_alpha20210804`, a date,
 * or a release with thousands of commits behind it.
 */
const DISTRIBUTION_TAG = /\bv(?:3\.\d+(?:\.\d+)?(?:_alpha20\d{6}-\d+|(?:_rc\d+)?-\d{4,})|20\d{6}-\d{4,})-g[\da-f]{7}/

/**
 * What build tools fill in when they are told no version: Go's `v0.0.0-2024…`, npm's `0.0.0-development`,
 * setuptools-scm's `0.1.dev1`, Gentoo's `9999`, .NET's `42.42.42.42`.
 */
const PLACEHOLDER =
  /^(?:0\.0(?:\.0){0,2}(?!\.?\d)|0\.1\.dev\d|9{4,}(?!\d)|9{2,}\.9{2,}\.9{2,}$|999-SNAPSHOT|42\.42\.42)/

export function isPlaceholder(version: string): boolean {
  return PLACEHOLDER.test(version)
}

/** "ffmpeg version N-119453-g37064b2d16": whatever numbers follow are a compiler's or a library's. */
export function saysNoRelease(text: string, marked: string, names: OwnNames): boolean {
  if (text.includes('-g') && DISTRIBUTION_TAG.exec(text)?.index === text.search(/v?\d+(?:\.\d|\d{7})/)) return true
  if (!/^ *(?:\x81|version)/i.test(marked)) return false
  const stated = /^ *(?:\S*\x81(?:[,:]? +version)?|version)(?:[,:=]? +|-)(.+)/i.exec(names.mark(text))?.[1]
  if (stated === undefined || !NO_RELEASE.test(stated)) return false
  // "tool: unknown option" is a complaint. "tool nightly 1.2" and "go version devel go1.21" have their number after all.
  return (
    !/^unknown [a-z]|^(?:\S+ (?:(?:version|build) )?[(\x81]?|\w+-)v?\d+\.\d/i.test(stated) &&
    !/^[a-z]+ [a-z]+ [a-z]/i.test(stated)
  )
}

/** "QuickJS version 2025-04-26". Without the word "version", a date is that of the build. */
export function dateAsVersion(text: string, names: OwnNames): string | null {
  const [, before, date] = /^(.{0,60}\bversion:? +)v?((?:19|20)\d\d-[01]\d-[0-3]\d)(?:$|[,.]? )/i.exec(text) ?? []
  if (before === undefined || date === undefined) return null
  const owner = ownershipOf(names.mark(before), names)?.owner
  return owner === undefined || owner === 'other software' ? null : date
}
