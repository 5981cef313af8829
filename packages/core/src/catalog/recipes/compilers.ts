import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionOfCompiler } from '../fetchers.ts'
import { HOMEBREW_PREFIXES, keg, programFiles, visualStudio } from '../folders.ts'
import { BSD, BUSYBOX, GCC_FIRST, GNU } from '../implementations.ts'
import { inVisualStudio } from '../locators.ts'
import { named } from '../packages.ts'

const MSVC_FOLDERS = ['Hostx64/x64', 'Hostarm64/arm64', 'Hostx86/x86'].map((folder) => `VC/Tools/MSVC/*/bin/${folder}`)
const MSVC_PLACES = { places: MSVC_FOLDERS.flatMap(visualStudio), locate: inVisualStudio(...MSVC_FOLDERS) }
const MSVC_HOME = 'https://visualstudio.microsoft.com/visual-cpp-build-tools'

/** Homebrew's GCC has its release in every command's name, as gcc-15, so that it does not hide Apple's clang. */
function fromHomebrew(command: string): Pick<Recipe, 'files' | 'afterInstall'> {
  return {
    files: ['$HOMEBREW_PREFIX', ...HOMEBREW_PREFIXES].flatMap((prefix) =>
      [1, 2].map((digit) => `${prefix}/bin/${command}-${digit}*`),
    ),
    afterInstall: { brew: `(it gives a command such as ${command}-15, which is found under that name)` },
  }
}

export const COMPILERS: readonly Recipe[] = [
  {
    name: 'gcc',
    types: GCC_FIRST,
    standIn: 'developer tools',
    siblings: ['cpp', 'c89', 'c99', 'gcov'],
    ...fromHomebrew('gcc'),
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'apt dnf pacman apk nix brew scoop conda', {
      xcode: true,
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
      choco: 'mingw',
    }),
  },
  {
    name: 'g++',
    types: GCC_FIRST,
    standIn: 'developer tools',
    ...fromHomebrew('g++'),
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'pacman nix brew scoop', {
      apt: 'g++',
      dnf: 'gcc-c++',
      apk: 'g++',
      xcode: true,
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
      choco: 'mingw',
      conda: 'gxx',
    }),
  },
  {
    name: 'cc',
    commands: ['gcc', 'clang'],
    types: GCC_FIRST,
    standIn: 'developer tools',
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'apt dnf pacman apk nix scoop conda', {
      xcode: true,
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
      choco: 'mingw',
    }),
  },
  {
    name: 'c++',
    commands: ['g++', 'clang++'],
    types: GCC_FIRST,
    standIn: 'developer tools',
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'pacman nix scoop', {
      apt: 'g++',
      dnf: 'gcc-c++',
      apk: 'g++',
      xcode: true,
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
      choco: 'mingw',
      conda: 'gxx',
    }),
  },
  {
    name: 'gfortran',
    homeUrl: 'https://gcc.gnu.org/fortran',
    packages: named('gfortran', 'apt apk nix conda', {
      dnf: 'gcc-gfortran',
      pacman: 'gcc-fortran',
      brew: 'gcc',
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
    }),
  },
  // It prints its banner, which Windows translates, before it objects to any argument.
  {
    name: 'cl',
    keys: ['msvc'],
    banner: /C\/C\+\+/,
    namesakes: { 'cl-launch, for Common Lisp': /^cl-launch/m },
    pattern: /C\/C\+\+.*?(\d+\.\d+\.\d+)/,
    ...MSVC_PLACES,
    homeUrl: MSVC_HOME,
  },
  // Given no option that it knows, nmake builds the project's makefile.
  {
    name: 'nmake',
    siblings: ['dumpbin', 'ml64'],
    args: ['/?'],
    pattern: /^Microsoft \(R\) .*?(\d+\.\d+\.\d+)/m,
    fallback: false,
    ...MSVC_PLACES,
    homeUrl: MSVC_HOME,
  },
  {
    name: 'nvcc',
    pattern: /\bV(\d+\.\d+\.\d+)/,
    places: ['$CUDA_HOME/bin', '$CUDA_PATH/bin', '/usr/local/cuda/bin'],
    cacheable: false,
    homeUrl: 'https://developer.nvidia.com/cuda-toolkit',
  },
  {
    name: 'ld',
    types: {
      GNU: /^GNU ld/m,
      gold: /^GNU gold/m,
      LLD: /\bLLD \d/,
      mold: /^mold /m,
      Apple: { args: ['-v'], pattern: /PROJECT:(?:ld64|ld|dyld)-([\d.]+)/ },
    },
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/binutils',
    packages: named('binutils', 'apt dnf pacman apk nix scoop conda', { xcode: true }),
  },
  {
    name: 'objdump',
    keys: ['binutils'],
    siblings: ['ar', 'as', 'nm', 'objcopy', 'ranlib', 'readelf', 'size', 'strings', 'strip'],
    types: { GNU, LLVM: { pattern: /(?:LLVM|clang) version (\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX, BSD },
    places: keg('binutils'),
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/binutils',
    packages: named('binutils', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'mold',
    homeUrl: 'https://github.com/rui314/mold',
    packages: named('mold', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'nasm',
    args: ['-v'],
    places: [...programFiles('NASM'), '%LOCALAPPDATA%/bin/NASM'],
    homeUrl: 'https://www.nasm.us',
    packages: named('nasm', 'apt dnf pacman apk nix brew scoop conda', { winget: 'NASM.NASM' }),
  },
  {
    name: 'yasm',
    homeUrl: 'https://github.com/yasm/yasm',
    packages: named('yasm', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'fpc',
    args: ['-iV'],
    cacheable: false,
    homeUrl: 'https://www.freepascal.org',
    packages: named('fpc', 'dnf pacman nix brew', { apt: 'fp-compiler', scoop: 'freepascal' }),
  },
  {
    name: 'gcc-ar',
    siblings: ['gcc-nm', 'gcc-ranlib'],
    fetch: versionOfCompiler(/gcc-(?:ar|nm|ranlib)/, 'gcc'),
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'apt dnf pacman apk nix'),
  },
  // It hands --version to the compiler that it wraps.
  {
    name: 'afl-cc',
    siblings: [
      'afl-c++',
      'afl-gcc',
      'afl-g++',
      'afl-clang',
      'afl-clang++',
      'afl-clang-fast',
      'afl-clang-fast++',
      'afl-clang-lto',
      'afl-clang-lto++',
    ],
    args: ['-h'],
    pattern: /^afl-cc ?\+\+(\d[\w.]*)/,
    fallback: false,
    homeUrl: 'https://aflplus.plus',
    packages: named('afl++', 'apt pacman apk', { dnf: 'american-fuzzy-lop' }),
  },
  {
    name: 'iasl',
    args: ['-v'],
    pattern: /Compiler\S* version (\d{8})/,
    homeUrl: 'https://www.acpica.org',
    packages: named('acpica-tools', 'apt dnf nix', { apk: 'iasl', brew: 'acpica' }),
  },
  { name: 'dasm', args: [], homeUrl: 'https://dasm-assembler.github.io', packages: named('dasm', 'apt nix brew') },
]
