import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { link, project, write } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { bin, cli, run } from '../../support/run.ts'

const page = (name: string) => readFileSync(join(repository, name), 'utf8')
const PAGES = ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)]
// The frameworks' page is followed by their own tests.
const WITH_EXAMPLES = PAGES.filter((name) => /^docs.(?!frameworks)/.test(name) && /^```sh$/m.test(page(name)))
const tools = join(repository, 'test/node_modules')

const compiles = (module: string, name: string, config: string) =>
  `node -e "import('./${config}').then(async (config) => (await import('${module}')).${name}(config.default, () => {}))"`
const BUILDS = {
  'vite.config.js': `${tools}/.bin/vite build`,
  'rollup.config.js': `${tools}/.bin/rollup -c`,
  'rolldown.config.js': `${tools}/.bin/rolldown -c`,
  'webpack.config.cjs': compiles('webpack', 'default', 'webpack.config.cjs'),
  'rspack.config.js': compiles('@rspack/core', 'rspack', 'rspack.config.js'),
  'esbuild.build.js': 'node esbuild.build.js',
  'bun.build.js': `${tools}/.bin/bun bun.build.js`,
}

/** Follows a page from top to bottom: a block that starts with a file's name is saved, and a shell block is run. */
async function follow(name: string) {
  const root = project()
  link(join(repository, 'packages/find'), join(root, 'node_modules/@unplugin-programs/find'))
  link(bin, join(root, 'node_modules/.bin/programs'))
  link(join(tools, 'vite/bin/vite.js'), join(root, 'node_modules/.bin/vite'))
  link(join(tools, 'typescript/bin/tsc'), join(root, 'node_modules/.bin/tsc'))
  const shell = async (commands: string) => {
    const { exitCode, all } = await run('/bin/sh', ['-ec', commands], root, { input: '' })
    expect(exitCode, `${commands}\n${all}`).toBe(0)
    return all
  }
  let followed = 0
  for (const [, language, code] of page(name).matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    const file = /^(?:\/\/|;) (\S+\.\w+)\n/.exec(code)?.[1]
    if (file?.startsWith('programs.config.')) {
      for (const other of readdirSync(root).filter((each) => each.startsWith('programs.config.')))
        rmSync(join(root, other))
    }
    if (file) write(root, { [file]: code })
    if (file?.startsWith('programs.')) expect(await cli([], root)).toMatchObject({ exitCode: 0 })
    if (BUILDS[file])
      expect(
        await shell(`rm -rf dist; ${BUILDS[file]}; echo {} > dist/package.json; node --no-warnings dist/main.js`),
      ).toMatch(/\/git$/)
    // The measurement installs a Debian system of its own.
    if (language === 'sh' && !code.includes('scripts/measure')) await shell(code)
    if (file || language === 'sh') followed++
  }
  return followed
}

test.skipIf(lacks('git', 'curl', 'ffmpeg', 'openssl', 'redis-server', '/usr/include/expat.h')).each(WITH_EXAMPLES)(
  'the examples of %s run',
  async (name) => {
    expect(await follow(name)).toBeGreaterThan(0)
  },
)

test('the table of ranges is true', () => {
  const rows = [...page('docs/ranges.md').matchAll(/^\| `([^`]*\d[^`]*)` \| (`\d.*`) \| (`\d.*`) \|$/gm)]
  expect(rows.length).toBeGreaterThan(4)
  for (const [, range, ...columns] of rows) {
    const answers = columns.map((column) => [
      ...new Set(column.match(/[^` ]+/g).map((version) => versionMatchesRange(version, range))),
    ])
    expect(answers, range).toEqual([[true], [false]])
  }
})

test.each(PAGES)('the links of %s lead somewhere', (name) => {
  const anchors = (text: string) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...page(name).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(name), file) : name
    return !existsSync(join(repository, target)) || (anchor && !anchors(page(target)).includes(anchor))
  })
  expect(broken.map(([text]) => text)).toEqual([])
})
