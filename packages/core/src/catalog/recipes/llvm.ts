import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg, programFiles, visualStudio } from '../folders.ts'
import { CLANG_FIRST } from '../implementations.ts'
import { inVisualStudio } from '../locators.ts'
import { named } from '../packages.ts'

const IN_VISUAL_STUDIO = ['x64/bin', 'ARM64/bin', 'bin'].map((folder) => `VC/Tools/Llvm/${folder}`)
const LLVM_PLACES = {
  places: [
    '/usr/lib/llvm-*/bin',
    ...keg('llvm'),
    ...keg('llvm@*'),
    ...programFiles('LLVM/bin'),
    ...IN_VISUAL_STUDIO.flatMap(visualStudio),
  ],
  locate: inVisualStudio(...IN_VISUAL_STUDIO),
}
const LLVM_VERSION = /LLVM version (\d+(?:\.\d+)+)/

/** Debian has a package for each of clang's extra tools, and the others have one for all. */
const clangTools = (apt: string) =>
  named('llvm', 'brew scoop choco', {
    apt,
    dnf: 'clang-tools-extra',
    pacman: 'clang',
    apk: 'clang-extra-tools',
    nix: 'clang-tools',
    winget: 'LLVM.LLVM',
    conda: 'clang-tools',
  })

export const LLVM: readonly Recipe[] = [
  {
    name: 'clang',
    siblings: ['clang++', 'clang-cl'],
    types: CLANG_FIRST,
    ...LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://clang.llvm.org',
    packages: named('clang', 'apt dnf pacman apk nix', {
      brew: 'llvm',
      winget: 'LLVM.LLVM',
      scoop: 'llvm',
      choco: 'llvm',
      conda: 'clang clangxx',
    }),
  },
  {
    name: 'clang-format',
    ...LLVM_PLACES,
    places: [...LLVM_PLACES.places, ...keg('clang-format')],
    homeUrl: 'https://clang.llvm.org',
    packages: {
      apt: 'clang-format',
      dnf: 'clang-tools-extra',
      pacman: 'clang',
      apk: 'clang-extra-tools',
      nix: 'clang-tools',
      brew: 'clang-format',
      winget: 'LLVM.LLVM',
      scoop: 'llvm',
      choco: 'llvm',
      conda: 'clang-format',
    },
  },
  {
    name: 'clang-tidy',
    pattern: LLVM_VERSION,
    ...LLVM_PLACES,
    homeUrl: 'https://clang.llvm.org/extra/clang-tidy',
    packages: clangTools('clang-tidy'),
  },
  {
    name: 'clangd',
    ...LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://clangd.llvm.org',
    packages: clangTools('clangd'),
  },
  {
    name: 'lldb',
    ...LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://lldb.llvm.org',
    packages: named('lldb', 'apt dnf pacman apk nix', { xcode: true, winget: 'LLVM.LLVM', scoop: 'llvm' }),
  },
  {
    name: 'llvm-config',
    keys: ['llvm'],
    siblings: ['llc', 'opt', 'lli', 'llvm-ar', 'llvm-nm', 'llvm-cov', 'llvm-objdump', 'llvm-objcopy', 'llvm-strip'],
    pattern: LLVM_VERSION,
    ...LLVM_PLACES,
    cacheable: false,
    homeUrl: 'https://llvm.org',
    packages: named('llvm', 'apt pacman brew', { dnf: 'llvm-devel', conda: 'llvmdev' }),
  },
  {
    name: 'ld.lld',
    siblings: ['wasm-ld', 'lld-link'],
    ...LLVM_PLACES,
    homeUrl: 'https://lld.llvm.org',
    packages: named('lld', 'apt dnf pacman nix brew conda', { winget: 'LLVM.LLVM', scoop: 'llvm' }),
  },
]
