import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { textOf } from '../base/files/read.ts'
import { asAsync, wait } from '../base/task.ts'
import type { Fetcher } from '../model/identity.ts'
import { versionByPattern } from '../reader/pattern.ts'
import { readVersion } from '../reader/read.ts'
import { versionOfCommand } from './version-sources/npm/owner.ts'

/** ndk-build hands its flags to GNU Make, and so tells Make's version. The NDK's own is in the file beside it. */
export const ndkVersion: Fetcher = asAsync(function* (path, { run }) {
  if ((yield* wait(run(['--version']))).exitCode !== 0) return null
  const properties = textOf(join(dirname(realpathSync(path)), 'source.properties')) ?? ''
  return /^Pkg\.Revision[ \t]*=[ \t]*(\d\S*)/m.exec(properties)?.[1] ?? ''
})

/**
 * For the command of an npm package that does not tell its version, or does harm when asked. Behind a manager's shim,
 * it is asked after all. One that `tellsAnother` version is always asked, which shows whether it runs.
 */
export function versionInManifest(name: string, tellsAnother = false): Fetcher {
  return asAsync(function* (path, { run }) {
    const found = versionOfCommand(name, path)
    // Without a Node it cannot run, which asking it will show.
    if (found && !tellsAnother && (yield* wait(run(found.node ?? 'node', ['--version']))).exitCode === 0)
      return found.version
    const { stdout, stderr, exitCode } = yield* wait(run(['--version']))
    if (exitCode !== 0) return null
    return (tellsAnother ? found?.version : readVersion({ stdout, stderr, trusted: true }, [name]).version) ?? ''
  })
}

/** tclsh has no flags. It answers only a script, and a probe has no input, so the script is a file. */
export const tclVersion: Fetcher = asAsync(function* (_path, { run }) {
  const folder = mkdtempSync(join(tmpdir(), 'programs-'))
  try {
    const script = join(folder, 'version.tcl')
    writeFileSync(script, 'puts "Tcl [info patchlevel]"\n')
    return versionByPattern(/^Tcl (\d\S*)/, yield* wait(run([script])))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
})

/**
 * For a wrapper that hands every flag to another package's program, as gcc-ar does to ar. Its own version is that of
 * the compiler beside it, whose file is named like the wrapper's with `compiler` in the place of `wrapper`.
 */
export function versionOfCompiler(wrapper: RegExp, compiler: string): Fetcher {
  return asAsync(function* (path, { run }) {
    if ((yield* wait(run(['--version']))).exitCode !== 0) return null
    const name = basename(path)
    if (!wrapper.test(name)) return ''
    const { stdout, stderr, exitCode } = yield* wait(
      run(join(dirname(path), name.replace(wrapper, compiler)), ['--version']),
    )
    // No text is no version, where `null` would say that this is another program.
    return exitCode === 0 ? (readVersion({ stdout, stderr, trusted: true }, [compiler]).version ?? '') : ''
  })
}
