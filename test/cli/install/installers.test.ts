import { chmodSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { script, write } from '../../support/files.ts'
import { installer, installing, MICROMAMBA } from '../../support/installers.ts'
import { unprivilegedCli } from '../../support/unprivileged.ts'

const SUDO = script('echo "$*" >> "$0.calls"; exec "$@"')

/** For each: its answers, and the command that must follow for `frob: '^1.6'`. */
const STAND_INS = {
  dnf: [`*repoquery*) printf '1.6.9\\n1.7.1\\n' ;;`, 'dnf install -y frob'],
  pacman: [
    `-Si*) printf 'Name            : frob\\nVersion         : 2:1.7.1-3\\nDownload Size   : 1.50 MiB\\n' ;;`,
    'pacman -S --needed --noconfirm frob',
  ],
  apk: ['search*) echo frob-1.7.1-r0 ;;', 'apk add --no-cache frob'],
  brew: [`info*) echo '{"formulae":[{"versions":{"stable":"1.7.1"}}],"casks":[]}' ;;`, 'brew install frob'],
  winget: [
    `show*) printf 'Found Frob [frob]\\r\\nVersion\\r\\n-------\\r\\n2.0\\r\\n1.7.1\\r\\n1.6\\r\\n' ;;`,
    'winget install --exact --source winget --accept-source-agreements --disable-interactivity --accept-package-agreements --id frob --version 1.7.1',
  ],
  scoop: [`cat*) printf '{\\r\\n    "version": "1.7.1",\\r\\n    "bin": "frob.exe"\\r\\n}' ;;`, 'scoop install frob'],
  choco: [`search*) printf 'frob|1.7.1\\r\\n' ;;`, 'choco install --yes --no-progress frob'],
  npm: [
    `view*) echo '[{"version":"1.7.1"},{"version":"1.8.0","engines.node":">=99"},{"version":"2.0.0"}]' ;; prefix*) echo "$HOME" ;;`,
    'npm install --global frob@1.7.1',
  ],
  pipx: ['', 'pipx install frob==1.7.1'],
  cargo: [
    `search*) printf 'frob-x = "9.0.0"    # Other\\nfrob = "1.7.1"    # Frobs\\n' ;;`,
    'cargo install --locked frob@1.7.1',
  ],
  gem: [`list*) echo 'frob (2.0, 1.7.1 ruby java, 1.6)' ;;`, 'gem install --user-install --no-document frob:1.7.1'],
}

test.each(Object.entries(STAND_INS))(
  '%s is asked for its version, and then installs',
  async (name, [answers, command]) => {
    const bin = {
      [name]: installer(`${answers}\n"${command.slice(name.length + 1)}") put frob 1.7.1 ;;`),
      pip3: installer(`index*) printf 'frob (2.0)\\nAvailable versions: 2.0, 1.7.1, 1.6\\n' ;;`),
      sudo: SUDO,
    }
    const { json } = installing({ frob: '^1.6' }, bin, { frob: { packages: { [name]: 'frob' } } })
    expect(await json(['install', '--with', name, '--yes'])).toMatchObject({
      ok: true,
      steps: [{ installer: name, command: command.split(' '), versions: { frob: '1.7.1' } }],
    })
  },
)

test('scoop gets its bucket first, and then no version that is out of range', async () => {
  const scoop = installer(`bucket*) touch "$0.added" ;; cat*) [ -e "$0.added" ] && echo '  "version": "2.0",' ;;`)
  const { run, calls } = installing({ frob: '^1.6' }, { scoop }, { frob: { packages: { scoop: 'extras/frob' } } })
  expect((await run(['install', '--with', 'scoop', '-y'])).stderr).toContain('no version in range: scoop has 2.0')
  expect(calls('scoop')).toEqual(['cat extras/frob', 'bucket add extras', 'cat extras/frob'])
})

const APT_CACHE = installer(`policy*) [ ! -e "\${0%/*}/lists/Packages" ] ||
  printf 'frob:\\n  Installed: (none)\\n  Candidate: 1:1.7.1+dfsg-2+b1\\nknob:\\n  Installed: (none)\\n  Candidate: 3.1+really2.9-1\\n' ;;`)
const APT_GET = installer(`indextargets*) ls "\${0%/*}"/lists/Packages 2>/dev/null ;;
update) mkdir "\${0%/*}/lists"; touch "\${0%/*}/lists/Packages" ;;
install\\ --print-uris*) echo "'http://example.org/frob.deb' frob.deb 13172 MD5Sum:0" ;;
install\\ -y*) put frob 1.7.1 ;;`)
const byApt = (...names: string[]) => Object.fromEntries(names.map((name) => [name, { packages: { apt: name } }]))

test('apt gets a fresh index first, then only what is in range, and sudo only for those two', async () => {
  const bin = { 'apt-get': APT_GET, 'apt-cache': APT_CACHE, sudo: SUDO }
  const { root, env, calls } = installing({ frob: '^1.6', knob: '>=3' }, bin, byApt('frob', 'knob'))
  chmodSync(join(root, 'bin'), 0o777)
  const { stdout, stderr } = await unprivilegedCli(['install', '--yes', '--json'], root, { env })
  const { steps, programs } = JSON.parse(stdout)
  expect(steps.map(({ command, root }) => [command[0], command[1], root])).toEqual([
    ['apt-get', 'update', true],
    ['apt-get', 'install', true],
  ])
  expect(stderr).toContain('$ sudo apt-get update')
  expect(stderr).toContain('knob: no version in range: apt has 2.9')
  expect(calls('sudo')).toEqual([
    expect.stringMatching(/apt-get update$/),
    expect.stringMatching(/apt-get install .*=120 frob$/),
  ])
  expect(programs.frob.ok).toBe(true)
})

test('the first installer with a version in range is taken, and what is left says what to do', async () => {
  const bin = {
    'apt-get': APT_GET,
    'apt-cache': APT_CACHE,
    sudo: SUDO,
    'lists/Packages': '',
    gem: installer(`list*) echo 'knob (3.0)' ;;`),
  }
  const recipes = {
    ...byApt('frob', 'gone'),
    knob: { packages: { apt: 'knob', gem: 'knob' } },
    unheard: { homeUrl: 'https://example.org/unheard' },
  }
  const { json } = installing({ frob: '*', knob: '>=3', gone: '*', forged: '*', unheard: '*' }, bin, recipes)
  const { steps, left } = await json(['install', '--dry-run'])
  expect(steps).toMatchObject([
    { installer: 'apt', programs: ['frob'], versions: { frob: '1.7.1' }, download: 13172, root: true },
    { installer: 'gem', programs: ['knob'], root: false },
  ])
  expect(left).toEqual([
    { name: 'gone', reason: expect.stringContaining('apt has no package gone') },
    { name: 'forged', reason: expect.stringMatching(/micromamba has it.*get micromamba/) },
    { name: 'unheard', reason: expect.stringMatching(/no known package.*\n.*example\.org\/unheard/) },
  ])
})

test.each(['apt', 'brew', 'npm', 'micromamba'])("%s is given no name that is not a package's", async (name) => {
  const names = [
    '-y',
    'a --force',
    './x',
    '/tmp/x',
    'x.deb',
    'x.tgz',
    'https://example.org/x',
    'a;b',
    '$(x)',
    'a\nb',
    'user/repo',
    'a/b/c',
    'other::x',
    'x-',
    'x=1',
    'x*',
  ]
  const recipes = Object.fromEntries(
    names.map((text, at) => [
      `frob${'x'.repeat(at)}`,
      { packages: { [name === 'micromamba' ? 'conda' : name]: text } },
    ]),
  )
  const programs = Object.fromEntries(Object.keys(recipes).map((key) => [key, '*']))
  const { steps, left } = await installing(programs, {}, recipes).json(['install', '--dry-run', '--with', name])
  expect([steps, left.filter(({ reason }) => reason.includes('refused')).length]).toEqual([[], names.length])
})

test("a recipe's advice is shown and not run", async () => {
  const recipes = { frob: { packages: { conda: 'frob' }, afterInstall: { conda: '/usr/bin/touch ran' } } }
  const { root, run } = installing({ frob: '*' }, { micromamba: MICROMAMBA }, recipes)
  expect((await run(['install', '-y'])).stderr).toContain('Left for you to do: /usr/bin/touch ran')
  expect(existsSync(join(root, 'ran'))).toBe(false)
})

test('--all plans for another machine, with features, subcommands and libraries, and no guess at a module', async () => {
  const { root, json } = installing({}, {})
  const programs = {
    tesseract: { has: { languages: ['chi_sim'] } },
    'git lfs': '*',
    python: { has: { modules: ['yaml'] } },
    node: { os: 'win32' },
  }
  write(root, { 'programs.config.json': { programs, libraries: { expat: '*' } } })
  const { steps } = await json(['install', '--all', '--dry-run', '--with', 'apt'])
  expect(steps.map(({ command }) => command.slice(7))).toEqual([
    ['tesseract-ocr', 'tesseract-ocr-chi-sim', 'git-lfs', 'git', 'python3', 'libexpat1-dev'],
  ])
  const conda = await json(['install', 'jq@^1.6 || 3.0.1', '--all', '--dry-run', '--with', 'conda'])
  expect(conda.steps[0].command.at(-1)).toBe('jq>=1.6.0,<2.0.0|==3.0.1')
})

test('what an install cannot mend is left, with the reason', async () => {
  const programs = { chosen: '*', checked: { check: { args: ['fail'] } }, placed: { command: './tools/placed' } }
  const { json } = installing(programs, {
    micromamba: MICROMAMBA,
    checked: script('[ "$1" != fail ] && echo checked 1.0'),
  })
  const { steps, left } = await json(['install', '--dry-run'], { PROGRAMS_CHOSEN: '/gone/chosen' })
  expect(steps).toEqual([])
  expect(left.map(({ reason }) => reason)).toEqual(
    [/PROGRAMS_CHOSEN allows no other/, /is there, but/, /by a path/].map((text) => expect.stringMatching(text)),
  )
})

test("mise and pixi come first for what the project's files name, if that is in range", async () => {
  const mise = installer(
    `ls*) echo '{"frob":[{"version":"1.7.1","requested_version":"1.7"}],"knob":[{"version":"1.0.0","requested_version":"1.0.0"}]}' ;;`,
  )
  const { root, json } = installing(
    { frob: '^1.6', knob: '>=2', blob: '^1.6' },
    { mise, pixi: installer(''), micromamba: MICROMAMBA },
  )
  write(root, {
    'mise.toml': '[tools]\nfrob = "1.7"\nknob = "1.0.0"\n',
    'pixi.toml': '[target.unix.dependencies]\nblob = "1.7.*"\nknob = "1.*"\n',
  })
  expect((await json(['install', '--dry-run'])).steps).toMatchObject([
    { command: ['mise', 'install', 'frob'], versions: { frob: '1.7.1' } },
    { command: ['pixi', 'install', '--manifest-path', join(root, 'pixi.toml')], programs: ['blob'] },
    { installer: 'micromamba', programs: ['knob'] },
  ])
})

test('a pixi.toml that cannot be read is named', async () => {
  const { root, run } = installing({ frob: '*' }, { pixi: installer(''), micromamba: MICROMAMBA })
  write(root, { 'pixi.toml': '[dependencies]\nfrob = 1.7.*\n' })
  expect((await run(['install', '--dry-run'])).stdout).toMatch(/passed over for frob: .*pixi\.toml:2 is not valid TOML/)
})

test("trust in a mise file is the user's to give", async () => {
  const mise = installer(`*) echo 'mise ERROR Config files in mise.toml are not trusted.' >&2; exit 1 ;;`)
  const { root, run, calls } = installing({ frob: '^1.6' }, { mise, micromamba: MICROMAMBA })
  write(root, { 'mise.toml': '[tools]\nfrob = "1.7"\n' })
  expect(await run(['install', '--yes'])).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('run "mise trust" first'),
  })
  expect(calls('mise')).not.toContainEqual(expect.stringContaining('trust'))
})

test('rustup adds a target to its own toolchain', async () => {
  const rustc = script('[ "$1" = --print ] && echo /nowhere || echo "rustc 1.80.0"')
  const { root, json } = installing({}, { rustc, rustup: installer(''), micromamba: MICROMAMBA })
  write(root, { 'programs.config.json': { programs: { rustc: { has: { targets: ['wasm32-wasip1'] } } } } })
  expect((await json(['install', '--dry-run'])).steps).toMatchObject([
    { command: ['rustup', 'target', 'add', 'wasm32-wasip1'] },
  ])
})

test('a program is found in a folder that PATH lacks, and that is said', async () => {
  const npm = installer(
    `view*) echo '"1.7.1"' ;; prefix*) echo "$HOME/odd" ;; install*) put frob 1.7.1 "$HOME/odd/bin" ;;`,
  )
  const { exitCode, stderr } = await installing({ frob: '*' }, { npm }, { frob: { packages: { npm: 'frob' } } }).run([
    'install',
    '-y',
  ])
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining('odd/bin is not on PATH')])
})
