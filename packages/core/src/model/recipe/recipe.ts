import type { Abilities } from './abilities.ts'
import type { Advice } from './advice.ts'
import type { Finding } from './finding.ts'
import type { Numbering } from './numbering.ts'
import type { Probing } from './probing.ts'
import type { Speed } from './speed.ts'

/** What is known of one program that its output cannot tell. */
export interface Recipe extends Finding, Probing, Numbering, Abilities, Speed, Advice {
  /** Its usual command. */
  name: string
}

/** The recipes that one run knows. */
export interface Catalog {
  /** The project's. */
  own: readonly Recipe[]
  /** The recipe for a key or a command's base name. The project's own come first. */
  find(name: string): Recipe | undefined
  /** The same, without the project's own. */
  builtIn(name: string): Recipe | undefined
  /** These two are of all recipes together, since a file of any name may be a version manager's shim. */
  probeEnv: Readonly<Record<string, string | null>>
  shimFolders: readonly string[]
}
