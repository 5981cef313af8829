import type { Environment, Machine } from '../../base/machine.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'

/** Plain English text, all at once, and no call home. What only one program reads stands in its recipe. */
const GENERAL = {
  LC_ALL: 'C',
  LANG: 'C',
  // gettext ranks this above LC_ALL in some ports.
  LANGUAGE: 'C',
  NO_COLOR: '1',
  CLICOLOR: '0',
  FORCE_COLOR: null,
  CLICOLOR_FORCE: null,
  TERM: 'dumb',
  PAGER: 'cat',
  MANPAGER: 'cat',
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
}

/**
 * The complete environment of a probe. A shim whose pinned version is absent must fail, and not fetch it or run another.
 * So GOTOOLCHAIN, COREPACK_ENABLE_PROJECT_SPEC and the like stay as they are: they would change which version answers.
 * A run that is `online` gets none of the recipes' variables, many of which cut a program off from the network.
 */
export function probeEnvironment(machine: Machine, catalog: Catalog, online = false): Record<string, string> {
  return withVariables(machine.env, machine.platform, {
    ...GENERAL,
    ...(!online && catalog.probeEnv),
    // A .cmd file must not take a program from the folder that it is run in.
    ...(machine.platform === 'win32' && { NoDefaultCurrentDirectoryInExePath: '1' }),
  })
}

/** An environment with these variables set or, by `null`, removed. */
export function withVariables(
  env: Environment,
  platform: string,
  ours: Readonly<Record<string, string | null>>,
): Record<string, string> {
  // npm and pnpm read their settings in any letter case on every system.
  const fold = (name: string): string =>
    platform === 'win32' || /^p?npm_config_/i.test(name) ? name.toUpperCase() : name
  const replaced = new Set(Object.keys(ours).map(fold))
  const kept = Object.entries(env).filter(([name]) => !replaced.has(fold(name)))
  return Object.fromEntries(
    [...kept, ...Object.entries(ours)].filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  )
}
