import type { RunResult } from '../model/run.ts'
import { linesOf } from './text.ts'

/** What a launcher says when a probe's environment has stopped its download. */
const NO_DOWNLOAD =
  /Network access disabled by the environment|ERR_PNPM_NO_OFFLINE|proxyconnect tcp|^go: download go\d|could not download (?:Bazel|file)|Could not download node|Cannot download nextflow|^(?:wget|curl): Failed to fetch|\.wrapper\.\w*Download/i

/** What a loader, an interpreter or a version manager's shim says when the program behind the file is not there. */
export const CANNOT_START: RegExp = new RegExp(
  [
    // Loaders
    'error while loading shared libraries|symbol lookup error|relocation error|version \\S+ not found \\(required by',
    '^dyld(?:\\[\\d+\\])?: |^Error (?:loading shared library|relocating)|Shared object \\S+ not found|CANNOT LINK EXECUTABLE',
    'bad interpreter|cannot execute|exec format error|bad CPU type|Could not open \\S+ld-(?:linux|musl)',
    'Could not start dynamically linked executable|^(?:/usr/bin/)?env: .*No such file',
    'AppImages require FUSE|Error loading Python (?:lib|DLL)|^error: app/\\S+ not installed',
    // Shells
    'command not found|: \\d+: Syntax error: |: not found$|is not recognized as (?:an internal|the name)|cannot find the path specified',
    '^\\S+: line \\d+: .*No such file or directory$|^Fatal error in launcher|^No Python at ',
    // Version managers and stubs
    '^(?:py|rb|nod|go|j|pl|php|tf)env: |version \\S+ is not (?:yet )?installed|^No (?:preset )?version (?:is set|installed|set) for',
    '^unknown command: .*reshim|^mise (?:ERROR|error)|^Volta error|^No global/local python version',
    "^error: (?:rustup could not|no (?:override and no )?default toolchain|(?:override )?toolchain \\S+ is not installed|'\\S+' is not installed for)",
    NO_DOWNLOAD.source,
    'package\\.json defines "packageManager"|project is configured to use|^No (?:installed Python|suitable Python runtime)',
    "^Shim: Could not (?:create process|start)|^Cannot find file at '.*chocolatey|^Unable to create process using|not found for kernel \\d",
    'Python was not found|^Python .*Microsoft[- ]Store|not agreed to the Xcode|xcrun: error|xcode-select: (?:note|error)|Unable to locate a Java Runtime|No Java runtime present',
    "^\\S+: could not (?:find a Qt installation of|exec '\\S+': No such file)",
    'requires the \\S+ snap to be installed|could not be found in this WSL|has no installed distributions',
    'You must install (?:or update \\.NET|at least one postgresql-client)|compatible \\.NET SDK was not found',
    // Runtimes
    "^(?:ModuleNotFoundError|ImportError|Fatal Python error|\\S*(?:DistributionNotFound|PackageNotFoundError))\\b|Cannot find (?:module|package) '",
    "^Can't locate \\S+ in @INC|\\((?:LoadError|Gem::\\w+)\\)$|UnsupportedClassVersionError|NoClassDefFoundError",
    'Could not find or load main class|Unable to access jarfile|Error occurred during initialization of VM|Could not create the Java Virtual Machine',
    "A JNI error has occurred|^Unrecognized VM option|could not open \\S.*jvm\\.cfg|: module '\\S+' not found:",
    '^Could not find \\S.* in (?:any of the sources|locally installed gems)|^Your Ruby version is .*but your Gemfile',
    'Composer detected issues in your platform|Failed opening required|requires a minimum Node\\.js|Node\\.js version .*is required',
    'JAVA_HOME (?:is not|is set to an invalid|environment variable is not)',
  ].join('|'),
  'i',
)

/** A wrapper or a start-up file may say this on its way to a program that works. */
export const MISSING_FILE: RegExp = /not found$|No such file or directory$|cannot rehash|cannot find the path/i

