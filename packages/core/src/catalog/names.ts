import { builtInNames } from './built-in.ts'

/** Every name by which a built-in recipe is found. */
export async function catalogNames(): Promise<string[]> {
  return builtInNames()
}
