import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'
import { neverTold, untoldBy } from '../printed-versions.ts'

const TEX_PLACES = [
  '/Library/TeX/texbin',
  '/usr/local/texlive/*/bin/*',
  '%SystemDrive%/texlive/*/bin/*',
  ...programFiles('MiKTeX/miktex/bin/x64'),
]

export const TYPESETTING: readonly Recipe[] = [
  // Its number starts with that of the TeX it extends, which only ever gains a digit of pi.
  {
    name: 'pdflatex',
    siblings: ['pdftex', 'etex', 'pdfetex', 'latex', 'lualatex', 'luatex'],
    places: TEX_PLACES,
    homeUrl: 'https://www.tug.org/texlive',
    packages: {
      apt: 'texlive-latex-base',
      dnf: 'texlive-latex',
      pacman: 'texlive-latex',
      apk: 'texlive',
      nix: 'texliveSmall',
      brew: '--cask mactex-no-gui',
      winget: 'MiKTeX.MiKTeX',
    },
    printedVersion: neverTold,
  },
  {
    name: 'xelatex',
    siblings: ['xetex'],
    places: TEX_PLACES,
    homeUrl: 'https://www.tug.org/texlive',
    packages: named('texlive-xetex', 'apt dnf pacman apk', {
      nix: 'texliveSmall',
      brew: '--cask mactex-no-gui',
      winget: 'MiKTeX.MiKTeX',
    }),
    printedVersion: neverTold,
  },
  {
    name: 'latexmk',
    places: TEX_PLACES,
    homeUrl: 'https://ctan.org/pkg/latexmk',
    packages: {
      apt: 'latexmk',
      dnf: 'latexmk',
      pacman: 'texlive-binextra',
      apk: 'texlive-binextra',
      brew: '--cask mactex-no-gui',
    },
    printedVersion: untoldBy('pacman apk brew'),
  },
  // With no arguments it indexes its input, which is empty, and writes no file.
  {
    name: 'makeindex',
    args: [],
    pattern: /^This is makeindex, version (\d[\d.]*)/,
    places: TEX_PLACES,
    homeUrl: 'https://ctan.org/pkg/makeindex',
    packages: { apt: 'texlive-binaries', dnf: 'texlive-makeindex', brew: '--cask mactex-no-gui' },
    printedVersion: neverTold,
  },
  {
    name: 'typst',
    homeUrl: 'https://typst.app',
    packages: named('typst', 'pacman apk nix brew scoop conda', { winget: 'Typst.Typst' }),
    pinNames: ['typst-cli'],
  },
  {
    name: 'groff',
    homeUrl: 'https://www.gnu.org/software/groff',
    packages: named('groff', 'apt pacman apk nix brew', { dnf: 'groff-base' }),
  },
  {
    name: 'makeinfo',
    commands: ['texi2any'],
    places: keg('texinfo'),
    homeUrl: 'https://www.gnu.org/software/texinfo',
    packages: named('texinfo', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'scdoc',
    args: ['-v'],
    homeUrl: 'https://git.sr.ht/~sircmpwn/scdoc',
    packages: named('scdoc', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'fop',
    args: ['-version'],
    homeUrl: 'https://xmlgraphics.apache.org/fop',
    packages: named('fop', 'apt dnf pacman nix brew'),
  },
]
