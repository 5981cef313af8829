import { chmodSync, chownSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, link, says, script } from '../../support/files.ts'
import { cli } from '../../support/run.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const tool = says('tool 1.0')

describe('a program without a recipe', () => {
  test.each([
    ['linux', 'home/.local/bin', {}],
    ['linux', 'home/.cargo/bin', {}],
    ['linux', 'cargo/bin', { CARGO_HOME: '{root}/cargo' }],
    ['linux', 'home/go/bin', {}],
    ['linux', 'home/.tool/bin', {}],
    ['linux', 'home/miniforge3/condabin', {}],
    ['linux', 'second/bin', { GOPATH: '{root}/second:{root}/third' }],
    ['linux', 'home/.deno/bin', {}],
    ['linux', 'home/.local/share/pnpm', {}],
    ['linux', 'home/.nix-profile/bin', {}],
    ['linux', 'home/.local/state/nix/profile/bin', {}],
    ['linux', 'home/.asdf/shims', {}],
    ['linux', 'data/mise/shims', { XDG_DATA_HOME: '{root}/data' }],
    ['linux', 'home/.volta/bin', {}],
    ['linux', 'home/.pyenv/shims', {}],
    ['linux', 'home/.local/share/fnm/aliases/default/bin', {}],
    ['linux', 'home/.sdkman/candidates/tool/current/bin', {}],
    ['darwin', 'brew/bin', { HOMEBREW_PREFIX: '{root}/brew' }],
    ['darwin', 'home/Library/pnpm', {}],
    ['darwin', 'home/Library/Python/3.12/bin', {}],
    ['darwin', 'home/Library/Application Support/fnm/aliases/default/bin', {}],
    ['win32', 'home/scoop/shims', {}],
    ['win32', 'apps/shims', { scoop: '"{root}/apps"' }],
    ['win32', 'ProgramData/chocolatey/bin', {}],
    ['win32', 'choco/bin', { ChocolateyInstall: '{root}/choco' }],
    ['win32', 'home/AppData/Local/Microsoft/WinGet/Links', {}],
    ['win32', 'Program Files/WinGet/Links', {}],
    ['win32', 'home/AppData/Local/Microsoft/WindowsApps', {}],
    ['win32', 'home/AppData/Roaming/npm', {}],
    ['win32', 'home/.cargo/bin', {}],
  ])('is found on %s in %s', async (platform, place, env) => {
    const path = `${place}/tool${platform === 'win32' ? '.exe' : ''}`
    const found = await findOn(platform, machineWith({ [path]: tool }), 'tool', '1', { env })
    expect(found).toMatchObject({ ok: true, path })
  })

  test('is not looked for off PATH while PATH has a copy that fits, and why says where another came from', async () => {
    const root = machineWith({ 'bin/tool': tool, 'home/.local/bin/tool': says('tool 2.0') })
    expect((await findOn('linux', root, 'tool')).path).toBe('bin/tool')
    expect(callsOf(join(root, 'home/.local/bin/tool'))).toEqual([])
    const { stdout } = await cli(['why', 'tool@2'], root, { env: { PATH: `${root}/bin`, HOME: `${root}/home` } })
    expect(stdout).toContain(`✓ ${root}/home/.local/bin/tool (in a usual place, not on PATH)`)
  })

  test("is not taken from a default folder that the installer's variable has replaced", async () => {
    const root = machineWith({ 'home/.pyenv/shims/tool': tool })
    expect((await findOn('linux', root, 'tool', '*', { env: { PYENV_ROOT: '{root}/new' } })).code).toBe('not-found')
  })

  test("is found among Flatpak's exports by the command that the app starts, and not by its id's last word", async () => {
    const app = (id: string, command: string) => ({
      [`home/.local/share/flatpak/exports/bin/${id}`]: tool,
      [`home/.local/share/flatpak/app/${id}/current/active/metadata`]: `[Application]\nname=${id}\ncommand=${command}\n`,
    })
    const root = machineWith({ ...app('org.acme.Editor', '/app/bin/tool'), ...app('org.acme.other', 'start') })
    expect((await findOn('linux', root, 'tool')).path).toBe('home/.local/share/flatpak/exports/bin/org.acme.Editor')
    expect((await findOn('linux', root, 'other')).code).toBe('not-found')
  })
})

test("the order is a recipe's variables, the user's folders, the recipe's places, the machine's folders", async () => {
  const places = ['named', 'home/.local/bin', 'home/Tool', 'brew/bin']
  const root = machineWith(
    Object.fromEntries(places.map((place, index) => [`${place}/tool`, says(`tool ${index + 1}.0`)])),
  )
  const env = { TOOL_HOME: '{root}/named', HOMEBREW_PREFIX: '{root}/brew' }
  const recipes = [{ name: 'tool', places: ['$TOOL_HOME', '~/Tool'] }]
  for (const [index, place] of places.entries()) {
    expect((await findOn('darwin', root, 'tool', `>=${index + 1}`, { env, recipes })).path).toBe(`${place}/tool`)
  }
})

