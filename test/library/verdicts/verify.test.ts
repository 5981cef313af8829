import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { explainPrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { callsOf, folder, says, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check, cli, pathOf, run } from '../../support/run.ts'
import { answering } from '../identity/replay.ts'

async function judged(key: string, spec: object, root = folder(), env = {}) {
  const { programs, problems } = await check(root, { [key]: spec }, { env })
  return { ...programs[key], code: problems[0]?.code, message: problems[0]?.message }
}

describe('verify', () => {
  test.skipIf(lacks('/usr/bin/git'))(
    'takes no answer from the cache or from files, in a config or a spec',
    async () => {
      const root = folder({ 'package.json': {}, 'node_modules/.keep': '' })
      const started = async (config: object, spec = {}) => {
        const programs = { git: spec, node: { ...spec, command: process.execPath } }
        const { conclusions } = await explainPrograms({ programs, ...config }, { root, env: pathOf(root), argv: [] })
        return conclusions.map(({ taken }) => taken?.runs.some(({ cached }) => !cached))
      }
      await started({})
      expect(await started({})).toEqual([false, false])
      expect(await started({ verify: true })).toEqual([true, true])
      expect(await started({}, { verify: true })).toEqual([true, true])
      expect(await started({ verify: true }, { verify: false })).toEqual([false, false])
    },
  )

  test('still starts no program under version: false', async () => {
    const root = folder({ 'bin/deploy': says('deployed') })
    const { ok } = await judged('deploy', { version: false, verify: true }, root)
    expect([ok, callsOf(join(root, 'bin/deploy'))]).toEqual([true, []])
  })

  test.skipIf(lacks('/usr/bin/python3'))('sees an interpreter that tells its version and runs nothing', async () => {
    const python = (verify: boolean) =>
      judged('python', { command: '/usr/bin/python3', verify }, folder(), { PYTHONHOME: '/gone' })
    expect((await python(false)).ok).toBe(true)
    expect(await python(true)).toMatchObject({
      code: 'not-runnable',
      message: expect.stringContaining('Fatal Python error'),
    })
  })
})

describe.skipIf(lacks('/usr/bin/python3'))("Python's modules", () => {
  const modules = (names: string[], spec = {}, root = folder()) =>
    judged('python', { command: '/usr/bin/python3', has: { modules: names }, ...spec }, root, {
      PYTHONPATH: join(root, 'site'),
    })

  test('are imported under verify alone, and leave no bytecode', async () => {
    const root = folder({
      'site/good.py': "open('ran', 'w')",
      'site/bad.py': "import warnings; warnings.warn('old')\nraise ImportError('libfoo.so.3:\\nno such file')",
      'site/crash.py': 'import os; os.kill(os.getpid(), 9)',
    })
    expect([(await modules(['good', 'bad', 'crash'], {}, root)).ok, existsSync(join(root, 'ran'))]).toEqual([
      true,
      false,
    ])
    const { code, message } = await modules(['good', 'bad', 'crash', 'json'], { verify: true }, root)
    expect([code, existsSync(join(root, 'ran')), readdirSync(join(root, 'site')).length]).toEqual([
      'missing-feature',
      true,
      3,
    ])
    expect(message.split('\n')[0]).toBe(
      'python: its modules include bad, but that does not work: ImportError: libfoo.so.3: no such file, and its modules include crash, but that does not work: it was killed by SIGKILL',
    )
  })

  test.each([
    ['argprase', 'Did you mean "argparse"'],
    ['tensorflwo', 'Did you mean "tensorflow"'],
    ['jsno.tool', 'check how jsno.tool is spelt'],
    ['xml.etre', 'xml is there'],
    ['scikit-learn', 'name its module, sklearn'],
  ])('get no pip command for the slip %s', async (name, words) => {
    const { message } = await modules([name])
    expect([message.includes(words), /pip install|apt install/.test(message)], message).toEqual([true, false])
  })

  test.each([
    ['plain', {}, ` -m pip install ujson`],
    ["o'brien R&D", {}, `/o'\\''brien R&D/bin/python3' -m pip install ujson`],
    ['.venv', { '.venv/pyvenv.cfg': 'home = /usr/bin\nuv = 0.9.0\n' }, 'uv pip install --python '],
    ['.pixi/envs/default', {}, 'pixi add --pypi ujson'],
  ])('are advised for an environment in %s, though a near name is there', async (name, files, words) => {
    const root = folder(files)
    write(root, { [`${name}/bin/python3`]: script('exec /usr/bin/python3 -S "$@"') })
    const { message } = await modules(['ujson'], { command: join(root, name, 'bin/python3') }, root)
    expect([message.includes(words), message.includes('Did you mean')], message).toEqual([true, false])
  })
})

describe('ffmpeg', () => {
  const ffmpeg = (status: number) =>
    script(`echo "$*" >> "$0.calls"
case "$*" in
  -version) echo 'ffmpeg version 7.1' ;;
  *-encoders) printf ' V....D %s\\n' 'libx264  H.264 (codec h264)' 'h264_nvenc  NVENC (codec h264)' 'hevc_vaapi  VAAPI (codec hevc)' ;;
  *) echo '[x @ 0x55a4] Cannot load the driver' >&2; exit ${status} ;;
esac`)
  const spec = { command: './bin/ffmpeg', has: { encoders: ['libx264', 'h264', 'h264_nvenc', 'hevc'] } }

  test('shows hardware as listed and not tried, also behind the name of a codec', async () => {
    const root = folder({ 'bin/ffmpeg': ffmpeg(1), 'programs.config.json': { programs: { ffmpeg: spec } } })
    for (const args of [[], ['why', 'ffmpeg']]) {
      const { exitCode, stdout } = await cli(args, root)
      expect([exitCode, stdout.includes('h264_nvenc, hevc are listed, and not tried')], stdout).toEqual([0, true])
    }
    expect(callsOf(join(root, 'bin/ffmpeg')).join()).not.toContain('-c:v')
  })

  test('encodes a frame on the hardware alone under --verify', async () => {
    const root = folder({ 'bin/ffmpeg': ffmpeg(0), 'programs.config.json': { programs: { ffmpeg: spec } } })
    const { exitCode, stdout } = await cli(['--verify'], root)
    expect([exitCode, stdout.includes('not tried')]).toEqual([0, false])
    const tried = callsOf(join(root, 'bin/ffmpeg')).flatMap((call) => /-c:v (\S+)/.exec(call)?.[1] ?? [])
    expect(tried.sort()).toEqual(['h264_nvenc', 'hevc'])
  })

  test.skipIf(lacks('/usr/bin/ffmpeg'))('the real one takes the name of a codec, as it does itself', async () => {
    const has = { encoders: ['h264', 'mp3', 'vp9'], decoders: ['av1'] }
    expect((await judged('ffmpeg', { command: '/usr/bin/ffmpeg', has, verify: true })).ok).toBe(true)
  })

  test.skipIf(lacks('/usr/bin/ffmpeg') || existsSync('/dev/nvidiactl'))(
    'the real one fails with no GPU, in its own words',
    async () => {
      const has = { encoders: ['h264_nvenc'], filters: ['scale_cuda'] }
      const { code, message } = await judged('ffmpeg', { command: '/usr/bin/ffmpeg', has, verify: true })
      expect([code, message.split('\n')[0]]).toEqual([
        'missing-feature',
        expect.stringMatching(/h264_nvenc, but that does not work: Cannot load libcuda.*scale_cuda, but/),
      ])
    },
  )
})

describe.skipIf(lacks('/usr/bin/convert'))('the real ImageMagick', () => {
  const POLICY = `<policymap>
    <policy domain="coder" rights="none" pattern="{GIF,TI*}" />
    <policy domain="coder" rights="read" pattern="BMP" />
    <policy domain="coder" rights="read|write" pattern="TIFF" />
  </policymap>`

  test.each(['GIF', 'BMP', 'TIFF', 'PNG'])('writes %s under verify only if its policy allows it', async (format) => {
    const root = folder({ 'policy.xml': POLICY })
    const env = { MAGICK_CONFIGURE_PATH: root }
    const { exitCode } = await run('/usr/bin/convert', ['xc:', `${format}:out`], root, { env })
    const spec = { command: '/usr/bin/convert', has: { outputFormats: [format.toLowerCase()] }, verify: true }
    const { ok, message } = await judged('magick', spec, root, env)
    expect(ok).toBe(exitCode === 0)
    if (!ok)
      expect(message).toMatch(new RegExp(`security policy .${format}'.*allow ${format} in ${root}/policy.xml`, 's'))
  })

  test('reads what it may not write, and has formats of mixed case', async () => {
    const root = folder({ 'policy.xml': POLICY })
    const has = { inputFormats: ['BMP'], formats: ['BMP', 'YCbCr', 'ycbcra'] }
    const spec = { command: '/usr/bin/convert', has, verify: true }
    expect((await judged('magick', spec, root, { MAGICK_CONFIGURE_PATH: root })).ok).toBe(true)
  })
})

test("tesseract's scripts are matched as Windows lists them", async () => {
  const list = 'List of available languages in "C:\\tessdata/" (2):\r\neng\r\nscript\\Latin\r'
  const root = folder({ 'bin/tesseract': answering({ '--version': 'tesseract v5.4.0', '--list-langs': list }) })
  const has = { languages: ['eng', 'script/Latin'] }
  expect((await judged('tesseract', { command: './bin/tesseract', has }, root)).ok).toBe(true)
})
