import type { Recipe } from '../../model/recipe/recipe.ts'
import { FFMPEG_LISTS } from '../abilities/lists.ts'
import { keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'

export const MEDIA: readonly Recipe[] = [
  {
    name: 'ffmpeg',
    siblings: ['ffprobe', 'ffplay'],
    args: ['-version'],
    places: [...keg('ffmpeg@*'), ...keg('ffmpeg-full')],
    slow: true,
    has: FFMPEG_LISTS,
    homeUrl: 'https://ffmpeg.org',
    packages: named('ffmpeg', 'apt pacman apk nix brew scoop choco conda', {
      dnf: 'ffmpeg-free',
      winget: 'Gyan.FFmpeg',
    }),
  },
  {
    name: 'sox',
    siblings: ['soxi'],
    places: programFiles('sox-*'),
    homeUrl: 'https://sourceforge.net/projects/sox',
    packages: named('sox', 'apt dnf pacman apk nix brew scoop conda', { winget: 'ChrisBagwell.SoX' }),
  },
  {
    name: 'lame',
    homeUrl: 'https://lame.sourceforge.io',
    packages: named('lame', 'apt dnf pacman apk nix brew scoop conda', { winget: 'LAME.LAME' }),
  },
  {
    name: 'flac',
    siblings: ['metaflac'],
    homeUrl: 'https://xiph.org/flac',
    packages: named('flac', 'apt dnf pacman apk nix brew scoop', { winget: 'Xiph.FLAC', conda: 'libflac' }),
  },
  {
    name: 'opusenc',
    siblings: ['opusdec', 'opusinfo'],
    homeUrl: 'https://opus-codec.org',
    packages: named('opus-tools', 'apt dnf pacman apk brew scoop'),
  },
  {
    name: 'oggenc',
    siblings: ['oggdec', 'ogginfo'],
    homeUrl: 'https://xiph.org/vorbis',
    packages: named('vorbis-tools', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'mpg123',
    homeUrl: 'https://www.mpg123.de',
    packages: named('mpg123', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'x264',
    homeUrl: 'https://www.videolan.org/developers/x264.html',
    packages: named('x264', 'apt pacman apk nix brew scoop'),
  },
  {
    name: 'x265',
    homeUrl: 'https://www.videolan.org/developers/x265.html',
    packages: named('x265', 'apt pacman apk nix brew scoop conda'),
  },
  {
    name: 'mediainfo',
    pattern: /^MediaInfoLib - v(\S+)/m,
    homeUrl: 'https://mediaarea.net/MediaInfo',
    packages: named('mediainfo', 'apt dnf pacman apk nix scoop conda', {
      brew: 'media-info',
      winget: 'MediaArea.MediaInfo',
    }),
  },
  {
    name: 'mkvmerge',
    keys: ['mkvtoolnix'],
    siblings: ['mkvextract', 'mkvinfo', 'mkvpropedit'],
    places: programFiles('MKVToolNix'),
    homeUrl: 'https://mkvtoolnix.download',
    packages: named('mkvtoolnix', 'apt dnf apk nix brew', {
      pacman: 'mkvtoolnix-cli',
      winget: 'MoritzBunkus.MKVToolNix',
      scoop: 'extras/mkvtoolnix',
    }),
  },
  {
    name: 'gst-launch-1.0',
    keys: ['gstreamer'],
    siblings: ['gst-inspect-1.0'],
    cacheable: false,
    homeUrl: 'https://gstreamer.freedesktop.org',
    packages: {
      apt: 'gstreamer1.0-tools',
      dnf: 'gstreamer1',
      pacman: 'gstreamer',
      apk: 'gstreamer-tools',
      brew: 'gstreamer',
    },
  },
  {
    name: 'espeak-ng',
    places: programFiles('eSpeak NG'),
    homeUrl: 'https://github.com/espeak-ng/espeak-ng',
    packages: named('espeak-ng', 'apt dnf pacman apk brew scoop', { winget: 'eSpeak-NG.eSpeak-NG' }),
  },
  // Only the list of codecs that ends their help holds a version.
  {
    name: 'vpxenc',
    siblings: ['vpxdec'],
    args: ['--help'],
    pattern: /coder v(\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.webmproject.org',
    packages: {
      apt: 'vpx-tools',
      dnf: 'libvpx-utils',
      pacman: 'libvpx',
      apk: 'libvpx-utils',
      nix: 'libvpx',
      conda: 'libvpx',
    },
  },
  {
    name: 'aomenc',
    siblings: ['aomdec'],
    args: ['--help'],
    pattern: /coder v?(\d+(?:\.\d+)+)/,
    homeUrl: 'https://aomedia.org',
    packages: named('aom', 'dnf pacman brew conda', { apt: 'aom-tools', apk: 'cmd:aomenc' }),
  },
  {
    name: 'HandBrakeCLI',
    keys: ['handbrake'],
    homeUrl: 'https://handbrake.fr',
    packages: named('handbrake-cli', 'apt pacman scoop', {
      apk: 'handbrake',
      nix: 'handbrake',
      brew: 'handbrake',
      winget: 'HandBrake.HandBrake.CLI',
    }),
  },
  {
    name: 'festival',
    pattern: /Synthesis System: (\d+(?:\.\d+)+)/,
    homeUrl: 'https://www.cstr.ed.ac.uk/projects/festival',
    packages: named('festival', 'apt dnf pacman'),
  },
  {
    name: 'sndfile-info',
    siblings: ['sndfile-convert'],
    args: ['--help'],
    pattern: /libsndfile-(\d+(?:\.\d+)+)/,
    homeUrl: 'https://libsndfile.github.io/libsndfile',
    packages: named('libsndfile', 'pacman apk nix brew conda', {
      apt: 'sndfile-programs',
      dnf: 'libsndfile-utils',
      scoop: 'extras/libsndfile',
    }),
  },
  {
    name: 'lilypond',
    homeUrl: 'https://lilypond.org',
    packages: named('lilypond', 'apt dnf pacman apk nix brew scoop', { winget: 'LilyPond.LilyPond' }),
  },
  // Its `version` asks the server for the protocol's.
  {
    name: 'mpc',
    args: ['help'],
    fallback: false,
    pattern: /^mpc version: (\S+)/,
    homeUrl: 'https://www.musicpd.org/clients/mpc',
    packages: named('mpc', 'apt dnf pacman apk nix brew', { scoop: 'extras/mpc' }),
  },
  {
    name: 'mp3splt',
    args: ['-v'],
    homeUrl: 'https://mp3splt.sourceforge.net',
    packages: named('mp3splt', 'apt apk brew'),
  },
  // Its library is released with it, and has the only number that it prints.
  {
    name: 'pipewire',
    siblings: ['pw-cli', 'pw-cat', 'pw-play', 'pw-record', 'pw-dump', 'pw-link', 'pw-top'],
    pattern: /^Compiled with libpipewire (\d\S*)/,
    homeUrl: 'https://pipewire.org',
    packages: named('pipewire', 'dnf pacman apk nix', { apt: 'pipewire-bin' }),
  },
]
