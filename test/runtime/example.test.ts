import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, says, script } from '../support/files.ts'
import { lacks, repository } from '../support/machine.ts'
import { node, pathOf, run } from '../support/run.ts'

function example(files = {}) {
  const root = project(files)
  for (const name of ['index.js', 'cli.js', 'by-hand.js'])
    cpSync(join(repository, 'examples/video-poster', name), join(root, name))
  return root
}

test.skipIf(lacks('ffmpeg'))('the example library makes a poster with the real ffmpeg', async () => {
  const root = example()
  await run('ffmpeg', ['-f', 'lavfi', '-i', 'testsrc=duration=0.2:size=32x32', 'film.avi'], root)
  expect((await node(['cli.js', 'film.avi'], root)).stdout).toBe('poster.png')
  expect(readFileSync(join(root, 'poster.png'), 'latin1').slice(1, 4)).toBe('PNG')
})

test("its user sees the message, with the library's variable, and no stack", async () => {
  const root = example({ old: says('ffmpeg version 3.4.8 Copyright (c) 2000-2020 the FFmpeg developers') })
  const { exitCode, stderr } = await node(['cli.js', 'film.avi'], root, { env: { FFMPEG_PATH: join(root, 'old') } })
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^ffmpeg is required.*3\.4\.8.*FFMPEG_PATH[^\n]*$/s)])
})

const banner = (version: string) => says(`ffmpeg version ${version} Copyright (c) 2000-2023\nbuilt with gcc 12.2.0`)

test.each([
  ['a current copy', { 'bin/ffmpeg': banner('6.1.1') }, '6.1.1', '6.1.1'],
  [
    'an old copy ahead of a current one',
    { 'bin/ffmpeg': banner('3.4.8'), 'next/ffmpeg': banner('6.1.1') },
    'rejects',
    '6.1.1',
  ],
  [
    'a broken copy ahead of one',
    { 'bin/ffmpeg': script('exit 127'), 'next/ffmpeg': banner('6.1.1') },
    'rejects',
    '6.1.1',
  ],
  ["a nightly, where the first number is its compiler's", { chosen: banner('N-60000-g1a2b3c4') }, '12.2.0', 'rejects'],
])('by hand and by findProgram: %s', async (_, files, byHand, ours) => {
  const root = example({
    ...files,
    'both.js': `for (const file of ['./by-hand.js', './index.js'])
      console.log(await (await import(file)).findFfmpeg().then(({ version }) => version, () => 'rejects'))`,
  })
  const env = { ...pathOf(root, 'bin', 'next'), ...('chosen' in files && { FFMPEG_PATH: join(root, 'chosen') }) }
  expect((await node(['both.js'], root, { env })).stdout.split('\n')).toEqual([byHand, ours])
})
