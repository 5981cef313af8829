import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, folder, script } from '../../support/files.ts'
import { lacks, realProgram, userEnv } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

async function judged(key: string, spec: object, root = folder(), config = {}) {
  const { programs, problems } = await check(root, { [key]: spec }, config)
  return { ...programs[key], code: problems[0]?.code, message: problems[0]?.message }
}

describe.each([
  ['ffmpeg', 'encoders', ['libx264', 'aac', 'srt'], ['libx26', 'Video', '=']],
  ['ffmpeg', 'decoders', ['h264', 'png'], ['libx264']],
  ['ffmpeg', 'muxers', ['mp4', 'webm', 'alsa'], ['3dostr', 'Muxing']],
  ['ffprobe', 'demuxers', ['mp4', 'webm', 'matroska'], ['adts']],
  ['ffmpeg', 'filters', ['drawtext', 'scale', 'color', 'concat'], ['draw', 'Timeline']],
  ['ffmpeg', 'protocols', ['https', 'file'], ['Input', 'htt']],
  ['tesseract', 'languages', ['eng'], ['en', 'List', 'xyz']],
  ['identify', 'formats', ['png', 'JPEG', 'raf'], ['See', 'PN', 'Format']],
  ['identify', 'outputFormats', ['png', 'brf'], ['raf']],
  ['identify', 'inputFormats', ['png', 'raf'], ['brf']],
  ['pandoc', 'inputFormats', ['markdown', 'docx'], ['pptx3', 'beamer']],
  ['pandoc', 'outputFormats', ['beamer', 'html5'], ['csv']],
  ['gs', 'devices', ['pdfwrite', 'png16m'], ['pdfwrit', 'Search', 'PDF']],
  ['dot', 'formats', ['svg', 'xdot1.4'], ['sv', 'Use', '?']],
  ['curl', 'protocols', ['https', 'HTTP'], ['SSL', 'htt']],
  ['curl', 'features', ['SSL', 'http2'], ['https', 'HTTP']],
  ['php', 'extensions', ['json', 'core', 'opcache'], ['PHP', 'Modules', 'Zend']],
])("the real %s's %s", (key, kind, present, absent) => {
  test.skipIf(lacks(key))('are matched by their whole names', async () => {
    const command = realProgram(key)
    expect(await judged(key, { command, has: { [kind]: present } })).toMatchObject({ ok: true, code: undefined })
    const failed = await judged(key, { command, has: { [kind]: [...present, ...absent] } })
    expect(failed).toMatchObject({ installed: true, ok: false, code: 'missing-feature' })
    expect(failed.message.split('\n')[0]).toBe(`${key}: its ${kind} lack ${absent.join(', ')}`)
  })
})

test.skipIf(lacks('ffmpeg'))('a failure suggests a near name', async () => {
  expect((await judged('ffmpeg', { has: { encoders: 'libopsu' } })).message).toContain('Did you mean "libopus"')
})

test.skipIf(lacks('/usr/bin/tesseract', '/etc/debian_version'))('a failure names the language pack', async () => {
  const { message } = await judged('tesseract', { has: { languages: ['chi_tra'] } })
  expect(message).toContain('apt install tesseract-ocr-chi-tra')
})

test.skipIf(lacks('rustc'))("Rust's targets are those that are installed", async () => {
  const root = folder()
  const host = /^host: (.*)/m.exec((await run('rustc', ['-vV'], root)).stdout)[1]
  const env = { ...userEnv, PATH: `${dirname(realProgram('rustc'))}:/usr/bin` }
  expect((await judged('rustc', { has: { targets: [host] } }, root, { env })).ok).toBe(true)
  const { message } = await judged('cargo', { has: { targets: ['sparcv9-sun-solaris'] } }, root, { env })
  expect(message).toContain('rustup target add sparcv9-sun-solaris')
})

