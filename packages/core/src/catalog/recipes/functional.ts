import type { Recipe } from '../../model/recipe/recipe.ts'
import { programFiles } from '../folders.ts'
import { named } from '../packages.ts'

const OTP_RELEASE = [
  'R = erlang:system_info(otp_release)',
  "File = filename:join([code:root_dir(), releases, R, 'OTP_VERSION'])",
  'io:put_chars(case file:read_file(File) of {ok, Full} -> Full; _ -> R end)',
  'halt().',
].join(', ')

export const FUNCTIONAL: readonly Recipe[] = [
  // erl has no flag for the OTP release, and takes any that it does not know as a reason to start its shell.
  {
    name: 'erl',
    keys: ['erlang'],
    args: ['-noshell', '-eval', OTP_RELEASE],
    fallback: false,
    cacheable: false,
    places: programFiles('Erlang OTP/bin'),
    homeUrl: 'https://www.erlang.org',
    packages: named('erlang', 'dnf pacman apk nix brew scoop conda', {
      apt: 'erlang-base',
      winget: 'Erlang.ErlangOTP',
    }),
  },
  {
    name: 'elixir',
    siblings: ['mix', 'iex', 'elixirc'],
    pattern: /^(?:Elixir|Mix|IEx) (\d\S*)/m,
    slow: true,
    homeUrl: 'https://elixir-lang.org',
    packages: named('elixir', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'ghc',
    siblings: ['ghci', 'runghc'],
    cacheable: false,
    homeUrl: 'https://www.haskell.org/ghc',
    packages: named('ghc', 'apt dnf pacman apk nix brew', { scoop: 'haskell' }),
    pinNames: ['haskell'],
  },
  {
    name: 'ocaml',
    siblings: ['ocamlc', 'ocamlopt'],
    args: ['-version'],
    homeUrl: 'https://ocaml.org',
    packages: named('ocaml', 'apt dnf pacman apk brew'),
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
    name: 'picolisp',
    args: ['-version', '-bye'],
    homeUrl: 'https://picolisp.com',
    packages: named('picolisp', 'apt apk nix'),
  },
]
