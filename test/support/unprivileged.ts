import { chmodSync, cpSync } from 'node:fs'
import { join } from 'node:path'
import { folder } from './files.ts'
import { repository } from './machine.ts'
import { cli, run } from './run.ts'

/** The `programs` command for a user whom permissions bind. Root runs it as nobody, from a copy that nobody can read. */
export function unprivilegedCli(args: string[], cwd: string, options = {}) {
  if (process.getuid?.() !== 0) return cli(args, cwd, options)
  const copy = folder()
  for (const name of ['package.json', 'packages/core/dist', 'packages/cli/dist'])
    cpSync(join(repository, name), join(copy, name), { recursive: true })
  cpSync(process.execPath, join(copy, 'node'))
  for (const path of [copy, cwd]) chmodSync(path, 0o755)
  return run(join(copy, 'node'), [join(copy, 'packages/cli/dist/bin.cjs'), ...args], cwd, {
    ...options,
    uid: 65534,
    gid: 65534,
  })
}
