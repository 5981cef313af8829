import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, write } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { cli, run } from '../../support/run.ts'
import { INSTALLING, tarball } from '../../support/tarball.ts'

const readme = readFileSync(join(repository, 'README.md'), 'utf8')
const blocks = [...readme.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }))
const failure = blocks.findIndex(({ language }) => language === 'text')

test.skipIf(lacks('git'))("the README's example runs as it stands", { timeout: 240_000 }, async () => {
  const root = folder()
  copyFileSync(tarball(), join(root, /\S+\.tgz/.exec(readme)[0]))
  let printed = ''
  for (const { language, code } of blocks.slice(0, failure)) {
    if (language !== 'sh') write(root, { [/^\/\/ (\S+)/.exec(code)[1]]: code })
    else {
      const { exitCode, all } = await run('/bin/sh', ['-ec', code], root, { env: INSTALLING, input: '' })
      expect(exitCode, all).toBe(0)
      printed = all
    }
  }
  expect(printed).toMatch(/^git version \d/m)

  const installed = join(root, 'node_modules/unplugin-programs')
  const linked = [...readFileSync(join(installed, 'README.md'), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)]
  expect(linked.length).toBeGreaterThan(10)
  expect(linked.map(([, file]) => file).filter((file) => !existsSync(join(installed, file)))).toEqual([])
})

const onDebian12 = !lacks('/etc/debian_version') && readFileSync('/etc/debian_version', 'utf8').startsWith('12.')

test.skipIf(!onDebian12 || lacks('/usr/bin/git', '/usr/bin/ffmpeg') || !lacks('lilypond'))(
  "the README's failure is the one that is printed",
  async () => {
    const [command, ...shown] = blocks[failure].code.trimEnd().split('\n')
    const args = command.replaceAll("'", '').split(' ').slice(3)
    const env = { PATH: '/usr/local/bin:/usr/bin:/bin', HOME: undefined }
    const { exitCode, stdout, stderr } = await cli(args, folder(), { env })
    // Debian's updates move a version's last number, and root needs no sudo.
    const general = (text: string) => text.replace(/(?<=\d\.\d+\.)\d+|sudo /g, '').split(/\s+/)
    expect([exitCode, general(`${stdout}\n${stderr}`)]).toEqual([1, general(shown.join('\n'))])
  },
)
