import { join } from 'node:path'
import { loadProject } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, link, project } from '../../support/files.ts'
import { node } from '../../support/run.ts'

test.each(['js', 'ts'])(
  'what a .%s config imports is among its files, and is read afresh when it changes',
  async (ending) => {
    const root = project({
      [`programs.config.${ending}`]: `// import './unused.js'\nimport programs from './one.js'\nexport default { programs }`,
      'one.js': `import { a } from './two.mjs'\nimport b from './three.cjs'\nexport default { a, b }`,
      'two.mjs': `export const a = await '1'`,
      'three.cjs': `module.exports = require('./four.json')[0]`,
      'four.json': '["1"]',
      'main.js': `import { writeFileSync } from 'node:fs'
      import { loadProject } from 'unplugin-programs/core'
      const show = async () => console.log(Object.values((await loadProject()).config.programs).join())
      await show()
      writeFileSync('two.mjs', 'export const a = await "22"')
      await show()
      writeFileSync('four.json', '["33"]')
      await show()
      console.log((await loadProject()).files.filter((file) => !/programs\\.\\w+\\.\\w+$|package\\.json$/.test(file)).sort().join())`,
    })
    const imported = ['four.json', 'one.js', 'three.cjs', 'two.mjs'].map((name) => join(root, name))
    expect((await node(['main.js'], root)).all.split('\n')).toEqual(['1,1', '22,1', '22,33', imported.join()])
  },
)

test('the files are told as they become known, so a broken one can be watched', async () => {
  const from = folder({ 'programs.config.json': { extends: './base.json' }, 'base.json': '{' })
  const files: string[] = []
  await expect(loadProject({ from, onFile: (file) => files.push(file) })).rejects.toThrow('base.json:1')
  expect(files).toContain(join(from, 'base.json'))
})

test.each([
  ['package.json/programs.json', 'a part of its path is a file'],
  ['loop/programs.js', 'its symlinks lead round in a circle'],
  ['folder.js', 'folder.js'],
  [undefined, 'programs.config.json cannot be reached'],
])('the config %s is a ConfigError', async (config, cause) => {
  const from = folder({ 'package.json': {}, 'folder.js/file': '' })
  for (const name of ['loop', 'programs.config.json']) link(name, join(from, name))
  await expect(loadProject({ from, options: { config } })).rejects.toMatchObject({
    name: 'ConfigError',
    message: expect.stringContaining(cause),
  })
})
