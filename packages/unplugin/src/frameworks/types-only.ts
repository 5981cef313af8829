import { loadProject, type PluginOptions, writeDeclarations } from '#core'
import { tell } from '../log.ts'

/**
 * Writes the declaration file and gives its path, with no check. A framework's command for types runs at install
 * time and in a linter's CI job, where the programs may well be missing, so nothing here fails.
 */
export async function writeTypesOnly(options: PluginOptions, from: string): Promise<string | null> {
  try {
    return (await writeDeclarations(await loadProject({ from, options })))?.file ?? null
  } catch (error) {
    tell(error instanceof Error ? error.message : String(error))
    return null
  }
}
