import { join } from 'node:path'
import { write } from './files.ts'
import { repository } from './machine.ts'
import { node } from './run.ts'

/** What the real compiler says of a project: nothing, if it compiles. Our own declarations are checked too. */
export async function typeErrors(root: string, compilerOptions = {}) {
  const options = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [], ...compilerOptions }
  write(root, { 'tsconfig.json': { compilerOptions: options } })
  const { all, exitCode } = await node(
    [join(repository, 'test/node_modules/typescript/bin/tsc'), '--pretty', 'false'],
    root,
  )
  return all || (exitCode === 0 ? '' : `exit status ${exitCode}`)
}
