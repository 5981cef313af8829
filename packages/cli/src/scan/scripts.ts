// The uses in package.json scripts, shell files and git hooks.
import { load } from 'js-yaml'
import { isRecord } from '#core'
import type { ProjectFiles } from './files.ts'
import type { Manifest } from './manifest.ts'
import { UNKNOWN } from './partial-text.ts'
import { readScript, startsOfLine } from './shell/script.ts'
import { lineFinder, type SkippedFile, type Use } from './use.ts'

type Files = ProjectFiles['files']

export function usesInManifest({ file, scripts }: Manifest): Use[] {
  return scripts.flatMap(({ text, line }) => startsOfLine(text).map((each) => ({ ...each, file, line })))
}

function runLines(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(runLines)
  if (!isRecord(value)) return []
  return Object.entries(value).flatMap(([key, each]) =>
    key === 'run' && typeof each === 'string' ? each : runLines(each),
  )
}

export function usesInLefthook({ file, text }: Files[number], skipped: SkippedFile[]): Use[] {
  try {
    const lineAt = lineFinder(text)
    return runLines(load(text)).flatMap((run) => {
      const line = lineAt(text.indexOf(run.trim().split('\n', 1)[0] ?? ''))
      return startsOfLine(run.replace(/(?<!\$)\{\w+\}/g, UNKNOWN)).map((each) => ({ ...each, file, line }))
    })
  } catch {
    skipped.push({ file, reason: 'it is not valid YAML' })
    return []
  }
}

/** `isProgram` says whether a name is that of a known program. */
export function usesInShellFiles(files: Files, skipped: SkippedFile[], isProgram: (name: string) => boolean): Use[] {
  const scripts = files.flatMap(({ file, text }) => {
    // These generated scripts try a dozen tools of every system, and need only one.
    const script = readScript(/(?:^|\/)(?:gradlew|mvnw)$/.test(file) ? 'java' : text)
    const lineAt = lineFinder(text)
    if (!script.error) return [{ ...script, file, lineAt }]
    skipped.push({ file, reason: `line ${lineAt(script.error.pos)} does not parse: ${script.error.message}` })
    return []
  })
  const functions = new Set(scripts.flatMap(({ defines }) => defines))
  return scripts.flatMap(({ file, starts, lineAt, includesOthers }) =>
    starts.flatMap(({ offset, ...start }): Use[] => {
      const use = { ...start, file, line: lineAt(offset) }
      const { name } = start
      if (name === null || start.how === 'path') return [use]
      if (functions.has(name) && (includesOthers || !isProgram(name))) return []
      // A file from outside the project may define it.
      return includesOthers && name.includes('_') && !isProgram(name) ? [{ ...use, name: null }] : [use]
    }),
  )
}