describe("of nvm's versions", () => {
  const versions = ['18.20.4', '20.9.0', '20.11.1', '22.1.0', '2.0.0']
  const installed = Object.fromEntries(
    versions.map((v) => [`home/.nvm/versions/node/v${v}/bin/tool`, says(`tool ${v}`)]),
  )

  test.each([
    [{ default: 'v18.20.4\n' }, '18.20.4'],
    [{ default: '20\r\n' }, '20.11.1'],
    [{ default: '2' }, '2.0.0'],
    [{ default: 'node' }, '22.1.0'],
    [{ default: 'lts/*', 'lts/*': 'lts/iron', 'lts/iron': 'v20.9.0' }, '20.9.0'],
    [{ default: 'system' }, null],
    [{ default: '16' }, null],
    [{ default: 'loop', loop: 'default' }, null],
    [{}, null],
  ])('the aliases %j choose %s', async (aliases, version) => {
    const files = Object.entries(aliases).map(([name, text]) => [`home/.nvm/alias/${name}`, text])
    const root = machineWith({ ...installed, ...Object.fromEntries(files) })
    expect((await findOn('linux', root, 'tool')).version).toBe(version)
  })

  test('one that is not the default is not taken, though only it would fit', async () => {
    const root = machineWith({ ...installed, 'home/.nvm/alias/default': '18' })
    expect(await findOn('linux', root, 'tool', '>=22')).toMatchObject({ version: '18.20.4', code: 'version-mismatch' })
  })
})

describe('a shim with nothing behind it', () => {
  const dead = { 'home/.proto/shims/tool': script('echo "Error: proto::detect::failed" >&2; exit 1') }

  test.each(['*', { version: false }])('does not pass for %j', async (spec) => {
    expect(await findOn('linux', machineWith(dead), 'tool', spec)).toMatchObject({ ok: false, installed: false })
  })

  test('gives way to a copy further on', async () => {
    const root = machineWith({ ...dead, 'home/.local/bin/tool': tool })
    expect((await findOn('linux', root, 'tool')).path).toBe('home/.local/bin/tool')
  })

  test('is no problem for an optional program', async () => {
    const found = await findOn('linux', machineWith(dead), 'tool', { optional: true })
    expect(found).toMatchObject({ installed: false, code: undefined })
  })
})

describe('a script off PATH', () => {
  const files = { 'home/.local/bin/tool': '#!/usr/bin/env -S runner --flag\n', 'home/.local/bin/runner': tool }

  test.each(['*', { version: false }])('fails %j if its interpreter is off PATH too', async (spec) => {
    const root = machineWith(files)
    expect(await findOn('linux', root, 'tool', spec)).toMatchObject({
      code: 'not-runnable',
      message: expect.stringContaining(`for runner, which is not on PATH; add ${root}/home/.local/bin to PATH`),
    })
  })

  test('passes if PATH has its interpreter', async () => {
    expect((await findOn('linux', machineWith({ ...files, 'bin/runner': tool }), 'tool')).version).toBe('1.0')
  })
})

describe('a file that any user could have put there', () => {
  const file = 'home/.local/bin/tool'

  test.each([file, 'home/.local/bin', 'home'])('is not started when %s is writable by all', async (open) => {
    const root = machineWith({ [file]: tool })
    chmodSync(join(root, open), 0o777)
    expect((await findOn('linux', root, 'tool')).message).toContain(`any user can write to ${join(root, open)}\n`)
    expect(callsOf(join(root, file))).toEqual([])
    expect((await findOn('linux', root, 'tool', '*', { env: { PATH: '{root}/home/.local/bin' } })).ok).toBe(true)
  })

  test('is not reached through a link', async () => {
    const root = machineWith({ 'shared/tool': tool })
    chmodSync(join(root, 'shared'), 0o777)
    link(join(root, 'shared/tool'), join(root, file))
    expect((await findOn('linux', root, 'tool')).code).toBe('not-found')
  })

  test("in a home like /tmp, is taken if it is the user's own", async () => {
    const root = machineWith({ [file]: tool })
    chmodSync(join(root, 'home'), 0o1777)
    expect((await findOn('linux', root, 'tool')).ok).toBe(true)
  })

  // Only root can give a folder away.
  test.skipIf(process.getuid?.() !== 0)("in a home like /tmp, is not taken from another user's folder", async () => {
    const root = machineWith({ [file]: tool })
    chmodSync(join(root, 'home'), 0o1777)
    chownSync(join(root, 'home/.local'), 65534, 65534)
    expect((await findOn('linux', root, 'tool')).code).toBe('not-found')
  })
})
