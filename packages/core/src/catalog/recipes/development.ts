import type { Recipe } from '../../model/recipe/recipe.ts'
import { GIT_ABILITIES, GIT_LFS_PACKAGES } from '../abilities/subcommands.ts'
import { decodeWatchmanVersion } from '../decoders.ts'
import { application, programFiles, visualStudio } from '../folders.ts'
import { BSD } from '../implementations.ts'
import { named } from '../packages.ts'

const GIT_PACKAGES = named('git', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'Git.Git' })

export const DEVELOPMENT: readonly Recipe[] = [
  {
    name: 'git',
    places: [
      ...programFiles('Git/cmd'),
      ...visualStudio('Common7/IDE/CommonExtensions/Microsoft/TeamFoundation/Team Explorer/Git/cmd'),
    ],
    standIn: 'developer tools',
    probeEnv: { GIT_PAGER: 'cat', GIT_TERMINAL_PROMPT: '0' },
    ...GIT_ABILITIES,
    plugins: programFiles('Git LFS'),
    homeUrl: 'https://git-scm.com',
    packages: GIT_PACKAGES,
  },
  {
    name: 'git-upload-pack',
    siblings: ['git-receive-pack', 'git-shell', 'git-upload-archive'],
    tellsNoVersion: true,
    places: programFiles('Git/cmd'),
    standIn: 'developer tools',
    homeUrl: 'https://git-scm.com',
    packages: GIT_PACKAGES,
  },
  {
    name: 'git-lfs',
    homeUrl: 'https://git-lfs.com',
    packages: { ...GIT_LFS_PACKAGES, conda: 'git-lfs' },
  },
  {
    name: 'gh',
    places: programFiles('GitHub CLI'),
    probeEnv: {
      GH_NO_UPDATE_NOTIFIER: '1',
      GH_NO_EXTENSION_UPDATE_NOTIFIER: '1',
      COPILOT_AUTO_UPDATE: 'false',
      GH_TELEMETRY: 'false',
    },
    downloads: true,
    // Under these it installs Copilot, or an extension, without asking.
    ownEnv: { CI: null, BUILD_NUMBER: null, RUN_ID: null },
    homeUrl: 'https://cli.github.com',
    packages: named('gh', 'apt dnf nix brew scoop choco conda', {
      pacman: 'github-cli',
      apk: 'github-cli',
      winget: 'GitHub.cli',
    }),
    pinNames: ['github-cli', 'cli/cli'],
  },
  {
    name: 'hg',
    keys: ['mercurial'],
    slow: true,
    places: programFiles('Mercurial'),
    homeUrl: 'https://www.mercurial-scm.org',
    packages: named('mercurial', 'apt dnf pacman apk nix brew scoop conda', { winget: 'Mercurial.Mercurial' }),
  },
  {
    name: 'svn',
    keys: ['subversion'],
    siblings: ['svnadmin', 'svnversion'],

    places: programFiles('SlikSvn/bin'),
    homeUrl: 'https://subversion.apache.org',
    packages: named('subversion', 'apt dnf pacman apk nix brew', { winget: 'Slik.Subversion', scoop: 'sliksvn' }),
  },
  {
    name: 'fossil',
    args: ['version'],
    homeUrl: 'https://fossil-scm.org',
    packages: named('fossil', 'apt dnf pacman apk nix brew scoop', { winget: 'Fossil.Fossil' }),
  },
  {
    name: 'gdb',
    pattern: /^GNU gdb .*Enterprise Linux (\d+(?:\.\d+)+)/m,
    homeUrl: 'https://sourceware.org/gdb',
    packages: named('gdb', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'valgrind',
    cacheable: false,
    homeUrl: 'https://valgrind.org',
    packages: named('valgrind', 'apt dnf pacman apk nix conda'),
  },
  { name: 'strace', homeUrl: 'https://strace.io', packages: named('strace', 'apt dnf pacman apk nix') },
  {
    name: 'lcov',
    siblings: ['genhtml'],
    homeUrl: 'https://github.com/linux-test-project/lcov',
    packages: named('lcov', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'ctags',
    types: { Universal: /^Universal Ctags/m, Exuberant: /^Exuberant Ctags/m, Emacs: /GNU Emacs/, BSD },
    standIn: 'developer tools',
    homeUrl: 'https://ctags.io',
    packages: named('universal-ctags', 'apt nix brew', {
      dnf: 'ctags',
      pacman: 'ctags',
      apk: 'ctags',
      winget: 'UniversalCtags.Ctags',
      scoop: 'extras/universal-ctags',
    }),
  },
  {
    name: 'cloc',
    homeUrl: 'https://github.com/AlDanial/cloc',
    packages: named('cloc', 'apt dnf pacman apk nix brew scoop', { winget: 'AlDanial.Cloc' }),
  },
  {
    name: 'hyperfine',
    homeUrl: 'https://github.com/sharkdp/hyperfine',
    packages: named('hyperfine', 'apt dnf pacman apk nix brew scoop conda', { winget: 'sharkdp.hyperfine' }),
  },
  {
    name: 'chromedriver',
    homeUrl: 'https://developer.chrome.com/docs/chromedriver',
    packages: named('chromedriver', 'dnf nix scoop choco npm', {
      apt: 'chromium-driver',
      ubuntu: false,
      pacman: 'chromium',
      apk: 'chromium-chromedriver',
      winget: 'Chromium.ChromeDriver',
    }),
  },
  {
    name: 'geckodriver',
    downloads: true,
    homeUrl: 'https://github.com/mozilla/geckodriver',
    packages: named('geckodriver', 'pacman apk nix brew scoop cargo conda', { winget: 'Mozilla.GeckoDriver' }),
  },
  {
    name: 'vim',
    types: { Vim: /^VIM - /m, Neovim: /^NVIM /m },
    places: programFiles('Vim/vim*'),
    homeUrl: 'https://www.vim.org',
    packages: named('vim', 'apt pacman apk nix brew scoop', { dnf: 'vim-enhanced', winget: 'vim.vim' }),
  },
  {
    name: 'nvim',
    keys: ['neovim'],
    homeUrl: 'https://neovim.io',
    packages: named('neovim', 'apt dnf pacman apk nix brew scoop', { winget: 'Neovim.Neovim', conda: 'nvim' }),
  },
  {
    name: 'code',
    keys: ['vscode'],
    args: ['--version'],
    pattern: /^(\d+\.\d+\.\d+)\S*$/m,
    fallback: false,
    places: [...application('Visual Studio Code', 'Resources/app/bin'), ...programFiles('Microsoft VS Code/bin')],
    slow: true,
    homeUrl: 'https://code.visualstudio.com',
    packages: {
      pacman: 'code',
      snap: 'code --classic',
      brew: '--cask visual-studio-code',
      winget: 'Microsoft.VisualStudioCode',
      scoop: 'extras/vscode',
      choco: 'vscode',
    },
  },
  // Its `version` starts a server that stays behind.
  {
    name: 'watchman',
    args: ['--version'],
    pattern: /^v?(\d+(?:\.\d+)+)$/m,
    decode: decodeWatchmanVersion,
    fallback: false,
    homeUrl: 'https://facebook.github.io/watchman',
    packages: named('watchman', 'apt nix brew scoop choco', { winget: 'facebook.watchman' }),
  },
  {
    name: 'stg',
    pattern: /^Stacked Git (\d\S*)/im,
    homeUrl: 'https://stacked-git.github.io',
    packages: named('stgit', 'apt dnf nix brew scoop'),
  },
  {
    name: 'scanelf',
    keys: ['pax-utils'],
    pattern: /^pax-utils-v?(\d+(?:\.\d+)+)/m,
    homeUrl: 'https://wiki.gentoo.org/wiki/Hardened/PaX_Utilities',
    packages: named('pax-utils', 'apt dnf pacman nix', { apk: 'scanelf' }),
  },
  {
    name: 'ngspice',
    pattern: /ngspice-(\d+(?:\.\d+)*)/,
    homeUrl: 'https://ngspice.sourceforge.io',
    packages: named('ngspice', 'apt dnf pacman apk nix brew', { scoop: 'extras/ngspice' }),
  },
  {
    name: 'vvp',
    args: ['-V'],
    pattern: /^Icarus Verilog runtime version (\d[\d.]*)/m,
    homeUrl: 'https://steveicarus.github.io/iverilog',
    packages: named('iverilog', 'apt dnf pacman apk nix scoop', { brew: 'icarus-verilog' }),
  },
]
