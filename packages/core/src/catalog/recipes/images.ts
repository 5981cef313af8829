import type { Recipe } from '../../model/recipe/recipe.ts'
import { IMAGEMAGICK_LISTS, TESSERACT_LISTS } from '../abilities/lists.ts'
import { keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'
import { imageMagickVersion } from '../printed-versions.ts'

/** The number after the dash is ImageMagick's own patch level. GraphicsMagick can install the same commands. */
const IMAGEMAGICK = {
  args: ['-version'],
  banner: /Magick/,
  types: { ImageMagick: { pattern: /\bImageMagick (\d+(?:\.\d+)+(?:-\d+)?)/ }, GraphicsMagick: /GraphicsMagick/ },
  namesakes: {
    "Windows' disk conversion tool":
      /Invalid drive specification|Invalid Parameter - |FAT.*NTFS|Must specify a file system/i,
  },
  places: [...keg('imagemagick*'), ...programFiles('ImageMagick-*')],
}

export const IMAGES: readonly Recipe[] = [
  {
    name: 'magick',
    ...IMAGEMAGICK,
    commands: ['convert'],
    keys: ['imagemagick'],
    has: IMAGEMAGICK_LISTS,
    homeUrl: 'https://imagemagick.org',
    packages: named('imagemagick', 'apt pacman apk nix brew scoop choco conda', {
      dnf: 'ImageMagick',
      winget: 'ImageMagick.ImageMagick',
    }),
    printedVersion: imageMagickVersion,
  },
  {
    name: 'identify',
    ...IMAGEMAGICK,
    siblings: ['mogrify', 'composite', 'montage', 'compare', 'conjure'],
    has: IMAGEMAGICK_LISTS,
    homeUrl: 'https://imagemagick.org',
    packages: named('imagemagick', 'apt pacman apk nix brew conda', { dnf: 'ImageMagick' }),
    printedVersion: imageMagickVersion,
    pinNames: ['imagemagick'],
  },
  {
    name: 'gm',
    keys: ['graphicsmagick'],
    args: ['version'],
    places: programFiles('GraphicsMagick-*'),
    homeUrl: 'http://www.graphicsmagick.org',
    packages: named('graphicsmagick', 'apt pacman apk nix brew scoop conda', { dnf: 'GraphicsMagick' }),
  },
  {
    name: 'vips',
    keys: ['libvips'],
    siblings: ['vipsthumbnail', 'vipsheader'],
    homeUrl: 'https://www.libvips.org',
    packages: {
      apt: 'libvips-tools',
      dnf: 'vips-tools',
      pacman: 'libvips',
      apk: 'vips-tools',
      nix: 'vips',
      brew: 'vips',
      winget: 'libvips.libvips',
      scoop: 'libvips',
      conda: 'libvips',
    },
  },
  {
    name: 'cwebp',
    keys: ['webp'],
    siblings: ['dwebp', 'webpmux', 'webpinfo', 'gif2webp', 'img2webp'],
    args: ['-version'],
    homeUrl: 'https://developers.google.com/speed/webp',
    packages: {
      apt: 'webp',
      dnf: 'libwebp-tools',
      pacman: 'libwebp-utils',
      apk: 'libwebp-tools',
      nix: 'libwebp',
      brew: 'webp',
      winget: 'Google.Libwebp',
      scoop: 'libwebp',
      conda: 'libwebp',
    },
  },
  {
    name: 'avifenc',
    siblings: ['avifdec'],
    homeUrl: 'https://github.com/AOMediaCodec/libavif',
    packages: named('libavif', 'pacman nix brew scoop', {
      apt: 'libavif-bin',
      dnf: 'libavif-tools',
      apk: 'libavif-apps',
    }),
  },
  {
    name: 'heif-convert',
    commands: ['heif-dec'],
    siblings: ['heif-enc', 'heif-info'],
    args: ['--help'],
    pattern: /libheif version: (\d[\d.]*)/,
    homeUrl: 'https://github.com/strukturag/libheif',
    packages: named('libheif', 'pacman nix brew', {
      apt: 'libheif-examples',
      dnf: 'libheif-tools',
      apk: 'libheif-tools',
    }),
  },
  {
    name: 'cjxl',
    siblings: ['djxl'],
    homeUrl: 'https://github.com/libjxl/libjxl',
    packages: {
      apt: 'libjxl-tools',
      dnf: 'libjxl-utils',
      pacman: 'libjxl',
      apk: 'libjxl-tools',
      nix: 'libjxl',
      brew: 'jpeg-xl',
      winget: 'libjxl.libjxl',
    },
  },
  {
    name: 'cjpeg',
    siblings: ['djpeg', 'jpegtran'],
    args: ['-version'],
    types: { 'libjpeg-turbo': /^libjpeg-turbo /m, mozjpeg: /^mozjpeg /m },
    places: keg('mozjpeg'),
    homeUrl: 'https://libjpeg-turbo.org',
    packages: {
      apt: 'libjpeg-turbo-progs',
      dnf: 'libjpeg-turbo-utils',
      pacman: 'libjpeg-turbo',
      apk: 'libjpeg-turbo-utils',
      nix: 'libjpeg',
      brew: 'jpeg-turbo',
      scoop: 'libjpeg-turbo',
    },
  },
  {
    name: 'pnmtopng',
    keys: ['netpbm'],
    siblings: ['pngtopnm', 'pamscale', 'pamfile', 'pnmtojpeg', 'jpegtopnm'],
    homeUrl: 'https://netpbm.sourceforge.net',
    packages: named('netpbm', 'apt pacman apk nix brew', { dnf: 'netpbm-progs' }),
  },
  {
    name: 'jpegoptim',
    homeUrl: 'https://github.com/tjko/jpegoptim',
    packages: named('jpegoptim', 'apt dnf pacman apk nix brew scoop', { winget: 'TimoKokkonen.Jpegoptim' }),
  },
  {
    name: 'optipng',
    homeUrl: 'https://optipng.sourceforge.net',
    packages: named('optipng', 'apt dnf pacman apk nix brew scoop choco', { winget: 'OptiPNG.OptiPNG' }),
  },
  {
    name: 'pngquant',
    homeUrl: 'https://pngquant.org',
    packages: named('pngquant', 'apt dnf pacman apk nix brew scoop choco conda'),
  },
  {
    name: 'pngcrush',
    args: ['-version'],
    homeUrl: 'https://pmt.sourceforge.io/pngcrush',
    packages: named('pngcrush', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'gifsicle',
    homeUrl: 'https://www.lcdf.org/gifsicle',
    packages: named('gifsicle', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'exiftool',
    args: ['-ver'],
    homeUrl: 'https://exiftool.org',
    packages: named('exiftool', 'apk nix brew scoop choco conda', {
      apt: 'libimage-exiftool-perl',
      dnf: 'perl-Image-ExifTool',
      pacman: 'perl-image-exiftool',
      winget: 'OliverBetz.ExifTool',
    }),
  },
  {
    name: 'exiv2',
    homeUrl: 'https://exiv2.org',
    packages: named('exiv2', 'apt dnf pacman apk nix brew', { winget: 'Exiv2.Exiv2' }),
  },
  {
    name: 'tesseract',
    places: programFiles('Tesseract-OCR'),
    has: TESSERACT_LISTS,
    homeUrl: 'https://github.com/tesseract-ocr/tesseract',
    packages: named('tesseract', 'dnf pacman nix brew scoop choco conda', {
      apt: 'tesseract-ocr',
      apk: 'tesseract-ocr',
      winget: 'UB-Mannheim.TesseractOCR',
    }),
  },
  {
    name: 'opj_compress',
    siblings: ['opj_decompress', 'opj_dump'],
    args: ['-h'],
    pattern: /openjp2 library v(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.openjpeg.org',
    packages: {
      apt: 'libopenjp2-tools',
      dnf: 'openjpeg-tools',
      pacman: 'openjpeg2',
      apk: 'openjpeg-tools',
      nix: 'openjpeg',
      brew: 'openjpeg',
    },
  },
  // It tells its version only above the usage text that it prints when given nothing.
  {
    name: 'dcraw',
    args: [],
    fallback: false,
    pattern: /"dcraw" v(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.dechifro.org/dcraw',
    packages: named('dcraw', 'apt dnf pacman nix brew'),
  },
  {
    name: 'gif2rgb',
    keys: ['giflib'],
    siblings: ['gifbuild', 'gifclrmp', 'giffix', 'giftext'],
    args: ['-h'],
    homeUrl: 'https://giflib.sourceforge.net',
    packages: named('giflib', 'pacman nix brew', { apt: 'giflib-tools', dnf: 'giflib-utils', apk: 'giflib-utils' }),
  },
]