describe.skipIf(lacks('/usr/bin/python3'))("Python's modules", () => {
  const modules = (names: string[], root = folder()) =>
    judged('python', { command: '/usr/bin/python3', has: { modules: names } }, root, {
      env: { PYTHONPATH: join(root, 'site') },
    })

  test('are found without being imported, nor their parents', async () => {
    const trap = "open('ran', 'w')"
    const root = folder({
      'site/one.py': trap,
      'site/pkg/__init__.py': trap,
      'site/pkg/sub.py': trap,
      'site/ns/deep/x.py': trap,
    })
    const { ok } = await modules(
      ['one', 'pkg.sub', 'ns.deep.x', 'json', 'os.path', 'sys', 'xml.etree.ElementTree'],
      root,
    )
    expect([ok, existsSync(join(root, 'ran'))]).toEqual([true, false])
  })

  test('do not include a folder of the project, what an uninstall left, or a child that is not there', async () => {
    const root = folder({ 'assets/a.txt': '', 'site/gone/__pycache__/x.pyc': '' })
    const { message } = await modules(['assets', 'gone', 'json.os', 'sys.nope'], root)
    expect(message).toContain('its modules lack assets, gone, json.os, sys.nope')
  })

  test('come with the pip command, and a near name', async () => {
    const { message } = await modules(['cv2', 'argprase'])
    expect(message).toContain('/usr/bin/python3 -m pip install opencv-python')
    expect(message.match(/Did you mean.*/g)).toEqual(['Did you mean "argparse" for "argprase"?'])
  })

  test('have names that are never run as code, nor put into a command', async () => {
    const root = folder()
    const { code, message } = await modules(["os;open('ran','w')", "');open('ran','w');('", '-V'], root)
    expect([code, existsSync(join(root, 'ran')), message.includes('pip install')]).toEqual([
      'missing-feature',
      false,
      false,
    ])
  })
})

const ffmpeg = (version: string, encoders: string[]) =>
  script(`echo "$*" >> "$0.calls"
case "$*" in
  -version) echo 'ffmpeg version ${version}' ;;
  *-encoders) printf ' V..... = Video\\n ------\\n'; ${encoders.map((name) => `echo ' V....D ${name}  text';`).join(' ')} ;;
  *) echo 'cannot list' >&2; exit 1 ;;
esac`)
const needsX264 = { version: '>=99', dirs: ['a', 'b', 'c'], has: { encoders: ['libx264'] } }

test('a copy that lacks a feature is passed over, and one that is too old is not asked for its lists', async () => {
  const root = folder({
    'a/ffmpeg': ffmpeg('4.0', ['libx264']),
    'b/ffmpeg': ffmpeg('99.0', ['libx264rgb']),
    'c/ffmpeg': ffmpeg('99.1', ['libx264']),
  })
  expect(await judged('ffmpeg', needsX264, root)).toMatchObject({ ok: true, path: join(root, 'c/ffmpeg') })
  expect(callsOf(join(root, 'a/ffmpeg'))).toEqual(['-version'])
})

test('if none has all, the copy of the right version is the one reported', async () => {
  const root = folder({ 'a/ffmpeg': ffmpeg('4.0', ['libx264']), 'b/ffmpeg': ffmpeg('99.0', ['mpeg4']) })
  expect(await judged('ffmpeg', needsX264, root)).toMatchObject({ code: 'missing-feature', version: '99.0' })
})

test('a list that cannot be had is no pass', async () => {
  const root = folder({ 'a/ffmpeg': ffmpeg('99.0', []) })
  const { code, message } = await judged('ffmpeg', { ...needsX264, has: { filters: ['scale'] } }, root)
  expect([code, message.split('\n')[0]]).toEqual([
    'missing-feature',
    'ffmpeg: its filters could not be listed: it exited with status 1: cannot list',
  ])
})

test.skipIf(lacks('ffmpeg'))("a user's recipe adds a kind, and the built-in ones stay", async () => {
  const recipes = [
    {
      name: 'ffmpeg',
      has: { bsfs: { args: ['-hide_banner', '-bsfs'], pattern: '^(\\w+)$', install: 'build it with {name}' } },
    },
  ]
  const has = { bsfs: ['h264_mp4toannexb'], encoders: ['aac'] }
  expect(await judged('ffmpeg', { version: '>=4', has }, folder(), { recipes })).toMatchObject({ ok: true })
  expect((await judged('ffmpeg', { has: { bsfs: ['nope'] } }, folder(), { recipes })).message).toContain(
    'build it with nope',
  )
})
