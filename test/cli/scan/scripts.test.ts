// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the cases are source text
import { expect, test } from 'vitest'
import { namesIn, scan, scanCases } from './set-up.ts'

test('a shell file is read as the shell would read it', async () => {
  const cases = [
    ['curl x | jq . && (yq || zip); echo "$(xz)" `bzip2` <(zstd)', 'bzip2 curl jq xz yq zip zstd'],
    ['env -u A B=1 jq; sudo -Eu me yq; ls | xargs -n 1 -I {} zip {}; timeout 5 xz', 'jq xz yq zip'],
    ['sh -c "jq | yq"; bash -o pipefail -ec \'zip\'; bash other.sh; find . -exec xz {} +', 'jq xz yq zip'],
    ['deploy() { jq; }\nfunction clean { :; }\ndeploy; clean; trap clean EXIT', 'jq'],
    ['docker() { command docker "$@"; }; docker ps', 'docker'],
    ["cat <<EOF\nyq is not run\n$(jq)\nEOF\ncat <<'EOF'\n$(zip)\nEOF\n# xz\necho xz", 'jq'],
    ['case $1 in yq) jq ;; esac; for zip in a b; do :; done; [ -f x ] && [[ -d y ]]', 'jq'],
    ['JQ=${JQ:-jq}; "$JQ" .; ${YQ-yq}; cmd=(zip -r); "${cmd[@]}"; RUN="xz -9"; $RUN', 'jq xz yq zip'],
    ['command -v jq >/dev/null; which yq; ZIP=$(which zip); $ZIP', 'jq yq zip'],
    ['run() { echo "$1"; shift; "$@"; }; need() { local name=$1; hash "$name"; }; run yq jq .; need zip', 'jq zip'],
    ['./build.sh; "$(dirname "$0")/tool"; scripts/release; /usr/bin/jq; python3 x.py', 'jq python3'],
    ['"$1" x\n$TOOL y', '? ?'],
    ['. ./lib.sh; from_library; greet; jq', 'jq'],
    ['if [ "$(uname)" = Darwin ]; then a1; else a2; fi', 'a1@darwin a2@linux,win32'],
    ['case "$OSTYPE" in linux*) b1 ;; msys*|cygwin*) b2 ;; esac', 'b1@linux b2@win32'],
    ['if jq; then', 'skipped'],
  ]
  expect(await scanCases('sh', cases, { 'lib.sh': 'from_library() { :; }\ngreet() { :; }' })).toEqual(cases)
})

test("package.json's scripts and the git hooks are read, with their lines", async () => {
  const scripts = {
    a: 'cross-env A=1 jq . && node x.js && pnpm run b',
    b: 'concurrently -n one,two "yq" "npm:a" && npx cowsay && programs exec -- make',
    '//': 'not a command',
  }
  const { used } = await scan({
    'package.json': {
      scripts,
      'simple-git-hooks': { 'pre-push': 'zip' },
      'lint-staged': { '*.sh': ['shellcheck'] },
      devDependencies: { concurrently: '9' },
    },
    '.husky/pre-commit': 'npm test\r\ngitleaks protect\r\n',
    'bin/release': '#!/usr/bin/env bash\ngh release create',
    'bin/other': '#!/usr/bin/env python3\nprint(1)',
    'lefthook.yml': 'pre-commit:\n  commands:\n    lint:\n      run: hadolint {staged_files}\n',
    LICENSE: 'permission is granted',
  })
  expect(used.map(({ name, uses: [{ file, line }] }) => `${name} ${file}:${line}`)).toEqual([
    'gh bin/release:2',
    'gitleaks .husky/pre-commit:2',
    'hadolint lefthook.yml:4',
    'jq package.json:3',
    'make package.json:4',
    'shellcheck package.json:12',
    'yq package.json:4',
    'zip package.json:8',
  ])
})

test("the commands of the project's dependencies, of POSIX and of Node count only if they are declared", async () => {
  const files = {
    'package.json': {
      bin: { mine: 'cli.js' },
      scripts: { all: 'bundle && tsc && biome && mine && sed x && node y && redis && hoisted && git' },
      devDependencies: {
        bundler: '1',
        redis: '1',
        typescript: '5',
        '@biomejs/biome': '2',
        '@semantic-release/git': '1',
      },
    },
    'node_modules/bundler/package.json': { bin: { bundle: 'x.js' } },
    'node_modules/redis/package.json': {},
    'node_modules/.bin/hoisted.cmd': '',
  }
  const plain = await scan(files)
  expect(namesIn(plain)).toEqual(['git', 'redis'])
  expect(plain.stderr).toContain('dependencies that are not installed: biome, tsc.')
  const declared = await scan({ ...files, 'programs.config.json': { programs: { node: '*', sed: '*', tsc: '*' } } })
  expect(declared).toMatchObject({ unused: [] })
  expect(namesIn(declared)).toEqual(['git', 'node', 'redis', 'sed', 'tsc'])
})

test('a dependency that is known to start a program is a use of it', async () => {
  const dependencies = { 'fluent-ffmpeg': '2', gm: '1', 'node-poppler': '7', 'simple-git': '3' }
  expect((await scan({ 'package.json': { dependencies } })).used).toEqual([
    { name: 'ffmpeg', declared: false, uses: [{ file: 'package.json', line: 3, dependency: 'fluent-ffmpeg' }] },
    { name: 'git', declared: false, uses: [{ file: 'package.json', line: 6, dependency: 'simple-git' }] },
    { name: 'gm', declared: false, uses: [{ file: 'package.json', line: 4, dependency: 'gm' }] },
    expect.objectContaining({ name: 'pdfinfo', os: ['linux', 'darwin'] }),
  ])
  const otherwise = await scan({
    'package.json': { dependencies: { ...dependencies, 'ffmpeg-static': '5' } },
    'programs.config.json': { programs: { magick: '*' }, scan: { ignore: ['node-poppler', 'git'] } },
  })
  expect(otherwise).toMatchObject({ exitCode: 0, unused: [], used: [{ declared: true }] })
})
