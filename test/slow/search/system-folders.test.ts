import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, says } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { run } from '../../support/run.ts'

/** Checks programs in a file system of their own, whose root holds these files beside the system's /usr. */
async function checkInside(files: Record<string, string>, platform: string, programs: object) {
  const [own, project] = [folder(files), folder()]
  const mounts = [
    ...['/usr', '/bin', '/lib', '/lib64', repository, process.execPath].map((path) => ['--ro-bind-try', path, path]),
    ...readdirSync(own).map((name) => ['--bind', join(own, name), `/${name}`]),
    ['--bind', project, '/project', '--proc', '/proc', '--dev', '/dev'],
  ]
  const options = { platform, root: '/project', env: { PATH: '/project/bin', HOME: '/Users/me', USER: 'me' } }
  const code = `import { resolvePrograms } from 'unplugin-programs/core'
    console.log(JSON.stringify(await resolvePrograms(${JSON.stringify({ programs })}, ${JSON.stringify(options)})))`
  const { stdout, stderr } = await run(
    'bwrap',
    [...mounts.flat(), process.execPath, '--input-type=module', '-e', code],
    repository,
  )
  expect(stderr).toBe('')
  return Object.values(JSON.parse(stdout).programs).map(({ ok, path }) => ok && path)
}

const inBundle = (name: string, file = name) => `/Applications/${name}.app/Contents/MacOS/${file}`

describe.skipIf(lacks('bwrap'))("at the installers' real paths", () => {
  test.each([
    ['darwin', ['/opt/homebrew/bin', '/opt/homebrew/sbin', '/opt/local/bin', '/Library/TeX/texbin']],
    ['darwin', ['/nix/var/nix/profiles/default/bin', '/run/current-system/sw/bin', '/etc/profiles/per-user/me/bin']],
    ['linux', ['/home/linuxbrew/.linuxbrew/bin', '/snap/bin', '/var/lib/snapd/snap/bin']],
  ])('on %s, any program is found in %j', async (platform, folders) => {
    const paths = folders.map((place, index) => `${place}/tool${'abcd'[index]}`)
    const files = {
      ...Object.fromEntries(paths.map((path) => [path, says('1.0')])),
      '/etc/paths.d/TeX': '/Library/TeX/texbin\n',
    }
    const programs = Object.fromEntries(paths.map((path) => [path.slice(-5), '1']))
    expect(await checkInside(files, platform, programs)).toEqual(paths)
  })

  test.each([
    [
      'darwin',
      {
        chrome: inBundle('Google Chrome'),
        chromium: inBundle('Chromium'),
        msedge: inBundle('Microsoft Edge'),
        firefox: inBundle('Firefox', 'firefox'),
        java: '/Library/Internet Plug-Ins/JavaAppletPlugin.plugin/Contents/Home/bin/java',
        'docker-compose': '/Applications/Docker.app/Contents/Resources/cli-plugins/docker-compose',
        adb: '/opt/homebrew/share/android-commandlinetools/platform-tools/adb',
      },
    ],
    [
      'linux',
      {
        chrome: '/opt/google/chrome/google-chrome',
        msedge: '/opt/microsoft/msedge/microsoft-edge',
        chromium: '/var/lib/flatpak/exports/bin/org.chromium.Chromium',
      },
    ],
  ])('on %s, the programs that are never on PATH are found', async (platform, paths) => {
    const files = Object.fromEntries(Object.values(paths).map((path) => [path, says('java version "99.0.1"')]))
    const programs = Object.fromEntries(Object.keys(paths).map((key) => [key, { version: '99', pattern: '"(.*)"' }]))
    expect(await checkInside(files, platform, programs)).toEqual(Object.values(paths))
  })

  test('the formula that Homebrew has linked comes before one that it only keeps', async () => {
    const files = {
      '/opt/homebrew/bin/ffmpeg': says('ffmpeg version 7.1'),
      '/opt/homebrew/opt/ffmpeg@4/bin/ffmpeg': says('ffmpeg version 4.4'),
    }
    const programs = { ffmpeg: '*', old: { command: 'ffmpeg', version: '4' } }
    expect(await checkInside(files, 'darwin', programs)).toEqual(Object.keys(files))
  })
})
