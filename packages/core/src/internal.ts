// What the plugin and the command import as #core. Beyond the documented interface, any release may change it.

export * from './base/files/names.ts'
export * from './base/files/replace.ts'
export { flagName, readFlags } from './base/input/flags.ts'
export * from './base/machine.ts'
export * from './base/ranges/range.ts'
export { withoutLeadingZeros } from './base/ranges/spellings.ts'
export { nearestName } from './base/text/nearest.ts'
export { printable, printableLines } from './base/text/printable.ts'
export * from './command-entry.ts'
export * from './host/executables/lookup.ts'
export * from './host/executables/path-folders.ts'
export { isTerminal } from './host/terminal/terminal.ts'
export { showWaiting } from './host/terminal/waiting.ts'
export * from './model/recipe/advice.ts'
export { SHIPPED_DECLARATIONS } from './model/settings.ts'
export {
  configure,
  configureHelp,
  declarationsOf,
  declaredSettings,
  portableDeclarations,
  writeDeclarations,
} from './on-demand.ts'
export { reportMessages } from './programs/messages/layout.ts'
export { markOptional } from './programs/messages/need.ts'
export { checkOverrides } from './programs/requirements/choice.ts'
export { checkConsistency } from './programs/requirements/consistency.ts'
export * from './programs/requirements/names.ts'
export { namedRecipes } from './programs/requirements/names.ts'
export * from './programs/requirements/requirement.ts'
export * from './project/index.ts'
export * from './public.ts'
export * from './runtime-entry.ts'
