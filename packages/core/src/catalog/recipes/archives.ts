import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg, programFiles } from '../folders.ts'
import { BUSYBOX, UNIX_TOOL } from '../implementations.ts'
import { named } from '../packages.ts'

export const ARCHIVES: readonly Recipe[] = [
  {
    name: 'tar',
    commands: ['gtar'],
    types: UNIX_TOOL,
    homeUrl: 'https://www.gnu.org/software/tar',
    packages: named('tar', 'apt dnf pacman apk scoop conda', { nix: 'gnutar', brew: 'gnu-tar' }),
  },
  { name: 'gtar', homeUrl: 'https://www.gnu.org/software/tar', packages: { dnf: 'tar', brew: 'gnu-tar' } },
  {
    name: 'bsdtar',
    places: keg('libarchive'),
    homeUrl: 'https://www.libarchive.org',
    packages: named('libarchive', 'pacman nix brew conda', {
      apt: 'libarchive-tools',
      dnf: 'bsdtar',
      apk: 'libarchive-tools',
    }),
  },
  {
    name: 'gzip',
    siblings: ['gunzip', 'zcat'],
    types: { ...UNIX_TOOL, GNU: /^gzip \d|\(gzip\)/m },
    homeUrl: 'https://www.gnu.org/software/gzip',
    packages: named('gzip', 'apt dnf pacman apk nix brew scoop conda'),
  },
  // After --version it goes on to compress its input.
  {
    name: 'bzip2',
    siblings: ['bunzip2', 'bzcat'],
    args: ['--help'],
    types: { bzip2: /block-sorting/, BusyBox: BUSYBOX },
    places: keg('bzip2'),
    homeUrl: 'https://sourceware.org/bzip2',
    packages: named('bzip2', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'xz',
    siblings: ['unxz', 'xzcat'],
    types: { 'XZ Utils': /XZ Utils/, BusyBox: BUSYBOX },
    homeUrl: 'https://tukaani.org/xz',
    packages: named('xz', 'dnf pacman apk nix brew scoop', { apt: 'xz-utils', winget: 'TukaaniProject.XZUtils' }),
  },
  {
    name: 'zstd',
    siblings: ['unzstd', 'zstdcat'],
    homeUrl: 'https://facebook.github.io/zstd',
    packages: named('zstd', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Meta.Zstandard' }),
  },
  {
    name: 'lz4',
    homeUrl: 'https://lz4.org',
    packages: named('lz4', 'apt dnf pacman apk nix brew scoop', { conda: 'lz4-c' }),
  },
  {
    name: 'brotli',
    homeUrl: 'https://github.com/google/brotli',
    packages: named('brotli', 'apt dnf pacman apk nix brew scoop', { winget: 'Google.Brotli' }),
  },
  {
    name: 'lzip',
    homeUrl: 'https://www.nongnu.org/lzip',
    packages: named('lzip', 'apt dnf pacman apk nix brew scoop'),
  },
  { name: 'pigz', homeUrl: 'https://zlib.net/pigz', packages: named('pigz', 'apt dnf pacman apk nix brew conda') },
  {
    name: 'zopfli',
    tellsNoVersion: true,
    homeUrl: 'https://github.com/google/zopfli',
    packages: named('zopfli', 'apt dnf pacman apk nix'),
  },
  {
    name: 'zip',
    siblings: ['zipnote', 'zipsplit', 'zipcloak'],
    args: ['-v'],
    places: keg('zip'),
    homeUrl: 'https://infozip.sourceforge.net',
    packages: named('zip', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'unzip',
    args: ['-v'],
    types: { 'Info-ZIP': /^UnZip /m, BusyBox: BUSYBOX },
    places: keg('unzip'),
    homeUrl: 'https://infozip.sourceforge.net',
    packages: named('unzip', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: '7z',
    commands: ['7zz', '7za'],
    keys: ['7zip', '7-zip'],
    args: ['--help'],
    pattern: /^7-Zip(?: \(\w\))?(?: \[\d+\])? +(\d+\.\d+)/m,
    places: programFiles('7-Zip'),
    homeUrl: 'https://www.7-zip.org',
    packages: named('7zip', 'dnf pacman apk scoop choco conda', {
      apt: 'p7zip-full',
      nix: 'p7zip',
      brew: 'sevenzip',
      winget: '7zip.7zip',
    }),
  },
  {
    name: 'cpio',
    types: { ...UNIX_TOOL, BSD: /^bsdcpio /m },
    places: keg('cpio'),
    homeUrl: 'https://www.gnu.org/software/cpio',
    packages: named('cpio', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'mksquashfs',
    siblings: ['unsquashfs'],
    args: ['-version'],
    homeUrl: 'https://github.com/plougher/squashfs-tools',
    packages: named('squashfs-tools', 'apt dnf pacman apk', { brew: 'squashfs', scoop: 'extras/squashfs-tools' }),
  },
  {
    name: 'xorriso',
    homeUrl: 'https://www.gnu.org/software/xorriso',
    packages: named('xorriso', 'apt dnf apk brew', { pacman: 'libisoburn' }),
  },
  {
    name: 'nomarch',
    args: ['-h'],
    homeUrl: 'https://www.svgalib.org/rus/nomarch.html',
    packages: { apt: 'nomarch', dnf: 'nomarch' },
  },
  {
    name: 'rdiff',
    pattern: /\(librsync (\d+(?:\.\d+)+)/,
    homeUrl: 'https://librsync.github.io',
    packages: named('librsync', 'dnf pacman nix brew', { apt: 'rdiff', apk: 'cmd:rdiff' }),
  },
  {
    name: 'growisofs',
    pattern: /growisofs by .*version (\d+(?:\.\d+)+)/,
    homeUrl: 'http://fy.chalmers.se/~appro/linux/DVD+RW',
    packages: named('dvd+rw-tools', 'apt dnf pacman apk'),
  },
  {
    name: 'genromfs',
    args: ['-h'],
    homeUrl: 'https://sourceforge.net/projects/romfs',
    packages: named('genromfs', 'apt dnf nix'),
  },
  // Debian's two are cdrkit's genisoimage and wodim, which first print a version of cdrtools for programs that look for one.
  {
    name: 'mkisofs',
    types: { cdrtools: /^mkisofs \d\S* \(/m, cdrkit: { pattern: /^genisoimage (\d\S*)/m } },
    homeUrl: 'https://sourceforge.net/projects/cdrtools',
    packages: named('cdrtools', 'pacman nix brew scoop'),
  },
  {
    name: 'cdrecord',
    types: { cdrtools: /^Cdrecord\S* \d\S* \(/m, cdrkit: { pattern: /^Wodim (\d\S*)/m } },
    homeUrl: 'https://sourceforge.net/projects/cdrtools',
    packages: { brew: 'cdrtools' },
  },
  { name: 'lhasa', args: [], homeUrl: 'https://fragglet.github.io/lhasa', packages: named('lhasa', 'apt pacman nix') },
]
