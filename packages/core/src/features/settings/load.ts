import { ConfigError } from '../../base/error.ts'
import { currentMachine } from '../../base/machine.ts'
import { say } from '../../host/prompts/line.ts'
import type { Config } from '../../model/config.ts'
import type { Settings } from '../../model/settings.ts'
import { readProject } from '../../project/project.ts'
import { readAnswers } from '../../project/saved/inherited.ts'
import { saveChanges } from '../../project/saved/save.ts'
import { findWorkspace } from '../../project/workspace/workspace.ts'
import { askSettings, Warnings } from './ask.ts'
import { readDeclarations } from './declarations.ts'
import { applyFlags, ownArguments, refuseFlag } from './flags.ts'
import { settingsHelp } from './help.ts'
import { SettingsStore } from './store.ts'
import { plainly, throwPlainly } from './uncaught.ts'

export interface LoadSettingsOptions {
  /** A folder of the project; default: the current one. */
  root?: string | undefined
  /** `--name value` flags, `--help` and `--interactive`. Arguments that are no flag are passed over. */
  argv?: readonly string[] | undefined
  /** Declarations to lay over those of the project's config. */
  settings?: Config['settings']
}

async function load({ root: from, argv = [], settings }: LoadSettingsOptions): Promise<Settings> {
  const { root, config } = await readProject({ from, options: { settings }, optionsName: 'loadSettings' })
  const machine = currentMachine()
  const store = new SettingsStore(readDeclarations(config.settings, root), {
    config,
    root,
    machine,
    saved: readAnswers(root, findWorkspace(root)),
  })
  const save = () => {
    plainly(() => saveChanges(root, store.changes()))
    store.markSaved()
  }
  const dispose = () => void (store.dirty && save())
  if (store.declarations.warning) await say([store.declarations.warning], 'warn')

  const interactive = ownArguments(argv).includes('--interactive')
  const warnings = new Warnings()
  const rest = applyFlags(store, argv, ['help', 'interactive'], interactive ? warnings.add : refuseFlag)
  if (rest.includes('--help')) {
    const flags = 'Flags:\n  --interactive  ask for each setting, and save the answers\n  --help         show this\n'
    await new Promise((written) => process.stdout.write(`${settingsHelp(store)}\n${flags}`, written))
    process.exit(0)
  }
  if (interactive) {
    await warnings.show(null)
    await askSettings(store, machine, warnings)
    dispose()
  }

  return {
    get(name) {
      const fault = store.faults.get(plainly(() => store.declared(name)).name)
      // Thrown here and not on loading, so that a script can still mend the value with `set`.
      if (fault) throwPlainly(new ConfigError(`${fault}. Give another with --${name} VALUE.`))
      return structuredClone(store.values.get(name) ?? null)
    },
    set: (name, value) => plainly(() => store.set(name, value, root)),
    save: async () => save(),
    help: () => settingsHelp(store),
    get scripts() {
      return store.scripts
    },
    [Symbol.dispose]: dispose,
    [Symbol.asyncDispose]: async () => dispose(),
  }
}

/** A project's settings, for a build script. A mistake is a ConfigError, which ends the script with status 2 unless it is caught. */
export function loadSettings(options: LoadSettingsOptions = {}): Promise<Settings> {
  return load(options).catch(throwPlainly)
}
