// Offers `programs install` in a developer's messages. A shipped app has no such command, and does not carry this file.
import { join } from 'node:path'
import { isPath } from '../../base/files/names.ts'
import { textOrEmpty } from '../../base/input/text-file.ts'
import { type Machine, variable } from '../../base/machine.ts'
import { shellCommand } from '../../base/text/quote.ts'
import type { Context, ContextOptions } from '../../host/context.ts'
import type { Manager, Packages } from '../../model/recipe/advice.ts'
import type { Problem, Report } from '../../model/report.ts'
import { whySettingsRefused } from '../../reader/own-errors.ts'
import type { Conclusion } from '../conclusion.ts'
import { demandsOf } from '../requirements/requirement.ts'
import type { Outcome } from '../verdicts/outcome.ts'
import { type Managers, managersOf } from './install-managers.ts'
import { isFrom } from './install-origin.ts'
import { managersPackage } from './install-row.ts'
import { layOut, type Message, structureOf, textOf, unbroken } from './layout.ts'

const NOT_DRIVEN: readonly Manager[] = ['nix', 'snap', 'xcode']
/** These have one version of a package, so a copy of theirs is all that they can give. */
const ONE_VERSION: readonly Manager[] = ['apt', 'dnf', 'pacman', 'apk']
const SHELLS_OWN = /^(?:PATH|HOME|(?:OLD)?PWD|INIT_CWD|SHELL|_|npm_.*)$/i
const PROJECT_FILES = { mise: ['mise.toml', '.mise.toml', '.tool-versions'], pixi: ['pixi.toml'] }

/** The executables that conda's and mamba's shell functions start. */
export function condaVariables(machine: Machine): string[] {
  return ['MAMBA_EXE', 'CONDA_EXE'].flatMap((name) => variable(machine, name) || [])
}

function isDriven(manager: Manager, here: Managers): boolean {
  return !NOT_DRIVEN.includes(manager) && here.has(manager === 'apt' ? 'apt-get' : manager)
}

function missingFeatures({ requirement, taken }: Outcome): (Packages | null | undefined)[] {
  return taken?.verdict.missing?.map(({ kind, name }) => requirement.recipe?.has?.[kind]?.packages?.(name)) ?? []
}

