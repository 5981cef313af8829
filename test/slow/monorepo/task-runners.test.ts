import { readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, link, says, script, write } from '../../support/files.ts'
import { lacks, realProgram, repository } from '../../support/machine.ts'
import { run } from '../../support/run.ts'
import { INSTALLING, tarball } from '../../support/tarball.ts'

const runners = join(repository, 'node_modules/.cache/task-runners/node_modules')
const guide = readFileSync(join(repository, 'docs/monorepos.md'), 'utf8')
const blockFor = (name: string) => new RegExp(`^// ${name}\\n(.*?)^\`\`\``, 'ms').exec(guide)[1]
const commandFor = (name: string) => new RegExp(`scripts.build=(programs exec -r ${name} .*)'`).exec(guide)[1]

const OFFLINE = {
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  NX_ISOLATE_PLUGINS: 'false',
  npm_config_update_notifier: 'false',
}

/** A workspace whose one build writes down which `generator` it got, and notes outside the workspace that it ran. */
async function installedWorkspace() {
  const machine = folder({ 'bin/encoder': says('encoder 6.1'), 'opt/generator': says('generator 3.1'), runs: '' })
  const root = folder({
    'package.json': { name: 'acme', private: true, packageManager: 'npm@10.0.0', workspaces: ['packages/*'] },
    '.gitignore': 'node_modules\ndist\n.turbo\n.nx\n.venv\nprograms.local.json\n',
    'turbo.json': blockFor('turbo.json'),
    'nx.json': blockFor('nx.json'),
    'mise.toml': '[tools]\nencoder = "6.1"\n',
    'packages/api/package.json': {
      name: 'api',
      programs: { generator: '>=3' },
      scripts: {
        build: `mkdir -p dist && echo $(generator) $PROGRAMS_GENERATOR > dist/out && echo >> ${machine}/runs`,
      },
    },
    'packages/video/package.json': { name: 'video', programs: { encoder: { pinned: true } } },
  })
  const installed = await run('npm', ['install', '--save-dev', tarball()], root, { env: INSTALLING })
  expect(installed.exitCode, installed.all).toBe(0)
  for (const name of ['turbo', 'nx']) link(join(runners, name), join(root, 'node_modules', name))
  const folders = [
    join(root, 'node_modules/.bin'),
    join(runners, '.bin'),
    join(machine, 'bin'),
    dirname(process.execPath),
  ]
  const env = {
    ...INSTALLING,
    ...OFFLINE,
    PATH: `${folders.join(':')}:/usr/bin:/bin`,
    TMPDIR: folder(),
    HOME: folder(),
  }
  const shell = (line: string, more = {}) => run('/bin/sh', ['-c', line], root, { env: { ...env, ...more } })
  await shell('git init -q .')
  return { root, machine, shell }
}

test.skipIf(lacks(join(runners, 'nx'), 'git', 'python3'))(
  'in an installed monorepo, what was checked is what runs',
  async () => {
    const { root, machine, shell } = await installedWorkspace()
    const fails = async (line: string, message: RegExp) =>
      expect(await shell(line)).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(message) })
    const passes = async (line: string, more = {}) => {
      const { exitCode, all, stdout } = await shell(line, more)
      expect(exitCode, all).toBe(0)
      return stdout
    }

    // The root's check knows what its packages need.
    await fails('programs check -r', /generator: not found\n {2}packages: packages\/api/)

    // A script gets the copy that was chosen.
    await passes(`cd packages/api && programs configure PROGRAMS_GENERATOR=${machine}/opt/generator`)
    expect(await passes('cd packages/api && programs exec sh -c generator')).toBe('generator 3.1')

    // A pin is followed when it changes.
    write(root, { 'mise.toml': '[tools]\nencoder = "7.1"\n' })
    await fails('programs check -r', /encoder: version 6\.1 .*mise\.toml:2/s)
    write(machine, { 'bin/encoder': says('encoder 7.1') })

    // The project's environment and its wrapper are found.
    await passes(`${realProgram('python3')} -m venv --without-pip .venv`)
    const site = await passes(`.venv/bin/python -c "import site; print(site.getsitepackages()[0])"`)
    write(site, { 'only_here.py': '' })
    write(root, {
      '.venv/bin/linter': says('linter 0.8.0'),
      'packages/tools/package.json': {
        name: 'tools',
        programs: { linter: '*', gradlew: '8', python: { has: { modules: ['only_here'] } } },
      },
      'packages/tools/gradlew': script('exit 1'),
      'packages/tools/gradle/wrapper/gradle-wrapper.properties':
        'distributionUrl=https\\://example.test/gradle-8.10-bin.zip\n',
    })
    expect(await passes(`programs exec -r sh -c 'linter && python -c "import only_here"'`)).toBe('linter 0.8.0')

    // A task runner's cache follows the programs, and an override arrives.
    for (const name of ['turbo', 'nx']) {
      const build = async (more = {}) => {
        write(machine, { runs: '' })
        rmSync(join(root, 'packages/api/dist'), { recursive: true, force: true })
        await passes(commandFor(name), more)
        const ran = readFileSync(join(machine, 'runs'), 'utf8') !== ''
        return `${name} ${ran ? 'ran' : 'hit'}: ${readFileSync(join(root, 'packages/api/dist/out'), 'utf8').trim()}`
      }
      const other = join(machine, 'other/generator')
      write(machine, { 'opt/generator': says('generator 3.1'), 'other/generator': says('generator 4.0') })
      expect([await build(), await build()]).toEqual([`${name} ran: generator 3.1`, `${name} hit: generator 3.1`])
      write(machine, { 'opt/generator': says('generator 3.2') })
      expect(await build()).toBe(`${name} ran: generator 3.2`)
      expect(await build({ PROGRAMS_GENERATOR: other })).toBe(`${name} ran: generator 4.0 ${other}`)
      write(machine, { 'opt/generator': says('generator 2.0') })
      await fails(commandFor(name), /generator: version 2\.0 does not satisfy >=3/)
    }
  },
  240_000,
)
