import type { Context } from '../../host/context.ts'
import type { LibraryCopy, LibrarySpec } from '../../model/library.ts'
import { installRow } from '../../programs/messages/install-row.ts'
import type { Message } from '../../programs/messages/layout.ts'
import { describeDemand, describeRange } from '../../programs/messages/need.ts'
import type { Verdict } from '../../programs/verdicts/verdict.ts'
import { demandsOn, type Wanted } from './wanted.ts'

/** How a search that found no fitting copy went. */
export interface Failure {
  tried: { copy: LibraryCopy; verdict: Verdict }[]
  /** The folders that have its header, and no library to go with it. */
  headers: string[]
}

function placeOf({ path, libDir, incDir }: LibraryCopy): string {
  return path ?? libDir ?? incDir ?? ''
}

export function describeLibraryNeed(spec: LibrarySpec): string {
  return demandsOn(spec).map(describeDemand).join(' and ') || describeRange()
}

export function libraryMessage(
  key: string,
  spec: LibrarySpec,
  wanted: Wanted,
  { tried, headers }: Failure,
  { machine }: Context,
): Message {
  const [first] = tried
  const unknown = first?.verdict.code === 'version-unknown'
  const absent = headers.length > 0 ? 'library not found, only its header' : 'library not found'
  const looked = [
    wanted.pkgConfig.length > 0 && `for the pkg-config module ${wanted.pkgConfig.join(', ')}`,
    `for the header ${wanted.incNames.join(', ')}`,
    `for the library ${[...new Set(wanted.soLibNames)].join(', ')}`,
  ]
  return {
    headline: `${key}: ${first?.verdict.reason ?? absent}`,
    rows: [
      ['needed', [describeLibraryNeed(spec)]],
      ['tried', tried.map(({ copy, verdict }) => `${placeOf(copy)}: ${verdict.reason}`)],
      ['skipped', headers.map((dir) => `${dir}: it has the header, and there is no library to go with it`)],
      ['looked', first ? [] : looked],
      [
        'note',
        [
          first?.verdict.advice,
          !first &&
            headers.length > 0 &&
            'If it is all in its headers, set headerOnly: true. If its file has another name, give libNames.',
          unknown &&
            (first.copy.incDir
              ? 'Name the macros that hold its version in versionMacros.'
              : "Its headers are not installed, and a file's suffix is not the library's version."),
        ],
      ],
      ['hint', [spec.hint]],
      installRow(
        wanted.known,
        machine,
        // A copy without headers is the runtime package's, and the one to install is another.
        tried
          .filter(({ copy }) => copy.incDir)
          .map(({ copy, verdict }) => ({ path: placeOf(copy), code: verdict.code })),
      ),
      ['override', ['set PKG_CONFIG_PATH, or give libDirs and incDirs in the config']],
    ],
  }
}

export function headerOnlyMessage(key: string, { incDir }: LibraryCopy, { soLibNames }: Wanted): Message {
  return {
    headline: `${key}: only its header was found, and no library to link`,
    rows: [
      ['using', [String(incDir)]],
      ['looked', [`for the library ${[...new Set(soLibNames)].join(', ')}`]],
      ['note', ['If it is all in its headers, set headerOnly: true. If it has a file to link, name that in libNames.']],
    ],
  }
}
