import { onDemand } from './lazy.ts'

export const inspect: typeof import('./inspect/inspect.ts').inspect = onDemand(
  () => import('./inspect/inspect.ts'),
  'inspect',
)

export const loadSettings: typeof import('./settings/load.ts').loadSettings = onDemand(
  () => import('./settings/load.ts'),
  'loadSettings',
)

export const declaredSettings: typeof import('./settings/declarations.ts').declaredSettings = onDemand(
  () => import('./settings/declarations.ts'),
  'declaredSettings',
)

type Configuring = typeof import('./configure/configure.ts')
const configuring = () => import('./configure/configure.ts')
export const configure: Configuring['configure'] = onDemand(configuring, 'configure')
export const configureHelp: Configuring['configureHelp'] = onDemand(configuring, 'configureHelp')

export const writeDeclarations: typeof import('./report/declarations/write.ts').writeDeclarations = onDemand(
  () => import('./report/declarations/write.ts'),
  'writeDeclarations',
)

export const readResolver: typeof import('./runtime-source.ts').readResolver = onDemand(
  () => import('./runtime-source.ts'),
  'readResolver',
)
