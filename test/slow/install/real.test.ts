import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { execa } from 'execa'
import { expect, onTestFinished, test } from 'vitest'
import { lacksPackages } from '../../support/debian.ts'
import { folder, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli, cliJson, run } from '../../support/run.ts'

const alone = async (path: string, ...args: string[]) => (await execa(path, args, { env: {}, extendEnv: false })).stdout

test.skipIf(lacks('micromamba', 'git'))(
  'micromamba installs a native program and a script, which run with no environment',
  async () => {
    const root = join(folder(), 'my app')
    const declare = (jq: string) => write(root, { 'programs.config.json': { programs: { jq, exiftool: '>=13' } } })
    declare('~1.7')
    await run('git', ['init'], root)
    const { programs, steps } = await cliJson(['install', '--yes', '--with', 'micromamba'], root)
    expect(await alone(programs.jq.path, '--version')).toBe(`jq-${steps[0].versions.jq}`)
    expect(await alone(programs.exiftool.path, '-ver')).toBe(steps[0].versions.exiftool)
    expect(readdirSync(join(root, '.programs/bin'))).toEqual(['exiftool', 'jq'])
    expect((await run('git', ['status', '--porcelain'], root)).stdout).not.toContain('.programs')

    declare('~1.8')
    const { exitCode, all } = await cli(['install', '--yes'], root)
    expect(exitCode, all).toBe(0)
    expect(await alone(programs.jq.path, '--version')).toMatch(/^jq-1\.8/)
    expect(await alone(programs.exiftool.path, '-ver')).toBe(steps[0].versions.exiftool)
    const envs = join(root, '.programs/envs')
    expect(readdirSync(envs).filter((name) => existsSync(join(envs, name, 'bin/jq')))).toHaveLength(1)
  },
)

test.skipIf(process.getuid?.() !== 0 || lacks('apt-get') || !lacksPackages('hello'))(
  'apt installs a version in range, and no other',
  async () => {
    onTestFinished(async () => {
      await run('apt-get', ['purge', '-y', '-o', 'DPkg::Lock::Timeout=120', 'hello'], '/')
      await run('sh', ['-c', 'rm -f /var/cache/apt/archives/hello_*.deb'], '/')
    })
    const root = folder({
      'programs.config.json': { programs: { hello: '>=2' }, recipes: [{ name: 'hello', packages: { apt: 'hello' } }] },
    })
    const refused = await cliJson(['install', 'hello@>=99', '--yes'], root)
    expect([refused.ok, existsSync('/usr/bin/hello')]).toEqual([false, false])

    const { programs, steps } = await cliJson(['install', '--yes'], root)
    expect(steps.at(-1)).toMatchObject({ installer: 'apt', root: true, ok: true })
    expect(programs.hello).toMatchObject({ ok: true, path: '/usr/bin/hello', version: steps.at(-1).versions.hello })
  },
)
