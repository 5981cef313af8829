/** The name of the workspace root among its packages. */
export const ROOT_NAME = '.'

export const describePackage = (name: string): string => (name === ROOT_NAME ? 'the root' : name)

/** "apps/web, apps/docs and 12 more". */
export function listPackages(names: readonly string[], most = 10): string {
  const shown = names.length > most ? names.slice(0, most - 1) : names
  const words = shown.map(describePackage).join(', ')
  return shown.length < names.length ? `${words} and ${names.length - shown.length} more` : words
}
