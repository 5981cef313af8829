import type { Recipe } from '../../model/recipe/recipe.ts'
import { application, keg, programFiles, visualStudio } from '../folders.ts'
import { GNU, UNIX_TOOL } from '../implementations.ts'
import { inVisualStudio } from '../locators.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'

const VISUAL_STUDIO_CMAKE = 'Common7/IDE/CommonExtensions/Microsoft/CMake'

export const BUILD: readonly Recipe[] = [
  {
    name: 'make',
    commands: ['gmake'],
    windowsCommands: ['make', 'mingw32-make'],
    types: { GNU: /^GNU Make/m, BSD: { banner: /^usage: b?make /m, args: ['-f', '/dev/null', '-V', 'MAKE_VERSION'] } },
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/make',
    packages: named('make', 'apt dnf pacman apk brew scoop choco conda', { nix: 'gnumake', winget: 'ezwinports.make' }),
  },
  { name: 'gmake', homeUrl: 'https://www.gnu.org/software/make', packages: named('make', 'apt dnf brew conda') },
  // To BSD make, -V prints a variable. Given no makefile it would read the project's.
  {
    name: 'bmake',
    args: ['-f', '/dev/null', '-V', 'MAKE_VERSION'],
    fallback: false,
    homeUrl: 'https://www.crufty.net/help/sjg/bmake.html',
    packages: named('bmake', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'cmake',
    commands: ['cmake3'],
    siblings: ['ctest', 'cpack'],
    places: [
      ...application('CMake', 'bin'),
      ...programFiles('CMake/bin'),
      ...visualStudio(`${VISUAL_STUDIO_CMAKE}/CMake/bin`),
    ],
    locate: inVisualStudio(`${VISUAL_STUDIO_CMAKE}/CMake/bin`),
    homeUrl: 'https://cmake.org',
    packages: named('cmake', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'Kitware.CMake' }),
  },
  {
    name: 'ninja',
    commands: ['ninja-build'],
    places: visualStudio(`${VISUAL_STUDIO_CMAKE}/Ninja`),
    locate: inVisualStudio(`${VISUAL_STUDIO_CMAKE}/Ninja`),
    homeUrl: 'https://ninja-build.org',
    packages: named('ninja', 'pacman nix brew scoop choco conda', {
      apt: 'ninja-build',
      dnf: 'ninja-build',
      apk: 'ninja-is-really-ninja',
      winget: 'Ninja-build.Ninja',
    }),
  },
  {
    name: 'meson',
    slow: true,
    homeUrl: 'https://mesonbuild.com',
    packages: named('meson', 'apt dnf pacman apk nix brew scoop pipx conda', { winget: 'mesonbuild.meson' }),
  },
  {
    name: 'scons',
    homeUrl: 'https://scons.org',
    packages: named('scons', 'apt pacman apk nix brew scoop pipx conda', { dnf: 'python3-scons' }),
  },
  {
    name: 'bazel',
    commands: ['bazelisk'],
    args: ['--version'],
    fallback: false,
    pattern: /^(?:bazel|Build label:) (\d+(?:\.\d+)+(?:rc\d+|-pre[\d.]*)?)/m,
    cacheable: false,
    probeEnv: {
      // Bazelisk has no switch, but fills in this template only when it must download, and cannot fill in this one.
      BAZELISK_FORMAT_URL: '%!',
    },
    homeUrl: 'https://bazel.build',
    packages: named('bazelisk', 'nix brew scoop', {
      pacman: 'bazel',
      winget: 'Bazel.Bazelisk',
      npm: '@bazel/bazelisk',
      conda: 'bazel',
    }),
    printedVersion: untoldBy('nix brew winget scoop npm'),
  },
  {
    name: 'just',
    homeUrl: 'https://just.systems',
    packages: named('just', 'apt dnf pacman apk nix brew scoop cargo conda', { debian12: false, winget: 'Casey.Just' }),
  },
  {
    name: 'autoconf',
    siblings: ['autoreconf', 'autoheader'],
    homeUrl: 'https://www.gnu.org/software/autoconf',
    packages: named('autoconf', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'automake',
    siblings: ['aclocal'],
    homeUrl: 'https://www.gnu.org/software/automake',
    packages: named('automake', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'libtoolize',
    commands: ['glibtoolize'],
    homeUrl: 'https://www.gnu.org/software/libtool',
    packages: named('libtool', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'libtool',
    commands: ['glibtool'],
    types: { GNU, Apple: { pattern: /cctools\w*-([\d.]+)/ } },
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/libtool',
    packages: named('libtool', 'dnf pacman apk nix brew conda', { apt: 'libtool-bin' }),
  },
  { name: 'glibtool', homeUrl: 'https://www.gnu.org/software/libtool', packages: { brew: 'libtool' } },
  {
    name: 'm4',
    commands: ['gm4'],
    types: UNIX_TOOL,
    places: keg('m4'),
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/m4',
    packages: named('m4', 'apt dnf pacman apk brew scoop conda', { nix: 'gnum4' }),
  },
  {
    name: 'pkg-config',
    commands: ['pkgconf'],
    homeUrl: 'https://www.freedesktop.org/wiki/Software/pkg-config',
    packages: named('pkgconf', 'apt pacman apk brew scoop', {
      dnf: 'pkgconf-pkg-config',
      nix: 'pkg-config',
      choco: 'pkgconfiglite',
      conda: 'pkg-config',
    }),
  },
  {
    name: 'pkgconf',
    homeUrl: 'https://github.com/pkgconf/pkgconf',
    packages: named('pkgconf', 'apt dnf pacman apk nix brew scoop', { winget: 'pkgconf.pkgconf' }),
  },
  {
    name: 'ccache',
    shimFolders: ['ccache', 'sccache', 'distcc', 'icecc'],
    homeUrl: 'https://ccache.dev',
    packages: named('ccache', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Ccache.Ccache' }),
  },
  {
    name: 'sccache',
    homeUrl: 'https://github.com/mozilla/sccache',
    packages: named('sccache', 'apt dnf pacman apk nix brew scoop cargo conda', { winget: 'Mozilla.sccache' }),
  },
  {
    name: 'msbuild',
    args: ['-version'],
    places: visualStudio('MSBuild/*/Bin'),
    locate: inVisualStudio('MSBuild/*/Bin'),
    homeUrl: 'https://github.com/dotnet/msbuild',
  },
  {
    name: 'msgfmt',
    siblings: ['xgettext', 'msgmerge', 'msginit'],
    places: keg('gettext'),
    homeUrl: 'https://www.gnu.org/software/gettext',
    packages: named('gettext', 'apt dnf pacman apk nix brew scoop conda', { winget: 'mlocati.GetText' }),
  },
  {
    name: 'patchelf',
    homeUrl: 'https://github.com/NixOS/patchelf',
    packages: named('patchelf', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'makensis',
    args: ['-VERSION'],
    places: programFiles('NSIS'),
    homeUrl: 'https://nsis.sourceforge.io',
    packages: named('nsis', 'apt nix choco', {
      dnf: 'mingw32-nsis',
      brew: 'makensis',
      winget: 'NSIS.NSIS',
      scoop: 'extras/nsis',
    }),
  },
  {
    name: 'osslsigncode',
    homeUrl: 'https://github.com/mtrojnar/osslsigncode',
    packages: named('osslsigncode', 'apt dnf nix brew scoop'),
  },
  {
    name: 'pyproject-build',
    pattern: /^build (\d\S*)/m,
    homeUrl: 'https://build.pypa.io',
    packages: { apt: 'python3-build', dnf: 'python3-build', pacman: 'python-build', brew: 'python-build' },
  },
]
