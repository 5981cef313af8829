import { statSync } from 'node:fs'
import { programName } from '../requirements/requirement.ts'

// These start a JVM, an interpreter with a large library, or a few hundred shared libraries.
const SLOW =
  /^(?:java|javac|mvn|gradle|kotlinc?|scala|sbt|groovy|ffmpeg|ffprobe|ffplay|soffice|libreoffice|inkscape|gimp|blender|chrom.*|google-chrome|firefox|dotnet|pwsh|flutter|az|aws|gcloud|conda|ansible|pip3?|poetry|gem|bundle|npm|npx|pnpm|yarn|hg|meson|mix|elixir|R)$/

/** A guess at how long a program takes to answer, to start the slowest first. Only the order matters. */
export function weightOf(file: string): number {
  if (SLOW.test(programName(file))) return Number.MAX_SAFE_INTEGER
  try {
    return statSync(file).size
  } catch {
    return 0
  }
}
