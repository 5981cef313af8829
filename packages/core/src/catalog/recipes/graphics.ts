import type { Recipe } from '../../model/recipe/recipe.ts'
import { application, programFiles } from '../folders.ts'
import { named } from '../packages.ts'

export const GRAPHICS: readonly Recipe[] = [
  {
    name: 'rsvg-convert',
    homeUrl: 'https://gitlab.gnome.org/GNOME/librsvg',
    packages: named('librsvg', 'pacman nix brew conda', {
      apt: 'librsvg2-bin',
      dnf: 'librsvg2-tools',
      apk: 'rsvg-convert',
      choco: 'rsvg-convert',
    }),
  },
  {
    name: 'resvg',
    homeUrl: 'https://github.com/linebender/resvg',
    packages: named('resvg', 'nix brew scoop cargo conda'),
  },
  {
    name: 'potrace',
    homeUrl: 'https://potrace.sourceforge.net',
    packages: named('potrace', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'qrencode',
    homeUrl: 'https://fukuchi.org/works/qrencode',
    packages: named('qrencode', 'apt dnf pacman nix brew scoop', { apk: 'libqrencode-tools' }),
  },
  {
    name: 'inkscape',
    places: [...application('Inkscape'), ...programFiles('Inkscape/bin')],
    slow: true,
    windowed: true,
    homeUrl: 'https://inkscape.org',
    packages: named('inkscape', 'apt dnf pacman apk nix choco', {
      brew: '--cask inkscape',
      winget: 'Inkscape.Inkscape',
      scoop: 'extras/inkscape',
    }),
  },
  {
    name: 'gdalinfo',
    keys: ['gdal'],
    siblings: ['ogr2ogr', 'ogrinfo', 'gdalwarp', 'gdal_translate'],
    homeUrl: 'https://gdal.org',
    packages: named('gdal', 'dnf pacman nix brew conda', { apt: 'gdal-bin', apk: 'gdal-tools' }),
    condaActivated: true,
  },
  {
    name: 'gimp',
    places: [...application('GIMP'), ...programFiles('GIMP*/bin')],
    slow: true,
    windowed: true,
    homeUrl: 'https://www.gimp.org',
    packages: named('gimp', 'apt dnf pacman apk nix choco', {
      brew: '--cask gimp',
      winget: 'GIMP.GIMP.3',
      scoop: 'extras/gimp',
    }),
  },
  {
    name: 'blender',
    places: [...application('Blender'), ...programFiles('Blender Foundation/Blender*')],
    slow: true,
    homeUrl: 'https://www.blender.org',
    packages: named('blender', 'apt dnf pacman apk nix', {
      brew: '--cask blender',
      winget: 'BlenderFoundation.Blender',
      scoop: 'extras/blender',
    }),
  },
  {
    name: 'openscad',
    places: [...application('OpenSCAD*'), ...programFiles('OpenSCAD')],
    windowed: true,
    homeUrl: 'https://openscad.org',
    packages: named('openscad', 'apt dnf pacman apk nix', { winget: 'OpenSCAD.OpenSCAD' }),
  },
  {
    name: 'gmic',
    args: ['version'],
    homeUrl: 'https://gmic.eu',
    packages: named('gmic', 'apt dnf pacman nix brew', { scoop: 'gmic-cli' }),
  },
  {
    name: 'astcenc',
    args: ['-v'],
    homeUrl: 'https://github.com/ARM-software/astc-encoder',
    packages: { apt: 'astcenc' },
  },
  {
    name: 'img2txt',
    pattern: /\bVersion: (\d[\w.]*)/,
    homeUrl: 'http://caca.zoy.org/wiki/libcaca',
    packages: named('libcaca', 'pacman nix brew', { apt: 'caca-utils', dnf: 'caca-utils', apk: 'libcaca-apps' }),
  },
]
