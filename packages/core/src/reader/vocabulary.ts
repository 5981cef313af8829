/** "Version" as programs write it, also in those languages whose programs ignore the C locale. */
export const VERSION_WORD: RegExp =
  /^(?:v|ver|vers|(?:git|sem)ver(?:sion)?|versions?nummer|release|rel|versi[oó]n?|versione|vers[aã]o|versi[ejo]|versjon|versiunea?|wersj[ai]|verze|verzi[aó]|verzija|s[uü]r[uü]m[uü]?|верси[ия]|версія|έκδοση|版本号?|バージョン|버전)$/i

/** Words between a name and its number that change nothing: "The current version is". */
export const FILLER: RegExp =
  /^(?:is|has|this|the|number|no|nr|string|info|information|current|currently|installed|local|stable|official|cli|client|program|tool|app|application|core|command|line|edition|lts|r|tm)$/i

const whole = (words: readonly string[]): RegExp => new RegExp(`(?<![\\w-])(?:${words.join('|')})(?![\\w-])`, 'i')

/** Before a number, these make its line a warning, an error, an update notice or advice. */
export const WARNING_WORDS: RegExp = whole([
  '\\w{0,30}(?:warning|error|exception)|warn|err|fatal|panic|notice|deprecat\\w+|obsolete|fail(?:ed|ure)|fault|crash(?:ed)?',
  "cannot|can't|couldn't|unable|not|invalid|illegal|unrecogni[sz]ed|unknown (?:option|flag|command)|unsupported|missing",
  'new(?:er|est)? (?:\\S+ )?(?:version|release|\x81)|latest|updat(?:e|es|ed|ing)|upgrad\\w+|outdated|out of date|available',
  'download(?:ing|ed)?|install(?:ing)?|fetching|switching|now using|ignoring|skipp(?:ing|ed)|picked up',
  'please|must|should|try|run|use|get|see|visit|requir\\w+|needs?|expect(?:s|ed)|at least|minimum|since|until',
  'defaults?|examples?|e\\.g|warnung|fehler|avertissement|erreur|advertencia|aviso|警告|错误',
])

/** After a number, these make it one that is offered, demanded or imitated, and not the one that runs. */
export const OFFERED: RegExp =
  /^['"`)\]]*,? *(?:-+>|=>|→|of the (?:\S+ ){0,4}(?:format|protocol|licen[cs]e)|(?:or|and) (?:later|newer|higher|above|greater)|(?:of \S+ )?(?:is |are |was |has been |will be )?(?:now |also |no longer )?(?:available|required|needed|deprecated|recommended|unsupported|detected|failed|compatible$|too old|not (?:yet )?(?:installed|found|supported))\b|(?:is|has been|was) (?:now )?(?:out|released)\b|is not what\b|(?:requires|needs|dropped support|does not (?:support|run|work)|is (?:incompatible|not compatible|known not))\b)/i

/** What follows these words is something that the program was made with or runs on. */
export const DEPENDENCY: RegExp = whole([
  'using|uses|with|built|compiled|linked|based|against|running on|runs on|powered|via|under|includes?|including',
  'bundled|loaded|supports?|supporting|implements|compatible|conforms|copyright|licen[cs]ed?',
  'kompiliert|übersetzt|compil(?:é|ado|ato)|avec|собран[оа]? с|使用',
])

/** A line of a log, or a word on what the program is doing. It may come before the answer. */
export const LOG_LINE: RegExp =
  /^\W{0,4}(?:\x82\W{1,3}\x82|(?:\x82\W{1,3})?(?:INFO|DEBUG|TRACE|info|debug)\b(?! \()|(?:[Ll]oading|[Rr]eading|[Cc]hecking|[Aa]ctivating|[Rr]esolving|[Dd]etected|[Ff]ound|Running(?= ")) )/

/** Things that have numbers of their own but are never a program. */
export const NOT_A_PROGRAM: RegExp =
  /^(?:protocols?|api|abi|formats?|schema|spec|specification|standard|syntax|config|configuration|file|data|database|plugins?|modules?|extensions?|library|libraries|libs?|runtime|kernel|os|system|platform|host|target|machine|licen[cs]e|[al]?gpl|mpl|gfdl|cc-by\S*|unicode|posix|ieee|rfc|iso|https?|tls|ssl|xml|html|pdf|opengl|opencl|cuda|commit|revision|rev|hash|sha|date|time|port|pid|code|status|page|section|level|size|step|at|to|of|in|on|for|by|and|or|than|from|like|\d+)$/i

/** Programs and systems that others name in their banners. They count only where nothing else speaks. */
export const OTHER_SOFTWARE: RegExp =
  /^(?:lib(?!re)\S+|\S*lib|[cj]?python\d?|pypy|node(?:\.?js)?|npm|v8|electron|java|jvm|jdk|jre|openjdk|ruby|perl|php|lua|go|golang|rustc?|ghc|ocaml|erlang|otp|erts|tcl|tk|mono|\.?net|gcc|g\+\+|clang|llvm|msvc|compiler|(?:open|libre|boring)ssl|gnutls|boost|qt\d?|gtk\d?\+?|pcre2?|icu|sqlite|curl|git|ncurses|readline|sdl2?|musl|glibc|linux|darwin|macos|windows|(?:free|open|net)bsd|debian|ubuntu|fedora|alpine|hat|centos|suse|gentoo|homebrew|msys2?|cygwin|mingw\S*)$/i
