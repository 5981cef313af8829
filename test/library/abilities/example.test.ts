import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { node, viteBuild } from '../../support/run.ts'

test.skipIf(lacks('ffmpeg', 'ffprobe'))('the example video tool builds, and converts a film', async () => {
  const root = project()
  cpSync(join(repository, 'examples/video-tool'), root, {
    recursive: true,
    filter: (path) => !/node_modules$|dist$/.test(path),
  })
  const declarations = () => readFileSync(join(root, 'src/virtual-programs.d.ts'), 'utf8')
  const committed = declarations()
  expect(await viteBuild(root)).toMatchObject({ exitCode: 0 })
  expect((await node(['dist/main.js'], root)).stdout).toMatch(/^Wrote dist.web.mp4 \(h264, aac\) with ffmpeg \d/)
  expect(declarations()).toBe(committed)
})
