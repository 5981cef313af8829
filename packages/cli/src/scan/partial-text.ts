// A command is often known only in part. Private-use characters stand for the rest, and pass through a shell parser as letters.
import { EVERYWHERE, type Platforms } from './platforms.ts'

export const UNKNOWN = '\uE000'
/** An unknown that has a known alternative, as in `process.env.FFMPEG ?? 'ffmpeg'`. */
export const OVERRIDE = '\uE001'
/** A path that needs no report: a file of the project, or a program that was counted where it was looked up. */
export const ACCOUNTED_FOR = './\uE002'

/** Follows an unknown that comes from a parameter, and that the function's callers may know. */
export const FROM_PARAMETER = '\uE003'

const MOST_ALTERNATIVES = 32

export interface Text {
  text: string
  platforms: Platforms
}

export function isPartial(text: string): boolean {
  return /[\uE000-\uE002]/.test(text)
}

export function plainText(text: string): Text {
  return { text, platforms: EVERYWHERE }
}

/** Each way to take one alternative of every part. A part that would make too many counts as unknown. */
export function combinations(parts: readonly (readonly Text[])[]): { texts: string[]; platforms: Platforms }[] {
  let made = [{ texts: [] as string[], platforms: EVERYWHERE }]
  for (const part of parts) {
    const fits = part.length > 0 && (made.length === 1 || made.length * part.length <= MOST_ALTERNATIVES)
    const [first = plainText(UNKNOWN), ...others] = fits ? part : []
    if (others.length === 0) for (const { texts } of made) texts.push(first.text)
    else
      made = made.flatMap(({ texts, platforms }) =>
        part
          .map((each) => ({ texts: [...texts, each.text], platforms: platforms & each.platforms }))
          .filter((each) => each.platforms !== 0),
      )
  }
  return made
}

export function concatenations(parts: readonly (readonly Text[])[], separator = ''): Text[] {
  // The start of a command says what it runs. Text that doubles itself would otherwise fill the memory.
  return combinations(parts).map(({ texts, platforms }) => ({
    text: texts.join(separator).slice(0, 65_536),
    platforms,
  }))
}
