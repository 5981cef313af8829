// Writes docs/catalog.md from the recipes. With --print, the page goes to stdout instead.
import { writeFileSync } from 'node:fs'
import { createJiti } from 'jiti'

const jiti = createJiti(import.meta.url, { fsCache: false })
const { CATALOG, FIELDS } = await jiti.import('../packages/core/src/catalog/recipes/index.ts')

const code = (names = []) => names.map((name) => `\`${name}\``).join(' ')

function row({ name, commands = [], windowsCommands = [], keys = [], siblings, types, homeUrl, packages = {} }) {
  const others = [...new Set([...commands, ...windowsCommands, ...keys])].filter((other) => other !== name)
  const { apt, brew, winget, npm } = packages
  const cells = [`[${name}](${homeUrl})`, code(others), code(siblings), Object.keys(types ?? {}).join(', ')]
  return `| ${[...cells, apt, brew, winget, npm].map((cell) => cell ?? '').join(' | ')} |`
}

const sections = Object.entries(FIELDS).map(
  ([field, recipes]) => `## ${field}

| program | other names | same package | types | apt | Homebrew | winget | npm |
| --- | --- | --- | --- | --- | --- | --- | --- |
${recipes.map(row).join('\n')}
`,
)

const page = `# The catalog

<!-- Written by \`node scripts/catalog-table.js\`. Change the recipes, and not this page. -->

These ${CATALOG.length} programs have a recipe. Any other works too: [Versions](versions.md) says how it is asked, how to
write a recipe, and how these were checked.

A key may be the program or any of its other names, and finds a copy under any of its commands. A command of the same
package is asked in the same way, and is found under its own name only. The first type is the main one.

${sections.join('\n')}`

if (process.argv.includes('--print')) process.stdout.write(page)
else writeFileSync(new URL('../docs/catalog.md', import.meta.url), page)
