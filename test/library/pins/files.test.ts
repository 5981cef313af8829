import { versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { pinsOf } from './set-up.ts'

test.each([
  ['node', 'v20.11.1', '20.11.1'],
  ['node', '22', '22'],
  ['node', '20.x', '20'],
  ['node', 'lts/iron', '20'],
  ['node', 'lts-Jod', '22'],
  ['node', 'lts/*', '*'],
  ['node', 'lts/-1', '*'],
  ['node', 'sub-2:lts', '*'],
  ['node', '>=18', '>=18'],
  ['node', '20 22', '20 || 22'],
  ['node', '20 system', '*'],
  ['node', '{{ env.NODE }}', '*'],
  ['python', '3.13.0t', '3.13.0'],
  ['python', '3.14.0rc1', '3.14.0-rc.1'],
  ['python', '3.14-dev', '~3.14.0-0'],
  ['python', 'pypy3.10-7.3.15', '*'],
  ['python', 'miniconda3-4.7.12', '*'],
  ['ruby', 'ruby-3.2.2@gems', '3.2.2'],
  ['ruby', '2.0.0-p648', '2.0.0'],
  ['ruby', 'jruby-9.4.5.0', '*'],
  ['java', 'temurin-17.0.8+7', '17'],
  ['java', '21.0.2-tem', '21'],
  ['java', 'zulu-8.74.0.17', '8'],
  ['java', 'corretto64-1.8.0.292', '8'],
  ['java', 'graalvm-22.3.1+java17', '17'],
  ['java', '22.3.r17-nik', '17'],
  ['java', '25.ea.3-open', '^25.0.0-0'],
  ['elixir', '1.15.7-otp-26', '1.15.7'],
  ['go', 'prefix:1.22', '1.22'],
  ['hugo', 'extended_0.120.4', '0.120.4'],
  ['tool', '2024.09.05', '2024.9.5'],
  ['tool', '2025-04-26', '2025.4.26'],
  ['tool', '3.10.2.0', '3.10.2'],
  ['tool', '3.3a', '3.3'],
  ['tool', 'ref:1a2b3c', '*'],
  ['tool', '1a2b3c4', '*'],
  ['tool', 'path:~/tools/1.2', '*'],
])('%s %s in .tool-versions is %s', async (key, written, range) => {
  expect(await pinsOf({ '.tool-versions': `${key} ${written}` }, key)).toEqual([`${range} .tool-versions:1`])
})

const json = (value: object) => JSON.stringify(value, null, 2)
const sdk = (rollForward?: string) => `// ours\n${json({ sdk: { version: '8.0.302', rollForward } })}`

test.each([
  ['node', '.nvmrc', '# ours\nmirror=x\n\n 22.11 # now\n', '22.11', 4],
  ['node', '.nvmrc', Buffer.from('\ufeffv22.11.0\r\n', 'utf16le'), '22.11.0', 1],
  ['node', '.node-version', '"lts/jod"', '22', 1],
  ['node', '.tool-versions', 'ruby 3\r\nnodejs\t22.1.0\u00a0\r\n', '22.1.0', 2],
  ['node', 'package.json', json({ engines: { vscode: 1, node: '^20 || >=22' } }), '^20 || >=22', 4],
  ['npm', 'package.json', json({ engines: { npm: 'please-use-pnpm' } }), '*', 3],
  ['node', 'package.json', json({ volta: { node: '22.1.0' } }), '22.1.0', 3],
  ['yarn', 'package.json', json({ packageManager: 'yarn@4.0.0-rc.42+sha224.ab' }), '4.0.0-rc.42', 2],
  [
    'node',
    'package.json',
    json({
      devEngines: { runtime: [{ name: 'bun' }, { name: 'node', version: '20' }, { name: 'node', version: '22' }] },
    }),
    '20 || 22',
    9,
  ],
  [
    'npm',
    'package.json',
    json({ devEngines: { packageManager: { name: 'npm', version: '9', onFail: 'ignore' } } }),
    '*',
    5,
  ],
  ['node', 'mise.toml', '# node\n[env]\nnode = "1"\n[tools]\nnode = [\n"20",\n{ prefix = "22" }]', '20 || 22', 5],
  [
    'node',
    '.config/mise/conf.d/a.toml',
    '[tools.node]\nversion = "ours"\n[tool_alias.node.versions]\nours = "20"',
    '20',
    1,
  ],
  ['jq', '.mise.toml', 'tools = { "aqua:jqlang/jq" = "1.7" }', '1.7', 1],
  ['git lfs', 'mise.toml', '[tools]\ngit = 2\ngit-lfs = 3', '3', 3],
  ['python', '.python-version', '3.12\n3.11.9\n', '3.12 || 3.11.9', 1],
  ['python3', '.python-version', 'cpython-3.12.3-macos-aarch64-none', '3.12.3', 1],
  ['python', '.python-version', '>=3.11, <3.13', '>=3.11 <3.13', 1],
  ['python', '.python-version', '311env', '*', 1],
  [
    'python',
    'pyproject.toml',
    '[tool.poetry.dependencies]\npython = ">=3.8,<3.10 || ^3.11"',
    '>=3.8 <3.10 || ^3.11',
    2,
  ],
  ['uv', 'pyproject.toml', '[tool.uv]\nrequired-version = "~=0.5"', '>=0.5 <1', 2],
  [
    'go',
    'go.mod',
    'module a\ngo 1.23.1 // ours\ntoolchain go1.22.5\nrequire (\n\tgo.uber.org/zap v1.1.0\n)',
    '>=1.23.1',
    2,
  ],
  ['go', 'go.mod', 'go 1.9\ntoolchain go1.22rc1-custom', '>=1.22.0-rc.1', 2],
  ['go', 'go.work', 'go 1.22\ntoolchain default', '>=1.22', 1],
  ['rustc', 'rust-toolchain', '1.82.0-x86_64-unknown-linux-gnu\n', '1.82.0', 1],
  ['cargo', 'rust-toolchain.toml', '[toolchain]\nchannel = "1.82"', '1.82', 2],
  ['rustc', 'rust-toolchain', '[toolchain]\nchannel = "nightly-2024-01-01"', '*', 2],
  ['dotnet', 'global.json', sdk(), '>=8.0.302 <8.0.400', 4],
  ['dotnet', 'global.json', sdk('latestFeature'), '>=8.0.302 <8.1', 4],
  ['dotnet', 'global.json', sdk('Minor'), '>=8.0.302 <9', 4],
  ['dotnet', 'global.json', sdk('latestMajor'), '>=8.0.302', 4],
  ['dotnet', 'global.json', sdk('disable'), '8.0.302', 4],
  ['javac', '.java-version', '1.8', '8', 1],
  ['gradle', '.sdkmanrc', 'java=21.0.2-tem\ngradle = 8.5', '8.5.0', 2],
  ['terraform', '.terraform-version', 'latest:^1\\.9\\.', '1.9', 1],
  ['terraform', '.terraform-version', 'min-required', '*', 1],
])('%s in %s: %j', async (key, name, text, range, line) => {
  expect(await pinsOf({ [name]: text }, key)).toEqual([`${range} ${name}:${line}`])
})

test.each([
  ['==3.11', '3.11.0', '3.11.4'],
  ['<=3.11', '3.10.9 3.11.0', '3.11.4'],
  ['>3.11', '3.11.4', '3.11.0'],
  ['== 3.11.*', '3.11.4', '3.12.0'],
  ['~=3.10', '3.10.0 3.13.1', '3.9.9 4.0.0'],
  ['~=3.10.2', '3.10.9', '3.10.1 3.11.0'],
  ['>=2.7, !=3.0.*, !=3.1, <4,', '2.7.18 3.1.1', '3.0.5 3.1.0 4.0.0'],
  ['>=3.13.0rc1', '3.13.0rc2 3.13.0', '3.13.0b1'],
])('requires-python %s takes %s, and not %s', async (text, inside, outside) => {
  const [pin] = await pinsOf({ 'pyproject.toml': `[project]\nrequires-python = "${text}"` }, 'python')
  const range = pin.replace(/ \S+$/, '')
  expect(`${inside} ${outside}`.split(' ').filter((version) => versionMatchesRange(version, range))).toEqual(
    inside.split(' '),
  )
})

test.each([
  ['node', '.nvmrc', '<<<<<<< HEAD\n20\n=======\n22\n>>>>>>> main', ':1: a merge conflict'],
  ['node', '.nvmrc', '20\n22', ':2: it holds one version'],
  ['node', '.nvmrc', '\n22,11', ':2: "22,11" has a decimal comma'],
  ['node', '.nvmrc', 'node 22', ':1: "node 22" is not a version'],
  ['node', '.nvmrc', '22..1', ':1: "22..1" is not a version'],
  ['node', '.nvmrc', '“22”', ':1: "“22”" is not a version'],
  ['node', '.tool-versions', 'ruby 3\nnodejs', ':2: expected a tool and its version'],
  ['node', 'mise.toml', '[tools]\nnode = ', ':2: not valid TOML'],
  ['python', 'mise.toml', '[tools]\npython = 3.10', ':2: the version of python is a number'],
  ['node', 'package.json', json({ engines: { node: '>=2O.1.y' } }), ':3: ">=2O.1.y" is not a valid range'],
  ['node', 'package.json', json({ engines: { node: 20.1 } }), ':3: expected a range in quotes'],
  ['pnpm', 'package.json', json({ packageManager: 'pnpm' }), ':2: packageManager needs a name and its version'],
  ['python', 'pyproject.toml', '[project]\nrequires-python = "3.11"', ':2: "3.11" is not a version specifier'],
  ['go', 'go.mod', 'module a\n\ngo one', ':3: expected "go 1.22.0"'],
  ['rustc', 'rust-toolchain.toml', 'channel = "1.82"', ':1: expected a [toolchain] section'],
  ['dotnet', 'global.json', sdk('latest'), ':5: sdk.rollForward: "latest" is not allowed'],
  ['dotnet', 'global.json', json({ sdk: { version: '8.0' } }), ':3: sdk.version: expected a whole version'],
  ['java', '.sdkmanrc', 'java 21', ':1: expected a tool and its version'],
])('%s in a damaged %s: %j', async (key, name, text, message) => {
  await expect(pinsOf({ [name]: text }, key)).rejects.toMatchObject({
    name: 'ConfigError',
    message: expect.stringContaining(name + message),
  })
})

test("another program's damaged pin does not stop the check", async () => {
  const files = {
    '.nvmrc': '20\n22',
    '.tool-versions': 'node 2,1\ngo 1.22',
    'package.json': { engines: { node: 20 }, packageManager: 'pnpm' },
  }
  expect(await pinsOf(files, 'go')).toEqual(['1.22 .tool-versions:2'])
})

test.each([
  ['.mise.toml', 'mise.toml'],
  ['.config/mise.local.toml', '.mise.toml'],
  ['mise.toml', '.config/mise/config.toml'],
])('as for mise, %s comes before %s', async (first, second) => {
  expect(await pinsOf({ [first]: 'tools.go = "1"', [second]: 'tools.go = "2"' }, 'go')).toEqual([`1 ${first}:1`])
})
