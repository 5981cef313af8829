import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { callsOf, script } from '../../support/files.ts'
import { answering, checkFake } from './replay.ts'

const GENERAL = ['--version', '-V', '--help']

test.each([
  ['--version', 1],
  ['-V', 2],
  ['--help', 3],
])('an unknown program that answers %s is asked no further', async (flag, asked) => {
  const { version, path } = await checkFake('tool', answering({ [flag]: 'tool 1.2.3' }))
  expect(version).toBe('1.2.3')
  expect(callsOf(path)).toEqual(GENERAL.slice(0, asked))
})

describe('a flag or subcommand in the usage text', () => {
  test.each([
    ['-v', '  -v    print the version and exit'],
    ['-v', '  -v, --vers\tShow version information'],
    ['-v', '\t-v\tversion'],
    ['-x', '  -x: Print the version number.'],
    ['-version', '  -version\n    \tPrint version and quit'],
    ['-version', 'usage: tool [-help] [-version] file'],
    ['version', 'Available Commands:\n  build    Build it\n  version  Print the version number of tool'],
    ['version', 'Commands:\n  tool version   show version'],
    ['version', 'Commands:\n  version,-v    show tool and tool-core versions'],
    ['version', 'tool commands:\n  tool version     # Display installed tool...'],
    ['/version', '  /version   Displays the version.'],
  ])('%s is asked after %j', async (flag, usage) => {
    const { version } = await checkFake('tool', answering({ '--help': `Usage: tool\n${usage}`, [flag]: '1.2.3' }))
    expect(version).toBe('1.2.3')
  })

  test.each([
    '  -v    verbose',
    '  -v version   build for this version',
    '  -v VERSION',
    '  -t <version>  print the version given',
    'usage: tool [-v version] file',
    '  version   Bump the version',
    '  version   Show the version of a package',
    '  version   Show or set the project version',
    '  -r   print the schema version',
    '  -pcreversion   Display PCRE2 version information',
    '  upgrade   Get the latest version',
    '  version   List versions',
    '  tool version     # Display installed plugins...',
    'Commands: build, version',
  ])('nothing more is asked after %j', async (usage) => {
    const { path, version, ok } = await checkFake('tool', answering({ '--help': `Usage: tool\n${usage}` }))
    expect({ version, ok }).toEqual({ version: null, ok: true })
    expect(callsOf(path)).toEqual(GENERAL)
  })

  test('-V is left out when the program has said that it means something else', async () => {
    const usage = { stderr: 'Use: tool [OPTIONS]\n -v  show version information\n -V  increase verbosity\n', exit: 5 }
    const { path, version } = await checkFake('tool', answering({ '*': usage, '-v': 'tool 1.12' }))
    expect(version).toBe('1.12')
    expect(callsOf(path)).toEqual(['--version', '--help', '-v'])
  })
})

test('a program that tells no version fails only under a range', async () => {
  const silent = answering({ '*': 'ready' })
  expect(await checkFake('tool', silent)).toMatchObject({ installed: true, ok: true, version: null })
  const bounded = await checkFake('tool', silent, { version: '>=1' })
  expect(bounded).toMatchObject({ installed: true, ok: false, code: 'version-unknown' })
  expect(bounded.message).toContain('allowUnknownVersion')
})

test('a build that says it has no release number is asked once', async () => {
  const { path, version } = await checkFake('tool', answering({ '*': 'tool version N-1234-gabcdef0' }))
  expect(version).toBeNull()
  expect(callsOf(path)).toHaveLength(1)
})

test('a program that crashes only after objecting to the question does run', async () => {
  const result = await checkFake('tool', script('echo "tool: illegal option -- $1" >&2; kill -SEGV $$'))
  expect(result).toMatchObject({ ok: true, version: null, code: undefined })
})

test("a recipe's flag that an older release refuses is followed by the general questions", async () => {
  const { path, version } = await checkFake('hugo', answering({ '--version': 'hugo v0.9.1' }))
  expect(version).toBe('0.9.1')
  expect(callsOf(path)).toEqual(['version', '--version'])
})

test('a program that cannot run is asked once, and its error is quoted', async () => {
  const stderr = 'tool: error while loading shared libraries: libz.so.9\n'
  const { path, installed, message } = await checkFake('tool', answering({ '*': { stderr, exit: 127 } }))
  expect(installed).toBe(false)
  expect(message).toContain(stderr.trim())
  expect(callsOf(path)).toHaveLength(1)
})

test('a program that aborts on an unknown option is asked on', async () => {
  const source = script(`[ "$1" = -V ] && echo 'tool 2.1' && exit; echo "unrecognised option '$1'" >&2; kill -ABRT $$`)
  expect((await checkFake('tool', source)).version).toBe('2.1')
})

test.each([
  ['hangs', 'echo tool 1.2.3; exec sleep 60', 'timed-out'],
  ['floods', 'exec yes', 'version-unknown'],
  ['crashes', 'kill -SEGV $$', 'not-runnable'],
])('a program that %s is not asked again', async (what, body, expected) => {
  const source = script(`echo "$*" >> "$0.calls"\n${body}`)
  const { path, code } = await checkFake('tool', source, what === 'hangs' ? { timeout: 1000 } : { version: '>=1' })
  expect(code).toBe(expected)
  expect(callsOf(path)).toHaveLength(1)
})

test('a version that comes before a flood is read', async () => {
  expect((await checkFake('tool', script('echo tool 1.2.3; exec yes'))).version).toBe('1.2.3')
})

test('binary output gives no version', async () => {
  const source = script(`head -c 300000 '${process.execPath}'`)
  expect(await checkFake('tool', source)).toMatchObject({ installed: true, version: null })
})

test.each(['tool requires the locale encoding to be UTF-8', 'Unable to find a working copy of ansible executable.'])(
  'a program that says "%s" is asked in UTF-8',
  async (complaint) => {
    const source = script(`case "$LC_ALL" in
    *UTF-8) echo tool 2.14.1;;
    *) echo '${complaint}' >&2; exit 1;;
  esac`)
    expect((await checkFake('tool', source)).version).toBe('2.14.1')
  },
)

test('a Qt program that finds no display is asked without one', async () => {
  const source = script(`[ "$QT_QPA_PLATFORM" = offscreen ] && echo tool 3.2.3 && exit
    echo 'qt.qpa.xcb: could not connect to display ' >&2; kill -ABRT $$`)
  expect((await checkFake('tool', source)).version).toBe('3.2.3')
})

test('a probe is told to speak plain English and to download nothing', async () => {
  const env = { LC_ALL: 'de_DE.UTF-8', FORCE_COLOR: '1', GOTOOLCHAIN: 'go1.30.0', NPM_CONFIG_OFFLINE: 'false' }
  const { path } = await checkFake('tool', script('env > "$0.env"; echo 1.0'), {}, { env })
  const seen = readFileSync(`${path}.env`, 'utf8').split('\n')
  const expected = ['LC_ALL=C', 'COREPACK_ENABLE_NETWORK=0', 'RUSTUP_AUTO_INSTALL=0', 'GOTOOLCHAIN=go1.30.0']
  expect(seen).toEqual(expect.arrayContaining(expected))
  expect(seen.filter((line) => /^(?:FORCE_COLOR|npm_config_offline)=/i.test(line))).toEqual(['npm_config_offline=true'])
})
