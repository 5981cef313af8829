/** Each real program, with the arguments by which its users ask for its version. */
export const PROGRAMS: Record<string, string[]> = {
  ...Object.fromEntries(
    `asciidoctor automake bat bzip2 cloc cmake curl fzf gcc gem git git-lfs grep gs gzip hg make node npm pandoc perl php
    pip3 psql python3 rg ruby sqlite3 tar tesseract vim wget xz`
      .split(/\s+/)
      .map((name) => [name === 'bat' ? 'batcat' : name, ['--version']]),
  ),
  dot: ['-V'],
  ffmpeg: ['-version'],
  go: ['version'],
  gradle: ['--version'],
  hugo: ['version'],
  java: ['-version'],
  javac: ['-version'],
  'lua5.4': ['-v'],
  mvn: ['--version'],
  openssl: ['version'],
  ssh: ['-V'],
  tmux: ['-V'],
  unzip: ['-v'],
  zip: ['-v'],
}

export interface Mishap {
  name: string
  /** The programs that it may concern. Some of them go on working, which a check must see too. */
  programs: string
  /** `{root}` is the project, and `{root}/home` the user's folder. */
  env?: Record<string, string>
  files?: Record<string, string>
}

const NATIVE = 'cmake curl dot ffmpeg git gs openssl php python3 ruby sqlite3 ssh tesseract tmux vim wget'
const JVM = 'java javac mvn gradle'
const PERL = 'perl automake cloc psql'
const RUBY = 'ruby gem asciidoctor'
const PYTHON = 'python3 pip3 hg'

export const MISHAPS: Mishap[] = [
  { name: 'GOROOT is gone', programs: 'go hugo', env: { GOROOT: '/gone' } },
  { name: 'GOFLAGS has a slip', programs: 'go hugo', env: { GOFLAGS: '-mdo=mod' } },
  { name: 'GOPATH is relative', programs: 'go', env: { GOPATH: 'go' } },
  { name: 'the JVM refuses an option', programs: JVM, env: { JAVA_TOOL_OPTIONS: '-Xnope' } },
  { name: 'a JVM flag was removed', programs: JVM, env: { _JAVA_OPTIONS: '-XX:+CMSIncrementalMode' } },
  { name: 'the heap has a bad size', programs: 'java mvn', env: { JDK_JAVA_OPTIONS: '-Xmx2gb' } },
  { name: 'a Java agent is gone', programs: JVM, env: { JAVA_TOOL_OPTIONS: '-javaagent:/gone.jar' } },
  { name: 'JAVA_HOME is gone', programs: JVM, env: { JAVA_HOME: '/gone' } },
  { name: 'MAVEN_OPTS has a slip', programs: 'mvn', env: { MAVEN_OPTS: '--nope' } },
  { name: 'jvm.config has a slip', programs: 'mvn', files: { '.mvn/jvm.config': '-Xnope\n' } },
  { name: 'GRADLE_OPTS has a slip', programs: 'gradle', env: { GRADLE_OPTS: '-Xnope' } },
  { name: 'NODE_OPTIONS has a slip', programs: 'node npm', env: { NODE_OPTIONS: '--nope' } },
  { name: 'a preloaded module is gone', programs: 'node npm', env: { NODE_OPTIONS: '--require /gone.js' } },
  { name: 'PYTHONHOME is gone', programs: PYTHON, env: { PYTHONHOME: '/gone' } },
  { name: 'PYTHONHASHSEED is no number', programs: 'python3 hg', env: { PYTHONHASHSEED: 'yes' } },
  {
    name: 'a file shadows a module of Python',
    programs: PYTHON,
    env: { PYTHONPATH: '{root}/lib' },
    files: { 'lib/re.py': 'x = 1\n' },
  },
  { name: 'PIP_TIMEOUT has a unit', programs: 'pip3', env: { PIP_TIMEOUT: '10s' } },
  { name: 'pip.conf has no section', programs: 'pip3', files: { 'home/.config/pip/pip.conf': 'timeout = 3\n' } },
  { name: 'a Perl module is gone', programs: PERL, env: { PERL5OPT: '-MGone' } },
  { name: 'PERL5OPT has a slip', programs: PERL, env: { PERL5OPT: '--nope' } },
  { name: 'a Ruby library is gone', programs: RUBY, env: { RUBYOPT: '-rgone' } },
  { name: 'RUBYOPT has a slip', programs: RUBY, env: { RUBYOPT: '--nope' } },
  { name: 'LUA_INIT names no file', programs: 'lua5.4', env: { LUA_INIT: '@/gone.lua' } },
  {
    name: 'default options have a slip',
    programs: 'tar gzip xz bzip2 make fzf batcat unzip zip grep',
    env: Object.fromEntries(
      'TAR_OPTIONS GZIP XZ_OPT BZIP2 GNUMAKEFLAGS FZF_DEFAULT_OPTS BAT_OPTS UNZIP ZIPOPT GREP_OPTIONS'
        .split(' ')
        .map((name) => [name, '--nope']),
    ),
  },
  {
    name: 'start-up files have a bad line',
    programs: 'wget curl git git-lfs hg gem npm rg batcat ssh tmux vim sqlite3 psql php openssl',
    env: { RIPGREP_CONFIG_PATH: '{root}/home/.ripgreprc', PHPRC: '{root}/home', OPENSSL_CONF: '{root}/home/ssl.cnf' },
    files: Object.fromEntries(
      `.wgetrc .curlrc .gitconfig .hgrc .gemrc .npmrc .ripgreprc .config/bat/config .ssh/config .tmux.conf .vimrc .sqliterc
      .psqlrc php.ini ssl.cnf`
        .split(/\s+/)
        .map((name) => [`home/${name}`, '--nope [\n<<<<<<< HEAD\n']),
    ),
  },
  { name: 'a start-up file is gone', programs: 'wget rg', env: { WGETRC: '/gone', RIPGREP_CONFIG_PATH: '/gone' } },
  {
    name: 'a library on LD_LIBRARY_PATH is damaged',
    programs: `${NATIVE} java gcc pandoc hg`,
    env: { LD_LIBRARY_PATH: '{root}/lib' },
    files: { 'lib/libz.so.1': 'cut short' },
  },
  {
    name: 'the home and temporary folders are gone',
    programs: `${NATIVE} go hugo gem npm pandoc`,
    env: { HOME: '/proc/gone', TMPDIR: '/proc/gone' },
  },
  {
    name: 'PATH has only node',
    programs: 'mvn automake gcc git-lfs asciidoctor',
    env: { PATH: '{root}/bin' },
  },
]
