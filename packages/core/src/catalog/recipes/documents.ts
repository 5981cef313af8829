import { decodePackedVersion } from '../decoders.ts'
import { application, keg, programFiles } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

const TEX_ENGINE = /TeX,? (?:Version )?3\.14\d*-(?:2\.\d-)?(\d+(?:\.\d+)+)/
const TEX_PLACES = [
  '/Library/TeX/texbin',
  '/usr/local/texlive/*/bin/*',
  '%SystemDrive%/texlive/*/bin/*',
  ...programFiles('MiKTeX/miktex/bin/x64'),
]

export const DOCUMENTS: readonly Recipe[] = [
  {
    name: 'pandoc',
    places: ['%LOCALAPPDATA%/Pandoc', ...programFiles('Pandoc')],
    homeUrl: 'https://pandoc.org',
    packages: { apt: 'pandoc', brew: 'pandoc', winget: 'JohnMacFarlane.Pandoc' },
  },
  // The Windows names without a "c" open a window.
  {
    name: 'gs',
    windowsCommands: ['gswin64c', 'gswin32c'],
    keys: ['ghostscript'],
    namesakes: { 'git-spice': /^git-spice /m },
    places: programFiles('gs/gs*/bin'),
    homeUrl: 'https://www.ghostscript.com',
    packages: { apt: 'ghostscript', brew: 'ghostscript' },
  },
  {
    name: 'pdftotext',
    keys: ['poppler'],
    siblings: [
      'pdftoppm',
      'pdftocairo',
      'pdftops',
      'pdftohtml',
      'pdfinfo',
      'pdfimages',
      'pdffonts',
      'pdfunite',
      'pdfseparate',
    ],
    args: ['-v'],
    types: { Poppler: /Poppler/, Xpdf: /Glyph & Cog/ },
    homeUrl: 'https://poppler.freedesktop.org',
    packages: { apt: 'poppler-utils', brew: 'poppler', winget: 'oschwartz10612.Poppler' },
  },
  { name: 'mutool', args: ['-v'], homeUrl: 'https://mupdf.com', packages: { apt: 'mupdf-tools', brew: 'mupdf-tools' } },
  {
    name: 'qpdf',
    places: programFiles('qpdf*/bin'),
    homeUrl: 'https://github.com/qpdf/qpdf',
    packages: { apt: 'qpdf', brew: 'qpdf' },
  },
  {
    name: 'pdftk',
    pattern: /^pdftk (?:port to java )?(\d[\d.]*)/m,
    homeUrl: 'https://gitlab.com/pdftk-java/pdftk',
    packages: { apt: 'pdftk-java', brew: 'pdftk-java' },
  },
  { name: 'weasyprint', homeUrl: 'https://weasyprint.org', packages: { apt: 'weasyprint' } },
  {
    name: 'soffice',
    commands: ['libreoffice'],
    places: ['/opt/libreoffice*/program', ...application('LibreOffice'), ...programFiles('LibreOffice/program')],
    homeUrl: 'https://www.libreoffice.org',
    packages: { apt: 'libreoffice', brew: '--cask libreoffice', winget: 'TheDocumentFoundation.LibreOffice' },
  },
  // Its number starts with that of the TeX it extends, which only ever gains a digit of pi.
  {
    name: 'pdflatex',
    siblings: ['pdftex', 'latex', 'lualatex', 'luatex'],
    pattern: TEX_ENGINE,
    places: TEX_PLACES,
    homeUrl: 'https://www.tug.org/texlive',
    packages: { apt: 'texlive-latex-base', brew: '--cask mactex-no-gui', winget: 'MiKTeX.MiKTeX' },
  },
  {
    name: 'xelatex',
    siblings: ['xetex'],
    pattern: TEX_ENGINE,
    places: TEX_PLACES,
    homeUrl: 'https://www.tug.org/texlive',
    packages: { apt: 'texlive-xetex', brew: '--cask mactex-no-gui', winget: 'MiKTeX.MiKTeX' },
  },
  {
    name: 'latexmk',
    places: TEX_PLACES,
    homeUrl: 'https://ctan.org/pkg/latexmk',
    packages: { apt: 'latexmk', brew: '--cask mactex-no-gui' },
  },
  { name: 'typst', homeUrl: 'https://typst.app', packages: { brew: 'typst' } },
  { name: 'asciidoctor', homeUrl: 'https://asciidoctor.org', packages: { apt: 'asciidoctor', brew: 'asciidoctor' } },
  {
    name: 'sphinx-build',
    keys: ['sphinx'],
    places: keg('sphinx-doc'),
    homeUrl: 'https://www.sphinx-doc.org',
    packages: { apt: 'python3-sphinx', brew: 'sphinx-doc' },
  },
  { name: 'mkdocs', homeUrl: 'https://www.mkdocs.org', packages: { apt: 'mkdocs' } },
  {
    name: 'hugo',
    args: ['version'],
    homeUrl: 'https://gohugo.io',
    packages: { apt: 'hugo', brew: 'hugo', winget: 'Hugo.Hugo.Extended' },
  },
  {
    name: 'doxygen',
    places: programFiles('doxygen/bin'),
    homeUrl: 'https://www.doxygen.nl',
    packages: { apt: 'doxygen', brew: 'doxygen' },
  },
  {
    name: 'makeinfo',
    commands: ['texi2any'],
    places: keg('texinfo'),
    homeUrl: 'https://www.gnu.org/software/texinfo',
    packages: { apt: 'texinfo', brew: 'texinfo' },
  },
  { name: 'groff', homeUrl: 'https://www.gnu.org/software/groff', packages: { apt: 'groff' } },
  {
    name: 'dot',
    keys: ['graphviz'],
    siblings: ['neato', 'fdp', 'sfdp', 'circo', 'twopi'],
    args: ['-V'],
    places: programFiles('Graphviz*/bin'),
    homeUrl: 'https://graphviz.org',
    packages: { apt: 'graphviz', brew: 'graphviz', winget: 'Graphviz.Graphviz' },
  },
  {
    name: 'plantuml',
    args: ['-version'],
    homeUrl: 'https://plantuml.com',
    packages: { apt: 'plantuml', brew: 'plantuml' },
  },
  {
    name: 'gnuplot',
    places: programFiles('gnuplot/bin'),
    homeUrl: 'http://www.gnuplot.info',
    packages: { apt: 'gnuplot-nox', brew: 'gnuplot' },
  },
  {
    name: 'xmllint',
    pattern: /using libxml version (\d+)/,
    decode: decodePackedVersion,
    places: keg('libxml2'),
    homeUrl: 'https://gitlab.gnome.org/GNOME/libxml2',
    packages: { apt: 'libxml2-utils', brew: 'libxml2' },
  },
  {
    name: 'xsltproc',
    pattern: /libxslt (\d+)/,
    decode: decodePackedVersion,
    places: keg('libxslt'),
    homeUrl: 'https://gitlab.gnome.org/GNOME/libxslt',
    packages: { apt: 'xsltproc', brew: 'libxslt' },
  },
  { name: 'tidy', homeUrl: 'https://www.html-tidy.org', packages: { apt: 'tidy', brew: 'tidy-html5' } },
  // Both introduce themselves as the Ispell that they imitate.
  {
    name: 'hunspell',
    pattern: /Hunspell (\d[\d.]*\d)/,
    homeUrl: 'https://hunspell.github.io',
    packages: { apt: 'hunspell' },
  },
  { name: 'aspell', pattern: /Aspell (\d[\d.]*\d)/, homeUrl: 'http://aspell.net', packages: { apt: 'aspell' } },
]
