// Writes docs/catalog.md from the recipes. With --print, the page goes to stdout instead.
import { writeFileSync } from 'node:fs'
import { createJiti } from 'jiti'

const jiti = createJiti(import.meta.url)
const { CATALOG, FIELDS } = await jiti.import('../packages/core/src/catalog/recipes/index.ts')

const MANAGERS = 'conda apt dnf pacman apk nix snap brew xcode winget scoop choco npm pipx cargo gem'.split(' ')

const code = (names = []) => names.map((name) => `\`${name}\``).join(' ')

/** Each name once, with the managers that know the package by it. */
function describePackages(packages = {}) {
  const managers = ['conda', 'apt', 'debian12', 'ubuntu', ...MANAGERS.slice(2)].filter((manager) => manager in packages)
  return [...new Set(managers.map((manager) => packages[manager]))]
    .map((name) => {
      const using = managers.filter((manager) => packages[manager] === name).join(', ')
      return name === true ? using : `${name === false ? 'none' : code([name])} (${using})`
    })
    .join('; ')
}

function row({ name, commands = [], windowsCommands = [], keys = [], siblings, types, homeUrl, packages }) {
  const others = [...new Set([...commands, ...windowsCommands, ...keys])].filter((other) => other !== name)
  const cells = [`[${name}](${homeUrl})`, code(others), code(siblings), Object.keys(types ?? {}).join(', ')]
  return `| ${[...cells, describePackages(packages)].join(' | ')} |`
}

const sections = Object.entries(FIELDS).map(
  ([field, recipes]) => `## ${field}

| program | other names | same package | types | packages |
| --- | --- | --- | --- | --- |
${recipes.map(row).join('\n')}
`,
)

const counts = MANAGERS.map((manager) => CATALOG.filter(({ packages }) => packages?.[manager]).length)

const page = `# The catalog

<!-- Written by \`node scripts/catalog-table.js\`. Change the recipes, and not this page. -->

These ${CATALOG.length} programs have a recipe. Any other works too: [Versions](versions.md) says how it is asked.
[Recipes](recipes.md) says how to write one, and how these were checked.

A key may be the program or any of its other names, and finds a copy under any of its commands. A command of the same
package is asked in the same way, and is found under its own name only. The first type is the main one.

This many recipes name a package for each manager:

| ${MANAGERS.join(' | ')} |
|${' --- |'.repeat(MANAGERS.length)}
| ${counts.join(' | ')} |

${sections.join('\n')}`

if (process.argv.includes('--print')) process.stdout.write(page)
else writeFileSync(new URL('../docs/catalog.md', import.meta.url), page)
