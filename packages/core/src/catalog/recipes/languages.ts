import { CARGO_BIN, keg, programFiles } from '../folders.ts'
import type { Recipe } from '../recipe.ts'

const PYTHON_PLACES = [
  '/Library/Frameworks/Python.framework/Versions/*/bin',
  ...keg('python@*', 'libexec/bin'),
  ...programFiles('Python/Python3*'),
  ...programFiles('Python3*'),
]

const OTP_RELEASE = [
  'R = erlang:system_info(otp_release)',
  "File = filename:join([code:root_dir(), releases, R, 'OTP_VERSION'])",
  'io:put_chars(case file:read_file(File) of {ok, Full} -> Full; _ -> R end)',
  'halt().',
].join(', ')

export const LANGUAGES: readonly Recipe[] = [
  {
    name: 'node',
    commands: ['nodejs'],
    places: programFiles('nodejs'),
    homeUrl: 'https://nodejs.org',
    packages: { apt: 'nodejs', brew: 'node', winget: 'OpenJS.NodeJS.LTS' },
  },
  {
    name: 'deno',
    places: ['~/.deno/bin'],
    homeUrl: 'https://deno.com',
    packages: { brew: 'deno', winget: 'DenoLand.Deno', npm: 'deno' },
  },
  {
    name: 'bun',
    places: ['~/.bun/bin'],
    homeUrl: 'https://bun.sh',
    packages: { brew: 'oven-sh/bun/bun', winget: 'Oven-sh.Bun', npm: 'bun' },
  },
  {
    name: 'python',
    commands: ['python3', 'python'],
    windowsCommands: ['python3', 'python', 'py'],
    places: PYTHON_PLACES,
    homeUrl: 'https://www.python.org',
    packages: { apt: 'python3', brew: 'python', winget: 'Python.Python.3.13' },
  },
  {
    name: 'python3',
    commands: ['python'],
    windowsCommands: ['python3', 'python', 'py'],
    namesakes: { 'Python 2': /^Python 2\./m },
    places: PYTHON_PLACES,
    homeUrl: 'https://www.python.org',
    packages: { apt: 'python3', brew: 'python', winget: 'Python.Python.3.13' },
  },
  {
    name: 'ruby',
    types: { CRuby: /^ruby \d/m, JRuby: /^jruby /m, TruffleRuby: /^truffleruby /m },
    places: keg('ruby'),
    homeUrl: 'https://www.ruby-lang.org',
    packages: { apt: 'ruby', brew: 'ruby' },
  },
  {
    name: 'perl',
    pattern: /^This is perl.*?\bv(\d+\.\d+\.\d+)/m,
    homeUrl: 'https://www.perl.org',
    packages: { apt: 'perl', brew: 'perl' },
  },
  {
    name: 'php',

    places: keg('php@*'),
    homeUrl: 'https://www.php.net',
    packages: { apt: 'php-cli', brew: 'php' },
  },
  {
    name: 'lua',
    commands: ['lua5.4', 'lua5.3', 'lua5.2', 'lua5.1'],
    siblings: ['luac'],
    args: ['-v'],
    types: { Lua: /^Lua \d/m, LuaJIT: /^LuaJIT /m },
    homeUrl: 'https://www.lua.org',
    packages: { apt: 'lua5.4', brew: 'lua' },
  },
  { name: 'luajit', args: ['-v'], homeUrl: 'https://luajit.org', packages: { apt: 'luajit', brew: 'luajit' } },
  {
    name: 'go',
    keys: ['golang'],
    args: ['version'],
    places: ['$GOROOT/bin', '/usr/local/go/bin', '/usr/lib/go-*/bin', ...programFiles('Go/bin')],
    homeUrl: 'https://go.dev',
    packages: { apt: 'golang-go', brew: 'go', winget: 'GoLang.Go' },
  },
  {
    name: 'rustc',
    keys: ['rust'],
    siblings: ['rustdoc'],
    places: CARGO_BIN,
    homeUrl: 'https://www.rust-lang.org',
    packages: { apt: 'rustc', brew: 'rust', winget: 'Rustlang.Rustup' },
  },
  { name: 'zig', args: ['version'], homeUrl: 'https://ziglang.org', packages: { brew: 'zig' } },
  {
    name: 'swift',
    siblings: ['swiftc'],
    pattern: /\bSwift version (\d+(?:\.\d+)+(?:-dev)?)/,
    homeUrl: 'https://www.swift.org',
  },
  {
    name: 'dotnet',
    places: ['$DOTNET_ROOT', '~/.dotnet', '/usr/local/share/dotnet', ...programFiles('dotnet')],
    homeUrl: 'https://dotnet.microsoft.com',
    packages: { brew: '--cask dotnet-sdk' },
  },
  { name: 'dart', homeUrl: 'https://dart.dev', packages: { brew: 'dart-lang/dart/dart' } },
  { name: 'flutter', places: ['$FLUTTER_ROOT/bin'], homeUrl: 'https://flutter.dev' },
  { name: 'julia', places: ['~/.juliaup/bin'], homeUrl: 'https://julialang.org', packages: { brew: 'julia' } },
  {
    name: 'R',
    siblings: ['Rscript'],
    places: ['/Library/Frameworks/R.framework/Resources/bin', ...programFiles('R/R-*/bin')],
    homeUrl: 'https://www.r-project.org',
    packages: { apt: 'r-base-core', brew: 'r' },
  },
  // erl has no flag for the OTP release, and takes any that it does not know as a reason to start its shell.
  {
    name: 'erl',
    keys: ['erlang'],
    args: ['-noshell', '-eval', OTP_RELEASE],
    fallback: false,
    homeUrl: 'https://www.erlang.org',
    packages: { apt: 'erlang-base', brew: 'erlang' },
  },
  {
    name: 'elixir',
    siblings: ['mix', 'iex', 'elixirc'],
    pattern: /^(?:Elixir|Mix|IEx) (\d\S*)/m,
    homeUrl: 'https://elixir-lang.org',
    packages: { apt: 'elixir', brew: 'elixir' },
  },
  {
    name: 'ghc',
    siblings: ['ghci', 'runghc'],
    places: ['~/.ghcup/bin'],
    homeUrl: 'https://www.haskell.org/ghc',
    packages: { apt: 'ghc', brew: 'ghc' },
  },
  {
    name: 'ocaml',
    siblings: ['ocamlc', 'ocamlopt'],
    args: ['-version'],
    homeUrl: 'https://ocaml.org',
    packages: { apt: 'ocaml', brew: 'ocaml' },
  },
  { name: 'nim', homeUrl: 'https://nim-lang.org', packages: { apt: 'nim', brew: 'nim' } },
  { name: 'guile', homeUrl: 'https://www.gnu.org/software/guile', packages: { apt: 'guile-3.0', brew: 'guile' } },
  { name: 'sbcl', homeUrl: 'http://www.sbcl.org', packages: { apt: 'sbcl', brew: 'sbcl' } },
  { name: 'swipl', homeUrl: 'https://www.swi-prolog.org', packages: { apt: 'swi-prolog-core' } },
  {
    name: 'tsc',
    keys: ['typescript'],
    homeUrl: 'https://www.typescriptlang.org',
    packages: { brew: 'typescript', npm: 'typescript' },
  },
]