/** For a copy that refuses the user's own settings, as any other copy would: which of them it is, if that can be told. */
function refusedSetting({ taken }: Outcome, { env }: Machine): string | null {
  if (taken?.verdict.code !== 'not-runnable') return null
  const words = taken.verdict.reason.split(/[\s"'`‘’(),]+/).map((word) => word.replace(/[.:;]+$/, ''))
  // Only a path or an option: a plain word such as USER's is in many a message by chance.
  const [name, value] =
    Object.entries(env).find(
      ([name, value = '']) =>
        !SHELLS_OWN.test(name) &&
        /^-.{3}|^(?=.{4}).*[\\/]/.test(value) &&
        value !== taken.path &&
        words.includes(value),
    ) ?? []
  if (name) return `${name} holds "${value}", which it objects to`
  return taken.runs.some((run) => whySettingsRefused(run))
    ? 'it objects to its own settings, which another copy would read too'
    : null
}

/** Why installing would not mend an outcome, and what would. */
export function whyNoInstall(outcome: Outcome, machine: Machine): string | null {
  const { choice, taken, requirement } = outcome
  if (choice) return `${choice.label} allows no other copy: change it, or remove it`
  if (!taken) return null
  const { code, reason, remedies = [] } = taken.verdict
  const there = `${taken.path} is there, but ${reason}`
  const setting = refusedSetting(outcome, machine)
  if (setting) return `${there}\n${setting}`
  if (code === 'check-failed' || code === 'timed-out') return [there, ...remedies].join('\n')
  const missing = missingFeatures(outcome)
  if (code !== 'missing-feature' || (missing.length > 0 && missing.every(Boolean))) return null
  const otherBuild = `another build may have it: ${shellCommand(['programs', 'install', '--all', requirement.key], machine)}`
  return [there, 'no known package adds that', ...(remedies.length > 0 ? remedies : [otherBuild])].join('\n')
}

function hasWay(outcome: Outcome, machine: Machine, here: Managers, root: string): boolean {
  const { requirement, attempts } = outcome
  const { recipe, subcommand, commands } = requirement
  if (whyNoInstall(outcome, machine) || commands.every((command) => isPath(command, machine))) return false
  const names = [...commands, ...(recipe?.pinNames ?? [])]
  const isNamed = (file: string) =>
    textOrEmpty(join(root, file))
      .match(/^"?[\w.+-]+/gm)
      ?.some((word) => names.includes(word.replace('"', '')))
  const missing = missingFeatures(outcome)
  const whole = subcommand.length === 0 && missing.length === 0
  if (whole && Object.entries(PROJECT_FILES).some(([tool, files]) => here.has(tool) && files.some(isNamed))) return true

  const { packages = {} } = (subcommand.length > 0 ? recipe?.subcommands?.[subcommand.join(' ')] : recipe) ?? {}
  const wanted = missing.length > 0 ? missing : [packages]
  if (here.has('rustup') && attempts.length > 0 && wanted.every((each) => each?.rustup)) return true
  const hasConda = ['micromamba', 'mamba', 'conda'].some(here.has) || condaVariables(machine).length > 0
  if (hasConda && [packages, ...wanted].every((each) => each?.conda)) return true
  const copies = attempts.filter(({ verdict }) => verdict.code !== 'not-found' && verdict.code !== 'missing-feature')
  return here.usable.some((manager) => {
    const name = managersPackage(manager, packages, machine, here)
    if (!name || !isDriven(manager, here)) return false
    const theirs = copies.find(({ path, verdict: { code } }) => isFrom({ path, code }, manager, name, machine, here))
    const spent = theirs && (ONE_VERSION.includes(manager) || theirs.verdict.code !== 'version-mismatch')
    return !spent && wanted.every((each) => each?.[manager])
  })
}

/** A program that is optional, or that the call has named, must be named to `install` too, with the call's range. */
function argumentsFor({ requirement }: Conclusion, { only, shared }: ContextOptions): string[] {
  const { key, optional } = requirement
  if (shared || !only) return optional ? [key] : []
  const [range, ...others] = demandsOf(requirement).map(({ range }) => range.text.replace(/ \(read as .*/, ''))
  return [range && others.length === 0 ? `${key}@${range}` : key]
}

function changeRows(problem: Problem, change: (rows: Message['rows']) => Message['rows']): void {
  const message = structureOf(problem)
  if (message.rows.length === 0) return
  message.rows = change(message.rows)
  problem.message = layOut(message.headline, message.rows)
}

/** A library that is absent has a way if its advice is the command of a manager that we drive. */
function hasLibraryWay(problem: Problem, here: Managers): boolean {
  const [advice] = structureOf(problem).rows.find(([label]) => label === 'install')?.[1] ?? []
  const words = advice ? textOf(advice).split(' ') : []
  return (
    problem.code === 'not-found' && here.usable.some((manager) => isDriven(manager, here) && words.includes(manager))
  )
}

/** Adds the offer to the message of each problem that the command has a way to mend. It asks no installer. */
export function offerInstall(
  conclusions: readonly Conclusion[],
  context: Context,
  options: ContextOptions,
  libraryProblems: readonly Problem[] = [],
): void {
  const { machine, root } = context
  const here = managersOf(machine)
  const offer = (problem: Problem, args: readonly string[]) => {
    const command = unbroken(shellCommand(['programs', 'install', ...(options.shared ? ['-r'] : []), ...args], machine))
    changeRows(problem, (rows) =>
      rows.flatMap((row): Message['rows'] => (row[0] === 'install' ? [['run', [[command]]], row] : [row])),
    )
  }
  for (const conclusion of conclusions) {
    const [problem] = conclusion.problems
    const parts = conclusion.parts.length > 0 ? conclusion.parts : [conclusion]
    const setting = conclusion.requirement.alternatives.length === 0 && refusedSetting(conclusion, machine)
    if (problem && setting) {
      changeRows(problem, (rows) =>
        rows
          .filter(([label]) => label !== 'install')
          .map((row) => (row[0] === 'note' ? ['note', [setting, ...row[1]]] : row)),
      )
    } else if (problem && !conclusion.entry.ok && parts.some((part) => hasWay(part, machine, here, root)))
      offer(problem, argumentsFor(conclusion, options))
  }
  for (const problem of libraryProblems) if (hasLibraryWay(problem, here)) offer(problem, [])
}

/** For the check that ends an install, where the command has had its turn. */
export function withdrawOffer({ problems }: Report): void {
  for (const problem of problems) changeRows(problem, (rows) => rows.filter(([label]) => label !== 'run'))
}
