import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionOfCompiler } from '../fetchers.ts'
import { HOMEBREW_PREFIXES, keg, programFiles } from '../folders.ts'
import { BSD, BUSYBOX, CLANG_FIRST, GCC_FIRST, GNU } from '../implementations.ts'
import { named } from '../packages.ts'

const LLVM_PLACES = ['/usr/lib/llvm-*/bin', ...keg('llvm'), ...keg('llvm@*'), ...programFiles('LLVM/bin')]
const LLVM_VERSION = /LLVM version (\d+(?:\.\d+)+)/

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
    packages: named('gcc', 'apt dnf pacman apk nix brew scoop', {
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
    }),
  },
  {
    name: 'cc',
    commands: ['gcc', 'clang'],
    types: GCC_FIRST,
    standIn: 'developer tools',
    homeUrl: 'https://gcc.gnu.org',
    packages: named('gcc', 'apt dnf pacman apk nix scoop', {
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
    }),
  },
  {
    name: 'gfortran',
    homeUrl: 'https://gcc.gnu.org/fortran',
    packages: named('gfortran', 'apt apk nix', {
      dnf: 'gcc-gfortran',
      pacman: 'gcc-fortran',
      brew: 'gcc',
      winget: 'BrechtSanders.WinLibs.POSIX.UCRT',
    }),
  },
  {
    name: 'clang',
    siblings: ['clang++'],
    types: CLANG_FIRST,
    places: LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://clang.llvm.org',
    packages: named('clang', 'apt dnf pacman apk nix', {
      brew: 'llvm',
      winget: 'LLVM.LLVM',
      scoop: 'llvm',
      choco: 'llvm',
    }),
  },
  {
    name: 'clang-format',
    places: [...LLVM_PLACES, ...keg('clang-format')],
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
    },
  },
  {
    name: 'clang-tidy',
    pattern: LLVM_VERSION,
    places: LLVM_PLACES,
    homeUrl: 'https://clang.llvm.org/extra/clang-tidy',
    packages: named('llvm', 'brew scoop choco', {
      apt: 'clang-tidy',
      dnf: 'clang-tools-extra',
      pacman: 'clang',
      apk: 'clang-extra-tools',
      nix: 'clang-tools',
      winget: 'LLVM.LLVM',
    }),
  },
  {
    name: 'clangd',
    places: LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://clangd.llvm.org',
    packages: named('llvm', 'brew scoop choco', {
      apt: 'clangd',
      dnf: 'clang-tools-extra',
      pacman: 'clang',
      apk: 'clang-extra-tools',
      nix: 'clang-tools',
      winget: 'LLVM.LLVM',
    }),
  },
  {
    name: 'lldb',
    places: LLVM_PLACES,
    standIn: 'developer tools',
    homeUrl: 'https://lldb.llvm.org',
    packages: named('lldb', 'apt dnf pacman apk nix', { xcode: true, winget: 'LLVM.LLVM', scoop: 'llvm' }),
  },
  {
    name: 'llvm-config',
    keys: ['llvm'],
    siblings: ['llc', 'opt', 'lli', 'llvm-ar', 'llvm-nm', 'llvm-cov', 'llvm-objdump', 'llvm-objcopy', 'llvm-strip'],
    pattern: LLVM_VERSION,
    places: LLVM_PLACES,
    cacheable: false,
    homeUrl: 'https://llvm.org',
    packages: named('llvm', 'apt pacman brew', { dnf: 'llvm-devel' }),
  },
  {
    name: 'ld.lld',
    siblings: ['wasm-ld', 'lld-link'],
    places: LLVM_PLACES,
    homeUrl: 'https://lld.llvm.org',
    packages: named('lld', 'apt dnf pacman nix brew', { winget: 'LLVM.LLVM', scoop: 'llvm' }),
  },
  // It prints its banner, which Windows translates, before it objects to any argument.
  {
    name: 'cl',
    keys: ['msvc'],
    banner: /C\/C\+\+/,
    namesakes: { 'cl-launch, for Common Lisp': /^cl-launch/m },
    pattern: /C\/C\+\+.*?(\d+\.\d+\.\d+)/,
    homeUrl: 'https://visualstudio.microsoft.com/visual-cpp-build-tools',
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
    packages: named('binutils', 'apt dnf pacman apk nix scoop', { xcode: true }),
  },
  {
    name: 'objdump',
    keys: ['binutils'],
    siblings: ['ar', 'as', 'nm', 'objcopy', 'ranlib', 'readelf', 'size', 'strings', 'strip'],
    types: { GNU, LLVM: { pattern: /(?:LLVM|clang) version (\d+(?:\.\d+)+)/ }, BusyBox: BUSYBOX, BSD },
    places: keg('binutils'),
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/binutils',
    packages: named('binutils', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'mold',
    homeUrl: 'https://github.com/rui314/mold',
    packages: named('mold', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'nasm',
    args: ['-v'],
    places: [...programFiles('NASM'), '%LOCALAPPDATA%/bin/NASM'],
    homeUrl: 'https://www.nasm.us',
    packages: named('nasm', 'apt dnf pacman apk nix brew scoop', { winget: 'NASM.NASM' }),
  },
  {
    name: 'yasm',
    homeUrl: 'https://github.com/yasm/yasm',
    packages: named('yasm', 'apt dnf pacman apk nix brew scoop'),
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