/** After such a line come a crash's details, which end in the runtime's own version under Node. */
const CRASH = /^Traceback \(most recent|^Exception in thread|^panic: |^thread '.*panicked|^\s+at \S.*:\d+\)?$/
/** How a working script dies of an argument that it did not expect. */
const BAD_ARGUMENT = /IndexError|IndexOutOfBounds|index out of|ValueError|NumberFormat|FileNotFound|ENOENT|GetoptError/

const REFUSAL =
  /\b(?:unknown|unrecogni[sz]ed|invalid|illegal|unexpected|unsupported|bad|no such)[ _](?:command[- ]line )?(?:option|flag|argument|switch|parameter)|^usage\b(?! error)/im

/** 9009 is cmd.exe's "no such command", which the Store's python stub uses too. */
const CANNOT_START_STATUS = [126, 127, 9009]
/** A shell that wraps the program reports a signal as 128 plus its number. Windows has codes of its own. */
const FAULTS = new Map([
  [132, 'it crashed on an illegal instruction'],
  [134, 'it aborted'],
  [139, 'it crashed with a segmentation fault'],
  [0xc0000005, 'it crashed with an access violation'],
  [0xc000001d, 'it crashed on an illegal instruction'],
  [0xc000007b, 'it or one of its DLLs is for another architecture'],
  [0xc0000135, 'a DLL that it needs is missing'],
  [0xc0000139, 'a DLL that it needs is of the wrong version'],
  [0xc0000142, 'a DLL that it needs failed to start'],
])

/** A stream up to where a loader's, a shim's or a crash's message starts. The numbers in those are never the version. */
export function beforeFailure(output: string, { exitCode }: RunResult): string {
  if (exitCode === 0) {
    // pyenv-win's shims fail with status 0.
    const first = firstLine(output)
    // None of those messages opens as perl's and javac's banners do, which are spared the large pattern.
    if (/^(?:$|This is|[a-z]+ \d)/.test(first) || !CANNOT_START.test(first)) return output
    return MISSING_FILE.test(first) ? output.replace(first, '') : ''
  }
  const lines = linesOf(output)
  const start = lines.findIndex((line) => CANNOT_START.test(line) || CRASH.test(line))
  return start < 0 ? output : lines.slice(0, start).join('\n')
}

/** Why a run that gave no version shows that the program cannot run, or `null` if it does not. */
export function whyNotRunnable(result: RunResult): string | null {
  if (result.ending === 'unstarted') return result.cause ?? 'it could not be started'
  const lines = [...linesOf(result.stderr), ...linesOf(result.stdout)].filter((line) => line.trim() !== '')
  const complaint = (result.exitCode === 0 ? lines.slice(0, 1) : lines).find((line) => CANNOT_START.test(line))
  const said = complaint ?? lines[0]
  const quote = said === undefined ? '' : `: ${shortened(said)}`
  if (result.ending === 'signalled') return `${result.cause ?? 'it crashed'}${quote}`

  const status = result.exitCode ?? 0
  const fault = FAULTS.get(status >>> 0)
  if (fault) return `${fault}${quote}`
  const download = complaint && lines.find((line) => NO_DOWNLOAD.test(line))
  if (download) {
    // The wrappers of Gradle and Maven say what they wanted, and then print a stack.
    const wanted = lines.find((line) => line.startsWith('Downloading ')) ?? download
    return yetToDownload(wanted)
  }
  if (CANNOT_START_STATUS.includes(status)) return `it exited with status ${status}${quote}`
  return complaint && !refusesQuestion(result) ? `it failed to start${quote}` : null
}

export function yetToDownload(said: string): string {
  return `it has yet to download itself, which a check does not allow; run it once (it says: ${shortened(said)})`
}

/** Why a program that told no version to any of these questions cannot run, or `null` if it can. */
export function whyNoneRan(results: readonly RunResult[]): string | null {
  // daemonize objects to the flag, and then crashes in printing its usage.
  if (results.some((result) => result.ending === 'signalled' && refusesQuestion(result))) return null
  const reasons = results.map((result) => whyNotRunnable(result) ?? whyCrashed(result))
  return reasons.includes(null) ? null : (reasons[0] ?? null)
}

function whyCrashed(result: RunResult): string | null {
  const lines = linesOf(result.stderr)
  if (result.exitCode === 0 || !lines.some((line) => CRASH.test(line))) return null
  if (refusesQuestion(result) || lines.some((line) => BAD_ARGUMENT.test(line))) return null
  const error = lines.findLast((line) => /^\S*(?:Error|Exception|panic)\b/.test(line))
  return `it crashed: ${shortened(error ?? firstLine(result.stderr))}`
}

/** Whether the program itself got as far as objecting to its arguments, however rudely it then ended. */
export function refusesQuestion({ args, stdout, stderr }: RunResult): boolean {
  const lines = [...linesOf(stderr), ...linesOf(stdout)]
  const flag = args[0] ?? ''
  // A program that runs its argument, as `nice` does, reports "--version: not found", and fonttools imports it.
  return lines.some(
    (line) => REFUSAL.test(line) || (flag.startsWith('-') && (line.includes(`${flag}: `) || line.includes(`.${flag}`))),
  )
}

export function hasFailureStatus({ exitCode }: RunResult): boolean {
  return CANNOT_START_STATUS.includes(exitCode ?? 0)
}

export function firstLine(output: string): string {
  return linesOf(output.slice(0, 4000)).find((line) => line.trim() !== '') ?? ''
}

export function shortened(line: string): string {
  const text = line.trim()
  return text.length > 240 ? `${text.slice(0, 240)}…` : text
}
