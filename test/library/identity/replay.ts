import { join } from 'node:path'
import { folder, script } from '../../support/files.ts'
import { check } from '../../support/run.ts'

export interface Output {
  stdout?: string
  stderr?: string
  exit?: number
}

/** Shell commands that print an output, byte for byte, and exit. */
export function printing({ stdout = '', stderr = '', exit = 0 }: Output) {
  const octal = (text: string) =>
    [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
  return `printf '${octal(stdout)}'; printf '${octal(stderr)}' >&2; exit ${exit}`
}

/** A fake program with an answer for each list of arguments, and under `*` for all others. It notes its calls. */
export function answering(answers: Record<string, string | Output>) {
  const cases = Object.entries({ '*': { stderr: 'bad arguments\n', exit: 2 }, ...answers })
    .reverse()
    .map(([args, answer]) => {
      const output = typeof answer === 'string' ? { stdout: `${answer}\n` } : answer
      return `${args === '*' ? args : `'${args}'`}) ${printing(output)};;`
    })
  return script(`echo "$*" >> "$0.calls"\ncase "$*" in\n${cases.join('\n')}\nesac`)
}

/** Checks one fake program, and no other copy of that name. */
export async function checkFake(name: string, source: string, spec: object = {}, config: object = {}) {
  const root = folder({ [`bin/${name}`]: source })
  const path = join(root, 'bin', name)
  const report = await check(root, { it: { command: path, ...spec } }, { cache: false, ...config })
  return { ...report.programs.it, path, code: report.problems[0]?.code, message: report.problems[0]?.message }
}
