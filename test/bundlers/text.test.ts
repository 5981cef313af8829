import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { app, bundle, outputOf } from '../support/bundlers.ts'
import { folder, readJson, says, write } from '../support/files.ts'
import { cli, cliJson, node, pathOf } from '../support/run.ts'
import { typeErrors } from '../support/typescript.ts'

// biome-ignore lint/suspicious/noTemplateCurlyInString: this is the text under test
const ODD = 'a\'b"c`touch ran`${d}$(touch ran)*/</script>\\\n\u2028é'
const KEYS = [ODD, '__proto__', 'constructor']
const each = (value: unknown) => Object.fromEntries(KEYS.map((key) => [key, value]))

test('odd keys, paths, versions, help and values pass unchanged through the saved file, the module and the types', async () => {
  const config = {
    programs: each({ env: 'TOOL', pattern: '<([^]*)>!' }),
    settings: each({ type: 'string', help: ODD }),
  }
  const root = app({}, { 'programs.config.json': config, [`${ODD}/tool`]: says(`<1${ODD}>!`) })
  const path = join(root, ODD, 'tool')
  await cli(['configure', `TOOL=${path}`, ...KEYS.map((key) => `--${key}=${ODD}`)], root)
  expect(JSON.stringify(readJson(root, 'programs.local.json'))).toBe(
    JSON.stringify({ format: 1, programs: each({ path }), settings: each(ODD) }),
  )

  expect((await bundle(root, 'rollup')).errors).toEqual([])
  const { paths, versions, settings } = JSON.parse((await node(['out/main.js'], root)).stdout)
  expect(JSON.stringify([paths, versions, settings])).toBe(JSON.stringify([each(path), each(`1${ODD}`), each(ODD)]))
  expect([outputOf(root).includes('</script>'), existsSync(join(root, 'ran'))]).toEqual([false, false])

  const uses = KEYS.map(
    (key) => `programs[${JSON.stringify(key)}].path.length, settings[${JSON.stringify(key)}]?.length`,
  )
  write(root, { 'use.ts': `import programs, { settings } from 'virtual:programs'\nexport const all = [${uses}]` })
  expect(await typeErrors(root)).toBe('')
})

test('and through the config that init writes', async () => {
  const names = [ODD.replaceAll('/', ''), '__proto__']
  const root = folder(Object.fromEntries(names.map((name) => [`bin/${name}`, says('version 1.2')])))
  expect((await cli(['init', ...names], root, { env: pathOf(root) })).exitCode).toBe(0)
  expect(Object.entries(readJson(root, 'programs.config.json').programs)).toEqual(names.map((name) => [name, '>=1.2']))
  expect(Object.keys((await cliJson([], root, { env: pathOf(root) })).programs)).toEqual(names)
})
