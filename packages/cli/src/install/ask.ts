// Questions to an installer. They need no root, and install nothing.
import { execa } from 'execa'
import type { Session } from './installer.ts'

// The first question may have to fetch an index.
const TIMEOUT_MS = 180_000
const AT_ONCE = 4

export interface Reply {
  ok: boolean
  stdout: string
  /** What went wrong, in one line. */
  error: string
}

export async function ask(file: string, args: readonly string[], { machine }: Session, cwd?: string): Promise<Reply> {
  const env = { ...machine.env, LC_ALL: 'C', NO_COLOR: '1', HOMEBREW_NO_AUTO_UPDATE: '1' }
  const options = { env, cwd, extendEnv: false, stdin: 'ignore', timeout: TIMEOUT_MS, reject: false } as const
  const { failed, stdout = '', stderr = '', exitCode, shortMessage = '' } = await execa(file, args, options)
  const lines = `${stderr}\n${stdout}`.split(/\r?\n/).filter((line) => /\w/.test(line))
  const said =
    lines
      .filter((line) => /error|^E:/i.test(line))
      .slice(0, 2)
      .join(' ') || lines[0]
  return {
    ok: !failed,
    stdout,
    error: (said ?? (exitCode ? `it exited with ${exitCode}` : shortMessage)).trim().slice(0, 300),
  }
}

/** What an installer printed as JSON, or nothing. Its shape is the caller's assumption, so every field is optional. */
export function jsonIn<Shape>({ stdout }: Pick<Reply, 'stdout'>): Partial<Shape> {
  try {
    return JSON.parse(stdout) ?? {}
  } catch {
    return {}
  }
}

/** Asks about each name once, a few at a time. The first goes alone, as the others can use the index that it fetches. */
export async function askEach<Result>(
  names: readonly string[],
  question: (name: string) => Promise<Result>,
): Promise<Map<string, Result>> {
  const waiting = [...new Set(names)]
  const results = new Map<string, Result>()
  const work = async (most: number) => {
    for (let done = 0; done < most; done++) {
      const name = waiting.shift()
      if (name === undefined) return
      results.set(name, await question(name))
    }
  }
  await work(1)
  await Promise.all(Array.from({ length: AT_ONCE }, () => work(waiting.length)))
  return results
}
