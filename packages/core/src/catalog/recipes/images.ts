import { application, keg, programFiles } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

/** The number after the dash is ImageMagick's own patch level. GraphicsMagick can install the same commands. */
const IMAGEMAGICK = {
  args: ['-version'],
  banner: /Magick/,
  types: { ImageMagick: { pattern: /\bImageMagick (\d+(?:\.\d+)+(?:-\d+)?)/ }, GraphicsMagick: /GraphicsMagick/ },
  namesakes: {
    "Windows' disk conversion tool":
      /Invalid drive specification|Invalid Parameter - |FAT.*NTFS|Must specify a file system/i,
  },
  places: [...keg('imagemagick@*'), ...programFiles('ImageMagick-*')],
}

export const IMAGES: readonly Recipe[] = [
  {
    name: 'magick',
    ...IMAGEMAGICK,
    commands: ['convert'],
    keys: ['imagemagick'],
    homeUrl: 'https://imagemagick.org',
    packages: { apt: 'imagemagick', brew: 'imagemagick', winget: 'ImageMagick.ImageMagick' },
  },
  {
    name: 'identify',
    ...IMAGEMAGICK,
    siblings: ['mogrify', 'composite', 'montage', 'compare'],
    homeUrl: 'https://imagemagick.org',
    packages: { apt: 'imagemagick', brew: 'imagemagick', winget: 'ImageMagick.ImageMagick' },
  },
  {
    name: 'gm',
    keys: ['graphicsmagick'],
    args: ['version'],
    places: programFiles('GraphicsMagick-*'),
    homeUrl: 'http://www.graphicsmagick.org',
    packages: { apt: 'graphicsmagick', brew: 'graphicsmagick' },
  },
  {
    name: 'vips',
    keys: ['libvips'],
    siblings: ['vipsthumbnail', 'vipsheader'],
    homeUrl: 'https://www.libvips.org',
    packages: { apt: 'libvips-tools', brew: 'vips' },
  },
  {
    name: 'cwebp',
    keys: ['webp'],
    siblings: ['dwebp', 'webpmux', 'webpinfo', 'gif2webp', 'img2webp'],
    args: ['-version'],
    homeUrl: 'https://developers.google.com/speed/webp',
    packages: { apt: 'webp', brew: 'webp' },
  },
  {
    name: 'avifenc',
    siblings: ['avifdec'],
    homeUrl: 'https://github.com/AOMediaCodec/libavif',
    packages: { apt: 'libavif-bin', brew: 'libavif' },
  },
  { name: 'cjxl', siblings: ['djxl'], homeUrl: 'https://github.com/libjxl/libjxl', packages: { apt: 'libjxl-tools' } },
  {
    name: 'cjpeg',
    siblings: ['djpeg', 'jpegtran'],
    args: ['-version'],
    types: { 'libjpeg-turbo': /^libjpeg-turbo /m, mozjpeg: /^mozjpeg /m },
    places: keg('mozjpeg'),
    homeUrl: 'https://libjpeg-turbo.org',
    packages: { apt: 'libjpeg-turbo-progs', brew: 'jpeg-turbo' },
  },
  {
    name: 'pnmtopng',
    keys: ['netpbm'],
    siblings: ['pngtopnm', 'pamscale', 'pamfile', 'pnmtojpeg', 'jpegtopnm'],
    pattern: /Version: Netpbm (\d\S*)/,
    homeUrl: 'https://netpbm.sourceforge.net',
    packages: { apt: 'netpbm' },
  },
  {
    name: 'jpegoptim',
    homeUrl: 'https://github.com/tjko/jpegoptim',
    packages: { apt: 'jpegoptim', brew: 'jpegoptim' },
  },
  { name: 'optipng', homeUrl: 'https://optipng.sourceforge.net', packages: { apt: 'optipng', brew: 'optipng' } },
  { name: 'pngquant', homeUrl: 'https://pngquant.org', packages: { apt: 'pngquant', brew: 'pngquant' } },
  {
    name: 'pngcrush',
    args: ['-version'],
    homeUrl: 'https://pmt.sourceforge.io/pngcrush',
    packages: { apt: 'pngcrush', brew: 'pngcrush' },
  },
  { name: 'gifsicle', homeUrl: 'https://www.lcdf.org/gifsicle', packages: { apt: 'gifsicle', brew: 'gifsicle' } },
  {
    name: 'exiftool',
    args: ['-ver'],
    homeUrl: 'https://exiftool.org',
    packages: { apt: 'libimage-exiftool-perl', brew: 'exiftool', winget: 'OliverBetz.ExifTool' },
  },
  { name: 'exiv2', homeUrl: 'https://exiv2.org', packages: { apt: 'exiv2', brew: 'exiv2' } },
  {
    name: 'rsvg-convert',
    homeUrl: 'https://gitlab.gnome.org/GNOME/librsvg',
    packages: { apt: 'librsvg2-bin', brew: 'librsvg' },
  },
  { name: 'potrace', homeUrl: 'https://potrace.sourceforge.net', packages: { apt: 'potrace', brew: 'potrace' } },
  { name: 'svgo', homeUrl: 'https://svgo.dev', packages: { brew: 'svgo', npm: 'svgo' } },
  { name: 'qrencode', homeUrl: 'https://fukuchi.org/works/qrencode', packages: { apt: 'qrencode', brew: 'qrencode' } },
  {
    name: 'tesseract',
    places: programFiles('Tesseract-OCR'),
    homeUrl: 'https://github.com/tesseract-ocr/tesseract',
    packages: { apt: 'tesseract-ocr', brew: 'tesseract', winget: 'UB-Mannheim.TesseractOCR' },
  },
  {
    name: 'inkscape',
    places: [...application('Inkscape'), ...programFiles('Inkscape/bin')],
    homeUrl: 'https://inkscape.org',
    packages: { apt: 'inkscape', brew: '--cask inkscape' },
  },
  {
    name: 'gdalinfo',
    keys: ['gdal'],
    siblings: ['ogr2ogr', 'ogrinfo', 'gdalwarp', 'gdal_translate'],
    homeUrl: 'https://gdal.org',
    packages: { apt: 'gdal-bin', brew: 'gdal' },
  },
  {
    name: 'opj_compress',
    siblings: ['opj_decompress'],
    args: ['-h'],
    pattern: /openjp2 library v(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.openjpeg.org',
    packages: { apt: 'libopenjp2-tools' },
  },
  {
    name: 'gimp',
    places: [...application('GIMP'), ...programFiles('GIMP*/bin')],
    homeUrl: 'https://www.gimp.org',
    packages: { apt: 'gimp', brew: '--cask gimp' },
  },
  {
    name: 'blender',
    places: [...application('Blender'), ...programFiles('Blender Foundation/Blender*')],
    homeUrl: 'https://www.blender.org',
    packages: { apt: 'blender', brew: '--cask blender', winget: 'BlenderFoundation.Blender' },
  },
  {
    name: 'openscad',
    places: [...application('OpenSCAD*'), ...programFiles('OpenSCAD')],
    homeUrl: 'https://openscad.org',
    packages: { apt: 'openscad' },
  },
  { name: 'gmic', args: ['version'], homeUrl: 'https://gmic.eu', packages: { apt: 'gmic' } },
  // It tells its version only above the usage text that it prints when given nothing.
  {
    name: 'dcraw',
    args: [],
    fallback: false,
    pattern: /"dcraw" v(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.dechifro.org/dcraw',
    packages: { apt: 'dcraw' },
  },
]
