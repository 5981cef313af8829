import type { Recipe } from '../../model/recipe/recipe.ts'
import { ndkVersion } from '../fetchers.ts'
import { named } from '../packages.ts'
import { neverTold } from '../printed-versions.ts'

/** Folders of the Android SDK: where its variables point, then where Android Studio and Homebrew's cask put it. */
function inSdk(...folders: string[]): string[] {
  return [
    ...['$ANDROID_HOME', '$ANDROID_SDK_ROOT', '~/Library/Android/sdk', '~/Android/Sdk', '%LOCALAPPDATA%/Android/Sdk'],
    ...['/opt/homebrew', '/usr/local'].map((prefix) => `${prefix}/share/android-commandlinetools`),
  ].flatMap((sdk) => folders.map((folder) => `${sdk}/${folder}`))
}

const PLATFORM_TOOLS = { places: inSdk('platform-tools'), homeUrl: 'https://developer.android.com/tools/adb' }
const PLATFORM_PACKAGES = named('android-tools', 'dnf pacman apk nix', {
  brew: '--cask android-platform-tools',
  winget: 'Google.PlatformTools',
  scoop: 'adb',
})
const BUILD_TOOLS = { places: inSdk('build-tools/*'), homeUrl: 'https://developer.android.com/tools#tools-build' }
const COMMAND_LINE_TOOLS = {
  places: inSdk('cmdline-tools/latest/bin', 'cmdline-tools/*/bin', 'tools/bin'),
  slow: true,
  homeUrl: 'https://developer.android.com/tools#tools-sdk',
  packages: { brew: '--cask android-commandlinetools', scoop: 'android-clt' },
}

export const MOBILE: readonly Recipe[] = [
  // Its first line has the number of its protocol, which has been 1.0.41 since 2019.
  {
    name: 'adb',
    ...PLATFORM_TOOLS,
    pattern: /^Version (?:\d+:)?([1-9]\d*(?:\.\d+)+)/m,
    packages: { apt: 'adb', ...PLATFORM_PACKAGES },
  },
  {
    name: 'fastboot',
    ...PLATFORM_TOOLS,
    pattern: /^fastboot version (?:\d+:)?(\d+(?:\.\d+)+)/m,
    packages: { apt: 'fastboot', ...PLATFORM_PACKAGES },
  },
  {
    name: 'emulator',
    args: ['-version'],
    pattern: /Android emulator version (\d+(?:\.\d+)+)/,
    places: inSdk('emulator'),
    // It starts the QEMU beside it, which the SDK updates by itself.
    cacheable: false,
    homeUrl: 'https://developer.android.com/studio/run/emulator-commandline',
  },
  { name: 'sdkmanager', ...COMMAND_LINE_TOOLS, pattern: /^(\d+(?:\.\d+)+)\s*$/m },
  {
    name: 'avdmanager',
    ...COMMAND_LINE_TOOLS,
    siblings: ['apkanalyzer'],
    args: ['--help'],
    fallback: false,
    tellsNoVersion: true,
  },
  {
    name: 'aapt2',
    ...BUILD_TOOLS,
    siblings: ['aapt'],
    args: ['version'],
    pattern: /^Android Asset Packaging Tool\b.*? v?(\d+\.\d+)/m,
    packages: { apt: 'aapt', nix: 'aapt' },
    printedVersion: neverTold,
  },
  {
    name: 'apksigner',
    ...BUILD_TOOLS,
    slow: true,
    packages: { apt: 'apksigner', nix: 'apksigner' },
    printedVersion: neverTold,
  },
  { name: 'zipalign', ...BUILD_TOOLS, args: [], fallback: false, packages: { apt: 'zipalign' }, tellsNoVersion: true },
  {
    name: 'ndk-build',
    fetch: ndkVersion,
    places: ['$ANDROID_NDK_HOME', '$ANDROID_NDK_ROOT', ...inSdk('ndk/*', 'ndk-bundle')],
    homeUrl: 'https://developer.android.com/ndk',
  },
]
