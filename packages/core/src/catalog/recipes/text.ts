import type { Recipe } from '../../model/recipe/recipe.ts'
import { decodePackedVersion } from '../decoders.ts'
import { keg } from '../folders.ts'
import { BUSYBOX, GNU, UNIX_TOOL } from '../implementations.ts'
import { named } from '../packages.ts'
import { neverTold } from '../printed-versions.ts'

const MAWK = { args: ['-W', 'version'], pattern: /^mawk (\d+(?:\.\d+)+)/m }
const AWKS = {
  gawk: /^GNU Awk/m,
  mawk: { banner: /^mawk |not an option: --/m, ...MAWK },
  nawk: /^awk version \d/m,
  BusyBox: BUSYBOX,
}

export const TEXT: readonly Recipe[] = [
  {
    name: 'awk',
    commands: ['gawk', 'mawk', 'nawk'],
    types: AWKS,
    homeUrl: 'https://www.gnu.org/software/gawk',
    packages: named('gawk', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'gawk',
    homeUrl: 'https://www.gnu.org/software/gawk',
    packages: named('gawk', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'mawk',
    ...MAWK,
    homeUrl: 'https://invisible-island.net/mawk',
    packages: named('mawk', 'apt dnf apk nix brew'),
  },
  {
    name: 'nawk',
    commands: ['original-awk'],
    types: { nawk: AWKS.nawk, gawk: AWKS.gawk, mawk: AWKS.mawk },
    homeUrl: 'https://github.com/onetrueawk/awk',
    packages: named('nawk', 'dnf pacman apk nix', { apt: 'original-awk' }),
    printedVersion: neverTold,
  },
  {
    name: 'sed',
    commands: ['gsed'],
    types: UNIX_TOOL,
    homeUrl: 'https://www.gnu.org/software/sed',
    packages: named('sed', 'apt dnf pacman apk scoop conda', { nix: 'gnused', brew: 'gnu-sed' }),
  },
  { name: 'gsed', homeUrl: 'https://www.gnu.org/software/sed', packages: { brew: 'gnu-sed' } },
  {
    name: 'grep',
    commands: ['ggrep'],
    siblings: ['egrep', 'fgrep'],
    types: UNIX_TOOL,
    places: keg('grep', 'libexec/gnubin'),
    homeUrl: 'https://www.gnu.org/software/grep',
    packages: named('grep', 'apt dnf pacman apk brew scoop conda', { nix: 'gnugrep' }),
  },
  { name: 'ggrep', homeUrl: 'https://www.gnu.org/software/grep', packages: { brew: 'grep' } },
  {
    name: 'diff',
    siblings: ['cmp', 'diff3', 'sdiff'],
    types: UNIX_TOOL,
    homeUrl: 'https://www.gnu.org/software/diffutils',
    packages: named('diffutils', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'patch',
    types: UNIX_TOOL,
    homeUrl: 'https://savannah.gnu.org/projects/patch',
    packages: named('patch', 'apt dnf pacman apk scoop conda', { nix: 'gnupatch' }),
  },
  {
    name: 'rg',
    keys: ['ripgrep'],
    homeUrl: 'https://github.com/BurntSushi/ripgrep',
    packages: named('ripgrep', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'BurntSushi.ripgrep.MSVC' }),
  },
  {
    name: 'ag',
    homeUrl: 'https://geoff.greer.fm/ag',
    packages: named('the_silver_searcher', 'dnf pacman apk brew', { apt: 'silversearcher-ag', scoop: 'ag' }),
  },
  { name: 'ack', homeUrl: 'https://beyondgrep.com', packages: named('ack', 'apt dnf pacman apk brew scoop') },
  {
    name: 'jq',
    homeUrl: 'https://jqlang.org',
    packages: named('jq', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'jqlang.jq' }),
  },
  // Debian's yq is the second of these.
  {
    name: 'yq',
    types: { mikefarah: /mikefarah|^yq version /m, kislyuk: /^yq \d/m },
    homeUrl: 'https://github.com/mikefarah/yq',
    packages: named('yq', 'dnf snap brew scoop choco', {
      pacman: 'go-yq',
      apk: 'yq-go',
      nix: 'yq-go',
      winget: 'MikeFarah.yq',
      conda: 'go-yq',
    }),
  },
  {
    name: 'mlr',
    keys: ['miller'],
    homeUrl: 'https://miller.readthedocs.io',
    packages: named('miller', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Miller.Miller' }),
  },
  {
    name: 'xmlstarlet',
    homeUrl: 'https://xmlstar.sourceforge.net',
    packages: named('xmlstarlet', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'iconv',
    places: keg('libiconv'),
    homeUrl: 'https://www.gnu.org/software/libiconv',
    packages: { apt: 'libc-bin', dnf: 'glibc-common', brew: 'libiconv' },
  },
  {
    name: 'dos2unix',
    siblings: ['unix2dos'],
    homeUrl: 'https://waterlan.home.xs4all.nl/dos2unix.html',
    packages: named('dos2unix', 'apt dnf pacman apk nix brew scoop conda', { winget: 'waterlan.dos2unix' }),
  },
  {
    name: 'bc',
    types: { GNU, 'Gavin Howard': /Gavin D\. Howard/, BusyBox: BUSYBOX },
    places: keg('bc'),
    homeUrl: 'https://www.gnu.org/software/bc',
    packages: named('bc', 'apt dnf pacman apk nix brew scoop'),
  },
  // It hands --version on to diff, and tells none of its own.
  {
    name: 'colordiff',
    args: ['--version'],
    pattern: /^colordiff (\d\S*)/m,
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://www.colordiff.org',
    packages: named('colordiff', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'figlet',
    args: ['-I1'],
    decode: decodePackedVersion,
    pattern: /^(\d{5})$/m,
    homeUrl: 'http://www.figlet.org',
    packages: named('figlet', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'html2text',
    args: ['-version'],
    homeUrl: 'https://github.com/grobian/html2text',
    packages: { apt: 'html2text', apk: 'html2text' },
  },
  {
    name: 'xmlwf',
    args: ['-v'],
    pattern: /expat_(\d\S*)/,
    places: keg('expat'),
    homeUrl: 'https://libexpat.github.io',
    packages: named('expat', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'toilet',
    pattern: /\bVersion: (\d[\d.]*),/,
    homeUrl: 'http://caca.zoy.org/wiki/toilet',
    packages: named('toilet', 'apt dnf pacman nix brew'),
  },
  {
    name: 'ispell',
    args: ['-v'],
    homeUrl: 'https://www.cs.hmc.edu/~geoff/ispell.html',
    packages: named('ispell', 'apt pacman nix brew'),
  },
  {
    name: 'jed',
    pattern: /^jed version: (?:pre)?(\d[\d.]*)/,
    homeUrl: 'https://www.jedsoft.org/jed',
    packages: named('jed', 'apt dnf nix brew'),
  },
  {
    name: 'vis',
    args: ['-v'],
    namesakes: { "BSD's tool for showing control characters": /^usage: vis \[-\w+\] \[-[eF] /im },
    homeUrl: 'https://github.com/martanne/vis',
    packages: named('vis', 'apt dnf pacman apk nix'),
  },
  {
    name: 'mecab',
    pattern: /^mecab of (\d\S*)/m,
    homeUrl: 'https://taku910.github.io/mecab',
    packages: named('mecab', 'apt dnf nix brew'),
  },
  {
    name: 'recollindex',
    args: ['-h'],
    pattern: /^Recoll version: Recoll (\d\S*)/m,
    homeUrl: 'https://www.recoll.org',
    packages: named('recoll', 'dnf pacman nix', { apt: 'recollcmd' }),
  },
  {
    name: 'hxselect',
    keys: ['html-xml-utils'],
    siblings: ['hxnormalize', 'hxextract', 'hxremove', 'hxtoc', 'hxwls'],
    args: ['-v'],
    homeUrl: 'https://www.w3.org/Tools/HTML-XML-utils',
    packages: named('html-xml-utils', 'apt dnf pacman apk nix brew'),
  },
]
