// The first part of the resolver that a bundle built with `resolve: 'runtime'` carries; runtime-source.ts adds the others.
// A config that imports only these names from the core adds nothing to the bundle.
export { ConfigError } from './base/error.ts'
export { compareVersions } from './base/ranges/order.ts'
export { versionMatchesRange } from './base/ranges/range.ts'
export { startApp } from './check/app.ts'
export { ProgramError } from './check/program-error.ts'
export { bzip2Version, gnuVersion } from './programs/identity/fetchers.ts'
