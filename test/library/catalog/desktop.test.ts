import { expect, test } from 'vitest'
import { says } from '../../support/files.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const bundle = (name: string, file = name) => `home/Applications/${name}.app/Contents/MacOS/${file}`
const LOCAL = 'home/AppData/Local'

test.each([
  ['darwin', 'chrome-beta', bundle('Google Chrome Beta')],
  ['darwin', 'chrome-dev', bundle('Google Chrome Dev')],
  ['darwin', 'chrome-canary', bundle('Google Chrome Canary')],
  ['darwin', 'msedge-canary', bundle('Microsoft Edge Canary')],
  ['darwin', 'firefox-nightly', bundle('Firefox Nightly', 'firefox')],
  ['darwin', 'firefox-dev', bundle('Firefox Developer Edition', 'firefox')],
  ['linux', 'chrome-dev', 'bin/google-chrome-unstable'],
  ['linux', 'msedge-beta', 'bin/microsoft-edge-beta'],
  ['linux', 'firefox-developer-edition', 'bin/firefox-devedition'],
  ['win32', 'chrome-beta', 'Program Files/Google/Chrome Beta/Application/chrome.exe'],
  ['win32', 'chrome-canary', `${LOCAL}/Google/Chrome SxS/Application/chrome.exe`],
  ['win32', 'msedge-dev', 'Program Files (x86)/Microsoft/Edge Dev/Application/msedge.exe'],
  ['win32', 'edge-canary', `${LOCAL}/Microsoft/Edge SxS/Application/msedge.exe`],
  ['win32', 'firefox-nightly', 'Program Files/Firefox Nightly/firefox.exe'],
])('on %s, %s is found at %s, and is not taken for the release', async (platform, key, path) => {
  const root = machineWith({ [path]: says('999.0.2'), [path.replace(/[^/]+$/, '999.0.2.1/.keep')]: '' })
  expect(await findOn(platform, root, key, '999')).toMatchObject({ ok: true, path })
  const release = key.replace(/-.*/, '')
  expect((await findOn(platform, root, release, '999')).ok).toBe(false)
})

test.each([
  ['Mozilla Firefox 146.0b3', undefined],
  ['Mozilla Firefox 145.0.2', 'wrong-type'],
])("on a Mac, Firefox's beta is told from the release in the same place: %s", async (banner, code) => {
  const root = machineWith({ [bundle('Firefox', 'firefox')]: says(banner) })
  expect((await findOn('darwin', root, 'firefox-beta')).code).toBe(code)
})

const COMMUNITY = 'Program Files/Microsoft Visual Studio/2022/Community'
const BUILD_TOOLS = 'Program Files (x86)/Microsoft Visual Studio/2022/BuildTools'
const INSIDERS = 'Program Files/Microsoft Visual Studio/18/Insiders'
const CMAKE = 'Common7/IDE/CommonExtensions/Microsoft/CMake'

test.each([
  ['cmake', `${COMMUNITY}/${CMAKE}/CMake/bin/cmake.exe`, 'cmake version 19.44.1-msvc4'],
  ['ninja', `${BUILD_TOOLS}/${CMAKE}/Ninja/ninja.exe`, '19.44.1'],
  ['msbuild', `${INSIDERS}/MSBuild/Current/Bin/msbuild.exe`, 'MSBuild version 19.44.1+2badb37d1'],
  ['clang-cl', `${BUILD_TOOLS}/VC/Tools/Llvm/x64/bin/clang-cl.exe`, 'clang version 19.44.1'],
  ['cl', `${COMMUNITY}/VC/Tools/MSVC/14.44.1/bin/Hostx64/x64/cl.exe`, 'C/C++ Optimizing Compiler Version 19.44.1'],
])('%s is found inside Visual Studio', async (key, path, banner) => {
  const found = await findOn('win32', machineWith({ [path]: says(banner) }), key)
  expect(found).toMatchObject({ ok: true, version: '19.44.1', path })
})

test('Visual Studio 18 comes before 2022', async () => {
  const [older, newer] = [COMMUNITY, INSIDERS].map((install) => `${install}/${CMAKE}/Ninja/ninja.exe`)
  const root = machineWith({ [older]: says('1.11.0'), [newer]: says('1.13.0') })
  expect((await findOn('win32', root, 'ninja')).path).toBe(newer)
})
