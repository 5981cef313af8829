import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { project } from '../support/files.ts'
import { lacks, realProgram, repository } from '../support/machine.ts'
import { node, run, viteBuild } from '../support/run.ts'

function app(options: string) {
  return project({
    'vite.config.ts': `import programs from 'unplugin-programs/vite'
      export default { build: { ssr: 'src/main.ts' }, plugins: [programs(${options})] }`,
    'src/main.ts': `import { execFileSync } from 'node:child_process'
      import programs from 'virtual:programs'
      execFileSync(programs.ffmpeg.path, ['-v', 'error', '-f', 'lavfi', '-i', 'sine=d=1:r=8000', '-bitexact', 'tone.wav'])
      execFileSync(programs.pandoc.path, ['-o', 'page.html'], { input: '# Tone\\n\\nIt lasts *one* second.' })
      console.log(programs.ffmpeg.path)`,
  })
}

describe.skipIf(lacks('ffmpeg', 'pandoc'))(`a Vite build against the real ffmpeg and pandoc`, () => {
  test('gives a bundle that runs them by their absolute paths', async () => {
    const root = app(`{ programs: { ffmpeg: '>=5', pandoc: '[2.11,4)' } }`)
    expect(await viteBuild(root)).toMatchObject({ exitCode: 0, stderr: '' })

    const { stdout } = await node(['dist/main.js'], root, { env: { PATH: '' } })
    expect(stdout).toBe(realProgram('ffmpeg'))
    const wave = readFileSync(join(root, 'tone.wav'))
    expect([wave.toString('latin1', 8, 12), wave.readUInt32LE(24), wave.length]).toEqual(['WAVE', 8000, 44 + 8000 * 2])
    expect(readFileSync(join(root, 'page.html'), 'utf8')).toBe(
      '<h1 id="tone">Tone</h1>\n<p>It lasts <em>one</em> second.</p>\n',
    )
  })

  test('fails with every problem at once, and the way to mend each', async () => {
    const root = app(
      `{ programs: { ffmpeg: '>=99', pandoc: { version: '[1,2)', hint: 'See the wiki.' }, 'no-such': '*' } }`,
    )
    const { exitCode, stderr } = await viteBuild(root)
    expect(exitCode).toBe(1)
    expect(stderr).toContain('3 requirements are not met.')
    expect(stderr).toMatch(
      new RegExp(`needed: +>=99\\n +tried: +${realProgram('ffmpeg')}: version \\d\\S* does not satisfy >=99`),
    )
    for (const part of [
      'install:',
      'PROGRAMS_FFMPEG=',
      '[1,2)',
      'See the wiki.',
      'no-such: not found',
      'PROGRAMS_NO_SUCH=',
    ]) {
      expect(stderr).toContain(part)
    }
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(existsSync(join(root, 'dist'))).toBe(false)
  })

  test("warns once under onFail: 'warn', and uses what it found", async () => {
    const root = app(`{ onFail: 'warn', programs: { ffmpeg: '>=99', pandoc: '*' } }`)
    const { exitCode, all } = await viteBuild(root)
    expect([exitCode, all.match(/needed: +>=99/g)?.length]).toEqual([0, 1])
    expect((await node(['dist/main.js'], root)).stdout).toBe(realProgram('ffmpeg'))
  })
})

describe('the example app', () => {
  const example = join(repository, 'examples/project-report')
  const start = async (env = {}) => {
    await run('npm', ['start'], example, { env })
    return (await node(['dist/main.js', project({ 'package.json': { name: 'demo', version: '1.2.3' } })], example))
      .stdout
  }

  test('needs only npm', async () => {
    const report = await start({ PROGRAMS_GIT: 'none', PROGRAMS_PANDOC: 'none' })
    expect(report).toMatch(/# demo@1\.2\.3.*would publish 1 files.*Install git.*Install pandoc/s)
  })

  test.skipIf(lacks('git', 'pandoc'))('does more with git and pandoc', async () => {
    expect(await start()).toMatch(/no git history.*pandoc \S+ wrote/s)
    expect(readFileSync(join(example, 'dist/report.html'), 'utf8')).toMatch(/<h1[^>]*>demo@1\.2\.3/)
  })
})
