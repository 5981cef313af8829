import {
  ALL_FEATURES,
  ConfigError,
  checkConfig,
  finderFor,
  fitProblem,
  fitTerminal,
  type Project,
  reportMessages,
  showWaiting,
} from '#core'
import { plainError } from '../log.ts'
import { LAZY_ID, MODULE_ID, reportModules, throwingModule } from '../module/code.ts'
import { type Modules, named } from '../module/print.ts'
import { stubsOf } from '../stubs.ts'
import { SHARED_STATE, sharedState } from './shared-state.ts'

/** Node quotes the line that throws, with the module's whole URL, unless the line says this. */
const QUIET = 'node-do-not-add-exception-line'

function fail(message: string, status: number): never {
  console.error(message)
  process.exit(status)
}

async function check(project: Project): Promise<Modules> {
  const { root, config } = project
  const { stubbed, warnings: aboutStubs } = stubsOf(project, process.env.NODE_ENV === 'production')
  const { report, notes } = await checkConfig(config, { root, stubbed, onWait: showWaiting() })
  const { warnings, error } = reportMessages(report, fitProblem)
  for (const line of [...[...aboutStubs, ...notes].map((text) => fitTerminal(text)), ...warnings]) console.warn(line)
  if (config.resolve !== 'runtime') return error === null ? reportModules(report) : fail(error, 1)

  // The app may do without a program until it calls `find`, so only an import of the eager module fails.
  Object.assign(sharedState(), {
    find: finderFor(config, { root, stubbed }, ALL_FEATURES),
    failure: error && plainError(error),
  })
  return {
    ...reportModules(report),
    ...(error !== null && {
      [MODULE_ID]: throwingModule(`throw ${SHARED_STATE}.failure; // ${QUIET}`),
    }),
    [LAZY_ID]: { constants: { find: `${SHARED_STATE}.find` }, exports: named('find') },
  }
}

/** The check for an app that runs without a bundler. It ends the process, with the command's statuses, or gives the modules. */
export async function checkAtStart(load: () => Promise<Project>): Promise<Modules> {
  try {
    return await check(await load())
  } catch (error) {
    if (error instanceof ConfigError) fail(fitTerminal(error.message), 2)
    throw error
  }
}
