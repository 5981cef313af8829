import type { Platform } from '#core'

/** A package that starts programs which it does not bring. Each entry was checked in the package's source. */
export interface KnownDependency {
  /** What it starts with its default options. */
  programs: readonly string[]
  /** What an option makes it start in their place. Declaring one of these will do. */
  or?: readonly string[]
  /** Packages that bring a copy, and are installed to be used with it. */
  unless?: RegExp
  /** On the other platforms, it brings its own copy or does not run. */
  os?: readonly Platform[]
}

const OWN_FFMPEG = /^(?:ffmpeg-static|@ffmpeg-installer\/ffmpeg)$/
const GRAPHICS_MAGICK = { programs: ['gm'], or: ['convert', 'magick'] }
const NOT_WINDOWS = ['linux', 'darwin'] as const

export const KNOWN_DEPENDENCIES: Readonly<Record<string, KnownDependency>> = {
  '@devicefarmer/adbkit': { programs: ['adb'] },
  '@openapitools/openapi-generator-cli': { programs: ['java'], or: ['docker'] },
  '@wasm-tool/rollup-plugin-rust': { programs: ['cargo'] },
  'cmake-js': { programs: ['cmake'] },
  'docker-compose': { programs: ['docker'], or: ['docker-compose'] },
  'dynamodb-local': { programs: ['java'] },
  'exiftool-vendored': { programs: ['perl'], os: NOT_WINDOWS },
  ffmpeg: { programs: ['ffmpeg'] },
  'fluent-ffmpeg': { programs: ['ffmpeg'], unless: OWN_FFMPEG },
  'gh-pages': { programs: ['git'] },
  'git-revision-webpack-plugin': { programs: ['git'] },
  gm: GRAPHICS_MAGICK,
  graphviz: { programs: ['dot'] },
  'gulp-git': { programs: ['git'] },
  imagemagick: { programs: ['convert', 'identify'] },
  'libreoffice-convert': { programs: ['soffice'] },
  'node-7z': { programs: ['7z'], unless: /^7zip-bin$/ },
  'node-exiftool': { programs: ['exiftool'], unless: /^dist-exiftool$/ },
  'node-ffprobe': { programs: ['ffprobe'], unless: /^(?:ffprobe-static|@ffprobe-installer\/ffprobe)$/ },
  'node-latex': { programs: ['pdflatex'], or: ['xelatex', 'lualatex'] },
  'node-nmap': { programs: ['nmap'] },
  'node-pandoc': { programs: ['pandoc'] },
  'node-pdftk': { programs: ['pdftk'] },
  'node-plantuml': { programs: ['java'] },
  'node-poppler': { programs: ['pdfinfo'], or: ['pdftotext', 'pdftoppm', 'pdftocairo'], os: NOT_WINDOWS },
  'node-qpdf': { programs: ['qpdf'] },
  'node-simctl': { programs: ['xcrun'], os: ['darwin'] },
  'node-tesseract-ocr': { programs: ['tesseract'] },
  'node-unrtf': { programs: ['unrtf'], os: NOT_WINDOWS },
  'pdf-image': { programs: ['pdfinfo', 'convert'] },
  'pdf-text-extract': { programs: ['pdftotext'] },
  pdf2pic: GRAPHICS_MAGICK,
  pem: { programs: ['openssl'] },
  'python-shell': { programs: ['python3'] },
  'redis-server': { programs: ['redis-server'] },
  rsync: { programs: ['rsync'] },
  'selenium-standalone': { programs: ['java'] },
  'simple-git': { programs: ['git'] },
  unoconv: { programs: ['unoconv'] },
  videoshow: { programs: ['ffmpeg'], unless: OWN_FFMPEG },
  wkhtmltopdf: { programs: ['wkhtmltopdf'] },
}
