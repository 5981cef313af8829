import { existsSync, realpathSync } from 'node:fs'
import { shellCommand } from '../../base/text/quote.ts'
import type { Abilities, FeatureKind } from '../../model/recipe/abilities.ts'
import type { Packages } from '../../model/recipe/advice.ts'
import { encodingWith, onHardware, openingDevice } from './ffmpeg-hardware.ts'
import { type Right, verifyByPolicy } from './imagemagick-policy.ts'

type Kinds = NonNullable<Abilities['has']>

/** Homebrew leaves most libraries out of these two, and has a second formula with them, which the recipes' places find. */
function fuller(formula: string): FeatureKind['install'] {
  return (_, { path }) => {
    const real = existsSync(path) ? realpathSync(path) : path
    return real.includes(`/Cellar/${formula}/`) ? `brew install ${formula}-full` : null
  }
}

function ffmpegList(flag: string, pattern: RegExp): FeatureKind {
  return { args: ['-hide_banner', flag], pattern, compiledIn: true, install: fuller('ffmpeg') }
}

// Each list opens with a legend, whose rows have "=" where the name would be. Since 7.0 a device is marked with a "d".
const CODER = /^ [VASDT][A-Z.]{5} +([^\s=]+)/
/** `-c:v h264` takes any encoder of that codec. */
const CODEC = /\(codec (\S+)\)$/

export const FFMPEG_LISTS: Kinds = {
  encoders: { ...ffmpegList('-encoders', CODER), aliases: CODEC, ...onHardware(encodingWith) },
  decoders: { ...ffmpegList('-decoders', CODER), aliases: CODEC, ...onHardware(openingDevice) },
  muxers: ffmpegList('-muxers', /^ [D ]Ed? +([^\s=]+)/),
  demuxers: ffmpegList('-demuxers', /^ D[E ]d? +([^\s=]+)/),
  filters: { ...ffmpegList('-filters', /^ [A-Z.]{2,3} +(\w+) +[AVN|]+->/), ...onHardware(openingDevice) },
  protocols: ffmpegList('-protocols', /^ +(\w+)$/),
}

function languagePack(name: string): Packages | null {
  if (!/^[a-z_]+$/.test(name)) return null
  return {
    apt: `tesseract-ocr-${name.replaceAll('_', '-')}`,
    dnf: `tesseract-langpack-${name}`,
    pacman: `tesseract-data-${name}`,
    apk: `tesseract-ocr-data-${name}`,
    brew: 'tesseract-lang',
    conda: 'tesseract',
  }
}

/** A file that only this system has, its package manager, and that one's word for installing. */
const SYSTEMS = [
  ['/etc/debian_version', 'apt', 'install'],
  ['/etc/redhat-release', 'dnf', 'install'],
  ['/etc/arch-release', 'pacman', '-S'],
  ['/etc/alpine-release', 'apk', 'add'],
] as const

export const TESSERACT_LISTS: Kinds = {
  languages: {
    args: ['--list-langs'],
    // Tesseract 3 prints it on stderr.
    section: /^List of available languages.*\n?([\s\S]*)/,
    // Each is the path of a file under tessdata.
    pattern: /^(\S+)$/,
    packages: languagePack,
    install(name, copy) {
      if (copy.platform === 'darwin') return 'brew install tesseract-lang'
      const system = copy.path === '/usr/bin/tesseract' && SYSTEMS.find(([mark]) => existsSync(mark))
      const pack = system && languagePack(name)?.[system[1]]
      if (!pack)
        return `put ${name}.traineddata, from https://github.com/tesseract-ocr/tessdata_fast, in its tessdata folder`
      return shellCommand([...(process.getuid?.() === 0 ? [] : ['sudo']), system[1], system[2], pack], copy)
    },
  },
}

/** A format whose mode is "---" is only known by name. Builds without modules have no column for them. */
function magickList(mode: string, ...rights: Right[]): FeatureKind {
  return {
    args: ['-list', 'format'],
    pattern: `^ *([\\w-]+)\\*? +(?:\\w+ +)?${mode}[-+] `,
    ignoreCase: true,
    install: fuller('imagemagick'),
    verify: verifyByPolicy(...rights),
  }
}

export const IMAGEMAGICK_LISTS: Kinds = {
  formats: magickList('(?:r[w-]|-w)', 'Read', 'Write'),
  inputFormats: magickList('r[w-]', 'Read'),
  outputFormats: magickList('[r-]w', 'Write'),
}

export const PANDOC_LISTS: Kinds = {
  inputFormats: { args: ['--list-input-formats'], compiledIn: true },
  outputFormats: { args: ['--list-output-formats'], compiledIn: true },
}

export const GHOSTSCRIPT_LISTS: Kinds = {
  devices: { args: ['-h'], section: /^Available devices:\n((?: .*\n?)+)/ },
}

export const GRAPHVIZ_LISTS: Kinds = {
  formats: { args: ['-T?'], section: /Use one of:(.*)/ },
}

export const CURL_LISTS: Kinds = {
  protocols: { args: ['--version'], section: /^Protocols:(.*)/, ignoreCase: true },
  features: { args: ['--version'], section: /^Features:(.*)/, ignoreCase: true },
}

export const PHP_LISTS: Kinds = {
  extensions: {
    args: ['-m'],
    // A warning about an extension that failed to load stands above this heading. "Zend OPcache" is known as opcache.
    section: /^\[PHP Modules\]\n([\s\S]*)/,
    pattern: /^(?:Zend )?([\w.-]+)$/,
    ignoreCase: true,
    install: 'add the {name} extension to this PHP, and enable it in a file that "php --ini" names',
  },
}
