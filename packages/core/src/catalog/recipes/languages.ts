import type { Recipe } from '../../model/recipe/recipe.ts'
import { PHP_LISTS } from '../abilities/lists.ts'
import { decodePackedVersion } from '../decoders.ts'
import { tclVersion } from '../fetchers.ts'
import { keg, programFiles } from '../folders.ts'
import { named } from '../packages.ts'

const OTP_RELEASE = [
  'R = erlang:system_info(otp_release)',
  "File = filename:join([code:root_dir(), releases, R, 'OTP_VERSION'])",
  'io:put_chars(case file:read_file(File) of {ok, Full} -> Full; _ -> R end)',
  'halt().',
].join(', ')

export const LANGUAGES: readonly Recipe[] = [
  {
    name: 'ruby',
    types: { CRuby: /^ruby \d/m, JRuby: /^jruby /m, TruffleRuby: /^truffleruby /m },
    places: keg('ruby'),
    homeUrl: 'https://www.ruby-lang.org',
    packages: named('ruby', 'apt dnf pacman apk nix brew scoop choco', { winget: 'RubyInstallerTeam.Ruby.3.4' }),
  },
  {
    name: 'perl',
    pattern: /^This is perl.*?\bv(\d+\.\d+\.\d+)/m,
    homeUrl: 'https://www.perl.org',
    packages: named('perl', 'apt dnf pacman apk nix brew scoop', {
      winget: 'StrawberryPerl.StrawberryPerl',
      choco: 'strawberryperl',
    }),
  },
  {
    name: 'php',

    places: keg('php@*'),
    has: PHP_LISTS,
    homeUrl: 'https://www.php.net',
    packages: named('php', 'pacman apk nix brew scoop choco', {
      apt: 'php-cli',
      dnf: 'php-cli',
      winget: 'PHP.PHP.8.4',
    }),
  },
  {
    name: 'lua',
    commands: ['lua5.4', 'lua5.3', 'lua5.2', 'lua5.1'],
    siblings: ['luac'],
    args: ['-v'],
    types: { Lua: /^Lua \d/m, LuaJIT: /^LuaJIT /m },
    homeUrl: 'https://www.lua.org',
    packages: named('lua', 'dnf pacman nix brew scoop', { apt: 'lua5.4', apk: 'lua5.4', winget: 'DEVCOM.Lua' }),
  },
  {
    name: 'luajit',
    args: ['-v'],
    homeUrl: 'https://luajit.org',
    packages: named('luajit', 'apt dnf pacman apk nix brew scoop', { winget: 'DEVCOM.LuaJIT' }),
  },
  {
    name: 'go',
    keys: ['golang'],
    args: ['version'],
    places: ['$GOROOT/bin', '/usr/local/go/bin', '/usr/lib/go-*/bin', ...programFiles('Go/bin')],

    // From 1.21 on, `go` hands over to the toolchain that go.mod names.
    cacheable: /^go version go1\.(?:1?\d|20)\b/,
    probeEnv: { GOPROXY: 'off' },
    homeUrl: 'https://go.dev',
    packages: named('go', 'pacman apk nix brew scoop', {
      apt: 'golang-go',
      dnf: 'golang',
      winget: 'GoLang.Go',
      choco: 'golang',
    }),
  },
  {
    name: 'zig',
    args: ['version'],
    cacheable: false,
    homeUrl: 'https://ziglang.org',
    packages: named('zig', 'dnf pacman apk nix brew scoop', { winget: 'zig.zig' }),
  },
  {
    name: 'swift',
    siblings: ['swiftc'],
    pattern: /\bSwift version (\d+(?:\.\d+)+(?:-dev)?)/,
    namesakes: { "OpenStack's storage client": /^python-swiftclient |^usage: swift .*--os-help/im },
    cacheable: false,
    standIn: 'developer tools',
    homeUrl: 'https://www.swift.org',
    packages: { dnf: 'swift-lang', xcode: true, winget: 'Swift.Toolchain' },
  },
  {
    name: 'dotnet',
    places: ['$DOTNET_ROOT', '~/.dotnet', '/usr/local/share/dotnet', ...programFiles('dotnet')],
    cacheable: false,
    slow: true,
    probeEnv: { DOTNET_CLI_UI_LANGUAGE: 'en', DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' },
    homeUrl: 'https://dotnet.microsoft.com',
    packages: named('dotnet-sdk', 'pacman nix scoop', {
      ubuntu: 'dotnet-sdk-10.0',
      dnf: 'dotnet-sdk-10.0',
      apk: 'dotnet10-sdk',
      brew: '--cask dotnet-sdk',
      winget: 'Microsoft.DotNet.SDK.10',
    }),
  },
  {
    name: 'mono',
    places: ['/Library/Frameworks/Mono.framework/Commands', ...programFiles('Mono/bin')],
    homeUrl: 'https://www.mono-project.com',
    packages: named('mono', 'pacman apk nix brew scoop', {
      apt: 'mono-runtime',
      dnf: 'mono-core',
      winget: 'Mono.Mono',
    }),
  },
  {
    name: 'dart',
    cacheable: false,
    homeUrl: 'https://dart.dev',
    packages: named('dart', 'pacman nix scoop', { brew: 'dart-sdk', winget: 'Google.DartSDK', choco: 'dart-sdk' }),
  },
  {
    name: 'flutter',
    places: ['$FLUTTER_ROOT/bin'],
    cacheable: false,
    slow: true,
    homeUrl: 'https://flutter.dev',
    packages: {
      nix: 'flutter',
      snap: 'flutter --classic',
      brew: '--cask flutter',
      scoop: 'extras/flutter',
      choco: 'flutter',
    },
  },
  {
    name: 'julia',
    places: ['~/.juliaup/bin'],
    cacheable: false,
    homeUrl: 'https://julialang.org',
    packages: named('julia', 'dnf pacman nix brew scoop', { winget: 'Julialang.Juliaup' }),
  },
  {
    name: 'R',
    siblings: ['Rscript'],
    places: ['/Library/Frameworks/R.framework/Resources/bin', ...programFiles('R/R-*/bin')],
    cacheable: false,
    slow: true,
    homeUrl: 'https://www.r-project.org',
    packages: named('r', 'pacman brew scoop', {
      apt: 'r-base-core',
      dnf: 'R-core',
      apk: 'R',
      nix: 'R',
      winget: 'RProject.R',
    }),
  },
  // erl has no flag for the OTP release, and takes any that it does not know as a reason to start its shell.
  {
    name: 'erl',
    keys: ['erlang'],
    args: ['-noshell', '-eval', OTP_RELEASE],
    fallback: false,
    cacheable: false,
    places: programFiles('Erlang OTP/bin'),
    homeUrl: 'https://www.erlang.org',
    packages: named('erlang', 'dnf pacman apk nix brew scoop', { apt: 'erlang-base', winget: 'Erlang.ErlangOTP' }),
  },
  {
    name: 'elixir',
    siblings: ['mix', 'iex', 'elixirc'],
    pattern: /^(?:Elixir|Mix|IEx) (\d\S*)/m,
    slow: true,
    homeUrl: 'https://elixir-lang.org',
    packages: named('elixir', 'apt dnf pacman apk nix brew scoop'),
  },
  {
    name: 'ghc',
    siblings: ['ghci', 'runghc'],
    cacheable: false,
    homeUrl: 'https://www.haskell.org/ghc',
    packages: named('ghc', 'apt dnf pacman apk nix brew', { scoop: 'haskell' }),
  },
  {
    name: 'ocaml',
    siblings: ['ocamlc', 'ocamlopt'],
    args: ['-version'],
    homeUrl: 'https://ocaml.org',
    packages: named('ocaml', 'apt dnf pacman apk brew'),
  },
  {
    name: 'nim',
    cacheable: false,
    homeUrl: 'https://nim-lang.org',
    packages: named('nim', 'debian12 pacman apk nix brew scoop'),
  },
  {
    name: 'guile',
    homeUrl: 'https://www.gnu.org/software/guile',
    packages: named('guile', 'pacman apk nix brew', { apt: 'guile-3.0' }),
  },
  { name: 'sbcl', homeUrl: 'http://www.sbcl.org', packages: named('sbcl', 'apt dnf pacman apk nix brew scoop') },
  {
    name: 'swipl',
    homeUrl: 'https://www.swi-prolog.org',
    packages: named('swi-prolog', 'pacman nix brew', {
      apt: 'swi-prolog-core',
      dnf: 'swi-prolog-core',
      scoop: 'extras/swipl',
    }),
  },
  {
    name: 'neko',
    args: ['-version'],
    homeUrl: 'https://nekovm.org',
    packages: named('neko', 'apt pacman apk nix brew scoop', { dnf: 'nekovm' }),
  },
  {
    name: 'tclsh',
    keys: ['tcl'],
    fetch: tclVersion,
    fallback: false,
    homeUrl: 'https://www.tcl-lang.org',
    packages: named('tcl', 'apt dnf pacman apk nix', { brew: 'tcl-tk' }),
  },
  {
    name: 'newlisp',
    args: ['-v'],
    pattern: /^newLISP v\.(\d+(?:\.\d+)+)/m,
    homeUrl: 'http://www.newlisp.org',
    packages: named('newlisp', 'apt dnf nix brew'),
  },
  {
    name: 'gsi',
    keys: ['gambit'],
    siblings: ['gsc'],
    args: ['-v'],
    namesakes: { Ghostscript: /Ghostscript/ },
    homeUrl: 'https://gambitscheme.org',
    packages: { apt: 'gambc', nix: 'gambit', brew: 'gambit-scheme' },
  },
  {
    name: 'duk',
    keys: ['duktape'],
    args: ['-e', 'print(Duktape.version)'],
    pattern: /^(\d{5})$/,
    decode: decodePackedVersion,
    homeUrl: 'https://duktape.org',
    packages: named('duktape', 'apt pacman apk nix brew'),
  },
  {
    name: 'picolisp',
    args: ['-version', '-bye'],
    homeUrl: 'https://picolisp.com',
    packages: named('picolisp', 'apt apk nix'),
  },
]
