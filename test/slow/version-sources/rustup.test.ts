import { readdirSync, realpathSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cached, remembered } from '../../library/version-sources/agree.ts'
import { compile, folder, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'

const HOST = `${process.arch === 'x64' ? 'x86_64' : 'aarch64'}-${process.platform === 'darwin' ? 'apple-darwin' : 'unknown-linux-gnu'}`
const REAL_HOME = process.env.RUSTUP_HOME ?? join(homedir(), '.rustup')
const proxy = (name: string) => join(dirname(realProgram('rustup')), name)

/** A home for the real rustup, with toolchains whose cargo only tells its version. */
function rustupHome() {
  const root = folder({ 'app/package.json': {} })
  for (const [channel, version] of Object.entries({
    stable: '1.90.0',
    '1.80.1': '1.80.1',
    nightly: '1.92.0-nightly',
  })) {
    const toolchain = write(join(root, `rustup/toolchains/${channel}-${HOST}`), { 'lib/rustlib/components': '' })
    compile(
      join(toolchain, 'bin/cargo'),
      `int puts(const char *); int main() { puts("cargo ${version} (a 2025-01-01)"); }`,
    )
  }
  const settings = (overrides = '') =>
    `version = "12"\ndefault_toolchain = "stable-${HOST}"\n\n[overrides]\n${overrides}`
  write(root, { 'rustup/settings.toml': settings() })
  const cargo = (env = {}) => cached(join(root, 'app'), proxy('cargo'), { RUSTUP_HOME: join(root, 'rustup'), ...env })
  return { root, settings, cargo }
}

describe.skipIf(lacks('rustup', 'cc', join(REAL_HOME, 'toolchains')))("rustup's proxy", () => {
  test.each(['cargo', 'rustc'])('%s is remembered for each real toolchain', async (name) => {
    for (const RUSTUP_TOOLCHAIN of readdirSync(join(REAL_HOME, 'toolchains')).filter((each) =>
      /^(?:stable|nightly)-/.test(each),
    ))
      expect(await remembered(folder(), proxy(name), { RUSTUP_HOME: REAL_HOME, RUSTUP_TOOLCHAIN })).toMatch(/^1\./)
  })

  test('is run again after each switch', async () => {
    const { root, settings, cargo } = rustupHome()
    const after = (files: object) => write(root, files) && cargo()
    expect([await cargo(), await cargo({ ANY: '1' })]).toEqual(['run 1.90.0', 'kept 1.90.0'])
    expect(
      await after({
        'rust-toolchain.toml': '# ours\r\n[toolchain]\r\nchannel = "1.80.1"\r\n',
      }),
    ).toBe('run 1.80.1')
    expect(await cargo({ RUSTUP_TOOLCHAIN: 'nightly' })).toBe('run 1.92.0-nightly')
    expect(await after({ 'rust-toolchain.toml': '[toolchain]\nchannel = "1.70.0"' })).toBe('run fails')
    expect(await after({ 'rust-toolchain.toml': '[toolchain\nchannel = "1.80.1"' })).toMatch(/^run/)
    expect(await after({ 'rust-toolchain': 'nightly\n' })).toBe('run 1.92.0-nightly')
    expect(await after({ 'rustup/settings.toml': settings(`"${realpathSync(root)}/app" = "1.80.1-${HOST}"`) })).toBe(
      'run 1.80.1',
    )
    expect(await cargo()).toBe('kept 1.80.1')
    rmSync(join(root, `rustup/toolchains/1.80.1-${HOST}/bin/cargo`))
    expect(await cargo()).toMatch(/^run/)
  })

  test('is never remembered for a toolchain that is given by its path', async () => {
    const { root, cargo } = rustupHome()
    write(root, { 'rust-toolchain.toml': `[toolchain]\npath = "${root}/rustup/toolchains/1.80.1-${HOST}"` })
    expect([await cargo(), await cargo()]).toEqual(['run 1.80.1', 'run 1.80.1'])
  })
})
