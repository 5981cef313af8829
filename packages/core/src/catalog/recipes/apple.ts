import type { Recipe } from '../../model/recipe/recipe.ts'
import { HOMEBREW_PREFIXES } from '../folders.ts'
import { named } from '../packages.ts'

/** Homebrew's Ruby keeps its gems' commands off PATH. */
const GEMS = HOMEBREW_PREFIXES.map((prefix) => `${prefix}/lib/ruby/gems/*/bin`)

export const APPLE: readonly Recipe[] = [
  {
    name: 'xcodebuild',
    keys: ['xcode'],
    args: ['-version'],
    fallback: false,
    standIn: 'developer tools',
    homeUrl: 'https://developer.apple.com/xcode',
  },
  // The tools of Xcode's package that have no recipe of their own.
  {
    name: 'xcrun',
    siblings: [
      'gnumake',
      'llvm-gcc',
      'llvm-g++',
      'otool',
      'lipo',
      'install_name_tool',
      'dsymutil',
      'dwarfdump',
      'indent',
      'rpcgen',
      'unifdef',
    ],
    standIn: 'developer tools',
    cacheable: false,
    tellsNoVersion: true,
    homeUrl: 'https://developer.apple.com/xcode/resources',
    packages: { xcode: true },
  },
  {
    name: 'xcode-select',
    args: ['--version'],
    fallback: false,
    homeUrl: 'https://developer.apple.com/xcode/resources',
  },
  // Its version is that of macOS.
  { name: 'sw_vers', args: ['-productVersion'], fallback: false, homeUrl: 'https://www.apple.com/macos' },
  // It passes over any other argument, and empties the clipboard.
  {
    name: 'pbcopy',
    siblings: ['pbpaste'],
    args: ['-help'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://www.apple.com/macos',
  },
  {
    name: 'pod',
    keys: ['cocoapods'],
    args: ['--version'],
    pattern: /^(\d+\.\d+\.\d+\S*)$/m,
    fallback: false,
    places: GEMS,
    slow: true,
    homeUrl: 'https://cocoapods.org',
    packages: named('cocoapods', 'nix brew gem'),
  },
  // It takes any word for a lane to run.
  {
    name: 'fastlane',
    args: ['--version'],
    pattern: /^fastlane (\d+\.\d+\.\d+)$/m,
    fallback: false,
    places: GEMS,
    slow: true,
    probeEnv: { FASTLANE_SKIP_UPDATE_CHECK: '1', FASTLANE_OPT_OUT_USAGE: '1' },
    homeUrl: 'https://fastlane.tools',
    packages: named('fastlane', 'nix brew gem'),
  },
]
