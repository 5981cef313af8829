import { GNU, UNIX_TOOL } from '../families.ts'
import { application, keg, programFiles } from '../folders.ts'
import { versionInManifest } from '../manifest.ts'
import type { Recipe } from '../recipe.ts'

export const BUILD: readonly Recipe[] = [
  {
    name: 'make',
    commands: ['gmake'],
    windowsCommands: ['make', 'mingw32-make'],
    types: { GNU: /^GNU Make/m, BSD: { banner: /^usage: b?make /m, args: ['-f', '/dev/null', '-V', 'MAKE_VERSION'] } },
    homeUrl: 'https://www.gnu.org/software/make',
    packages: { apt: 'make', brew: 'make', winget: 'GnuWin32.Make' },
  },
  { name: 'gmake', homeUrl: 'https://www.gnu.org/software/make', packages: { apt: 'make', brew: 'make' } },
  // To BSD make, -V prints a variable. Given no makefile it would read the project's.
  {
    name: 'bmake',
    args: ['-f', '/dev/null', '-V', 'MAKE_VERSION'],
    fallback: false,
    homeUrl: 'https://www.crufty.net/help/sjg/bmake.html',
    packages: { apt: 'bmake' },
  },
  {
    name: 'cmake',
    commands: ['cmake3'],
    siblings: ['ctest', 'cpack'],
    places: [...application('CMake', 'bin'), ...programFiles('CMake/bin')],
    homeUrl: 'https://cmake.org',
    packages: { apt: 'cmake', brew: 'cmake', winget: 'Kitware.CMake' },
  },
  {
    name: 'ninja',
    commands: ['ninja-build'],
    homeUrl: 'https://ninja-build.org',
    packages: { apt: 'ninja-build', brew: 'ninja', winget: 'Ninja-build.Ninja' },
  },
  { name: 'meson', homeUrl: 'https://mesonbuild.com', packages: { apt: 'meson', brew: 'meson' } },
  { name: 'scons', homeUrl: 'https://scons.org', packages: { apt: 'scons' } },
  {
    name: 'bazel',
    commands: ['bazelisk'],
    args: ['--version'],
    fallback: false,
    pattern: /^(?:bazel|Build label:) (\d+(?:\.\d+)+(?:rc\d+|-pre[\d.]*)?)/m,
    homeUrl: 'https://bazel.build',
    packages: { brew: 'bazelisk' },
  },
  { name: 'just', homeUrl: 'https://just.systems', packages: { brew: 'just', winget: 'Casey.Just' } },
  {
    name: 'autoconf',
    siblings: ['autoreconf', 'autoheader'],
    homeUrl: 'https://www.gnu.org/software/autoconf',
    packages: { apt: 'autoconf', brew: 'autoconf' },
  },
  {
    name: 'automake',
    siblings: ['aclocal'],
    homeUrl: 'https://www.gnu.org/software/automake',
    packages: { apt: 'automake', brew: 'automake' },
  },
  {
    name: 'libtoolize',
    commands: ['glibtoolize'],
    homeUrl: 'https://www.gnu.org/software/libtool',
    packages: { apt: 'libtool', brew: 'libtool' },
  },
  {
    name: 'libtool',
    commands: ['glibtool'],
    types: { GNU, Apple: { pattern: /cctools\w*-([\d.]+)/ } },
    homeUrl: 'https://www.gnu.org/software/libtool',
    packages: { apt: 'libtool-bin', brew: 'libtool' },
  },
  { name: 'glibtool', homeUrl: 'https://www.gnu.org/software/libtool', packages: { brew: 'libtool' } },
  {
    name: 'm4',
    commands: ['gm4'],
    types: UNIX_TOOL,
    places: keg('m4'),
    homeUrl: 'https://www.gnu.org/software/m4',
    packages: { apt: 'm4', brew: 'm4' },
  },
  {
    name: 'pkg-config',
    commands: ['pkgconf'],
    homeUrl: 'https://www.freedesktop.org/wiki/Software/pkg-config',
    packages: { apt: 'pkgconf', brew: 'pkgconf' },
  },
  { name: 'pkgconf', homeUrl: 'https://github.com/pkgconf/pkgconf', packages: { apt: 'pkgconf', brew: 'pkgconf' } },
  { name: 'ccache', homeUrl: 'https://ccache.dev', packages: { apt: 'ccache', brew: 'ccache' } },
  {
    name: 'xcodebuild',
    keys: ['xcode'],
    args: ['-version'],
    fallback: false,
    homeUrl: 'https://developer.apple.com/xcode',
  },
  {
    name: 'msbuild',
    args: ['-version'],
    places: programFiles('Microsoft Visual Studio/*/*/MSBuild/Current/Bin'),
    homeUrl: 'https://github.com/dotnet/msbuild',
  },
  {
    name: 'msgfmt',
    siblings: ['xgettext', 'msgmerge', 'msginit'],
    places: keg('gettext'),
    homeUrl: 'https://www.gnu.org/software/gettext',
    packages: { apt: 'gettext', brew: 'gettext' },
  },
  { name: 'patchelf', homeUrl: 'https://github.com/NixOS/patchelf', packages: { apt: 'patchelf' } },
  {
    name: 'makensis',
    args: ['-VERSION'],
    places: programFiles('NSIS'),
    homeUrl: 'https://nsis.sourceforge.io',
    packages: { apt: 'nsis' },
  },
  {
    name: 'pyproject-build',
    pattern: /^build (\d\S*)/m,
    homeUrl: 'https://build.pypa.io',
    packages: { apt: 'python3-build' },
  },
  // A workspace's own copy is listed first, and is the one that runs.
  { name: 'nx', pattern: /^- (?:Local|Global): v(\d\S*)/m, homeUrl: 'https://nx.dev', packages: { npm: 'nx' } },
  // Its --version describes the machine, or offers to install webpack-cli.
  {
    name: 'webpack',
    fetch: versionInManifest('webpack'),
    homeUrl: 'https://webpack.js.org',
    packages: { apt: 'webpack', npm: 'webpack' },
  },
]
