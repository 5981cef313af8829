import { devNull } from 'node:os'
import { asAsync, wait } from '../../base/task.ts'
import type { FeatureKind } from '../../model/recipe/abilities.ts'
import { firstLine, shortened } from '../../reader/failures.ts'
import { plainText } from '../../reader/text.ts'

export type Right = 'Read' | 'Write'

interface Policy {
  file: string
  domain: string
  rights: string
  pattern: string
}

/** The entries that `-list policy` prints, in order. */
function policiesIn(output: string): Policy[] {
  return output
    .split(/^Path: /m)
    .flatMap((section) =>
      [...section.matchAll(/Policy: (\w+)\n *rights: (.*)\n *pattern: (\S+)/g)].map(
        ([, domain = '', rights = '', pattern = '']) => ({ file: firstLine(section), domain, rights, pattern }),
      ),
    )
}

/** A policy's pattern is a glob, such as `{PS,EPS,PDF}` or `*`. */
function isMatch(name: string, pattern: string): boolean {
  const meanings: Record<string, string> = { '*': '.*', '?': '.', '{': '(?:', ',': '|', '}': ')', '[': '[', ']': ']' }
  return new RegExp(`^(?:${pattern.replace(/[^\w-]/g, (sign) => meanings[sign] ?? `\\${sign}`)})$`).test(name)
}

/** The entry that takes this right from a format or from its module. Of several that match, the last holds. */
function refusalOf(format: string, module: string, right: Right, policies: readonly Policy[]): Policy | undefined {
  return Object.entries({ Coder: format, Module: module })
    .map(([domain, name]) => policies.findLast((policy) => policy.domain === domain && isMatch(name, policy.pattern)))
    .find((policy) => policy && !policy.rights.includes(right))
}

/** A format that policy.xml forbids is still listed. It passes if it has any of these rights that its mode shows. */
export function verifyByPolicy(...wanted: Right[]): NonNullable<FeatureKind['verify']> {
  return asAsync(function* (name, { run, text }) {
    const listed = yield* wait(run(['-list', 'policy']))
    if (listed.exitCode !== 0)
      return { error: `its policy could not be listed: ${listed.cause ?? firstLine(listed.stderr)}` }
    const row = new RegExp(`^ *(${name})\\*? +(?:(\\w+) +)?([r-][w-])[-+] `, 'im').exec(text)
    const [, format = name, module = format, mode = 'rw'] = row ?? []
    const rights = wanted.filter((right) => mode.includes(right.charAt(0).toLowerCase()))
    const policies = policiesIn(plainText(listed.stdout))
    const refusals = rights.map((right) => refusalOf(format, module, right, policies))
    const [refusal] = refusals
    if (!refusal || refusals.includes(undefined)) return null

    // Only a format that is forbidden is used, for the error's own words: others would open a window or a scanner.
    const use = rights[0] === 'Read' ? [`${format}:${devNull}`, 'null:'] : ['xc:', `${format}:${devNull}`]
    const { exitCode, stderr } = yield* wait(run(use))
    if (exitCode === 0) return null
    const said = /^.*(?:security policy|not authorized).*/m.exec(stderr)?.[0].replace(/ @ \w+\/.*/, '')
    return {
      error: shortened(said ?? `its security policy gives ${refusal.pattern} the rights ${refusal.rights}`),
      remedy: `allow ${format} in ${refusal.file}, if you trust the files that it will be given`,
    }
  })
}
