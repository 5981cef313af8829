import type { Fetcher } from '../identity/identity.ts'

/** tclsh has no flags. It answers only a script, and a probe has no input, so the script is a file. */
export const tclVersion: Fetcher = async (_path, { run }) => {
  const [{ mkdtemp, rm, writeFile }, { tmpdir }, { join }] = await Promise.all([
    import('node:fs/promises'),
    import('node:os'),
    import('node:path'),
  ])
  const folder = await mkdtemp(join(tmpdir(), 'programs-'))
  try {
    const script = join(folder, 'version.tcl')
    await writeFile(script, 'puts "Tcl [info patchlevel]"\n')
    return /^Tcl (\d\S*)/m.exec((await run([script])).stdout)?.[1] ?? null
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
