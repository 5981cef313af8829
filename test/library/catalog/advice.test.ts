import { join } from 'node:path'
import { type Recipe, resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { installLines } from '../../support/advice.ts'
import { lacksPackages } from '../../support/debian.ts'
import { folder, link, says, script } from '../../support/files.ts'

const homeUrl = 'https://tool.example'
const packages = {
  apt: 'tool-bin',
  dnf: 'Tool',
  pacman: 'tool-cli',
  apk: 'tool-utils',
  nix: 'toolFull',
  brew: 'tool',
  winget: 'Acme.Tool',
  scoop: 'tool',
  choco: 'tool.portable',
}
const NIX_CONFIG = 'experimental-features = nix-command flakes'

interface Case {
  platform?: NodeJS.Platform
  recipe?: Partial<Recipe>
  files?: Record<string, string>
  env?: Record<string, string>
  /** Folders of the project, or of the system. */
  path?: string[]
}

function machineWith(managers: string, { files = {}, platform }: Case) {
  const names = managers.split(' ').filter(Boolean)
  const ending = platform === 'win32' ? '.exe' : ''
  return folder({ ...Object.fromEntries(names.map((name) => [`bin/${name}${ending}`, script('')])), ...files })
}

async function adviceIn(root: string, programs: object, { platform = 'linux', recipe, env, path = ['bin'] }: Case) {
  const PATH = path
    .map((each) => (each.startsWith('/') ? each : join(root, each)))
    .join(platform === 'win32' ? ';' : ':')
  const { problems } = await resolvePrograms(
    { programs, recipes: [{ name: 'tool', homeUrl, packages, ...recipe }], cache: false },
    { root, platform, argv: [], env: { PATH, HOME: root, NIX_CONFIG, ...env } },
  )
  return installLines(problems[0].message).map((line) => line.replace('apt update && ', ''))
}

function advice(managers: string, given: Case = {}) {
  return adviceIn(machineWith(managers, given), { tool: '>=2' }, given)
}

describe('the package manager is the one that the machine has', () => {
  test.each([
    ['linux', 'apt-get', 'apt install tool-bin'],
    ['linux', 'dnf', 'dnf install Tool'],
    ['linux', 'microdnf', 'microdnf install Tool'],
    ['linux', 'pacman', 'pacman -S tool-cli'],
    ['linux', 'apk', 'apk add tool-utils'],
    ['linux', 'nix', 'nix profile install nixpkgs#toolFull'],
    ['linux', 'brew', 'brew install tool'],
    ['linux', 'apk brew nix', 'apk add tool-utils'],
    ['linux', 'zypper', homeUrl],
    ['darwin', '', 'brew install tool'],
    ['darwin', 'apt nix', 'nix profile install nixpkgs#toolFull'],
    ['darwin', 'nix brew', 'brew install tool'],
    ['win32', '', 'winget install --exact --id Acme.Tool'],
    ['win32', 'scoop choco winget', 'winget install --exact --id Acme.Tool'],
    ['win32', 'scoop choco', 'scoop install tool'],
    ['win32', 'choco', 'choco install tool.portable'],
    ['freebsd', 'apt-get', homeUrl],
  ] as const)('on %s with %j: %s', async (platform, managers, expected) => {
    expect(await advice(managers, { platform })).toEqual([expected])
  })

  test.each(['apk', 'brew'])('%s ahead on PATH counts before the system behind it', async (manager) => {
    expect(await advice(manager, { path: ['bin', '/usr/bin'] })).toEqual([expect.stringMatching(`^${manager} `)])
  })

  test.skipIf(lacksPackages('apt'))(
    "the system's name decides where PATH shows none, or two in one folder",
    async () => {
      expect(await advice('')).toEqual(['apt install tool-bin'])
      expect(await advice('dnf pacman apt-get')).toEqual(['apt install tool-bin'])
    },
  )

  test.each([
    ['linux', 'apk', { apt: 'tool' }, [homeUrl]],
    ['linux', 'apk brew', { brew: 'tool' }, ['brew install tool']],
    ['linux', 'brew', { brew: '--cask tool' }, [homeUrl]],
    ['linux', 'apk', { snap: 'tool' }, [homeUrl]],
    ['linux', 'snap', { snap: 'tool --classic' }, ['snap install tool --classic']],
    ['linux', 'cargo', { pipx: 'tool', cargo: 'tool-cli' }, ['cargo install --locked tool-cli']],
    ['linux', '', { pipx: 'tool' }, ['pipx install tool', `or, without pipx, see ${homeUrl}`]],
    ['win32', '', { scoop: 'tool', npm: 'tool' }, ['npm install --global tool']],
    ['win32', 'winget', { choco: 'tool' }, ['choco install tool', `or, without choco, see ${homeUrl}`]],
    ['win32', 'scoop', { scoop: 'extras/tool' }, ['scoop bucket add extras', 'scoop install extras/tool']],
    ['darwin', 'brew', { xcode: true, brew: 'tool' }, ['xcode-select --install']],
  ] as const)('on %s with %j, for %j', async (platform, managers, names, expected) => {
    expect(await advice(managers, { platform, recipe: { packages: names } })).toEqual(expected)
  })

  test('Nix is told to use flakes where no setting says so', async () => {
    const [line] = await advice('nix', { env: { NIX_CONFIG: '# experimental-features = flakes' } })
    expect(line).toBe("nix profile install nixpkgs#toolFull --extra-experimental-features 'nix-command flakes'")
  })

  test("a further step is shown only under its own manager's command", async () => {
    const recipe = { afterInstall: { brew: 'then link it' } }
    expect(await advice('brew', { recipe })).toEqual(['brew install tool', 'then link it'])
    expect(await advice('apk', { recipe })).toEqual(['apk add tool-utils'])
  })

  test("a versioned name gets the home page, since the family's package may not hold it", async () => {
    expect(await adviceIn(folder(), { python2: '*' }, {})).toEqual(['https://www.python.org'])
  })
})

describe('a copy that was refused is not advised again', () => {
  const old = says('tool 1.0')
  const others = `for other versions, see ${homeUrl}`

  test.skipIf(lacksPackages('tar', 'apt')).each([
    ['too old', '>=99'],
    ['of another type', { types: { BSD: '*' } }],
  ])("the system's own, which is %s", async (_, spec) => {
    expect(await adviceIn(folder(), { tar: spec }, { path: ['/usr/bin'] })).toEqual([
      expect.stringMatching(/^see https:\S+ \(apt would only install \S*\/bin\/tar again\)$/),
    ])
  })

  test.skipIf(lacksPackages('tar', 'apt'))('another manager may have another version', async () => {
    const [first] = await adviceIn(machineWith('brew', {}), { tar: '>=99' }, { path: ['/usr/bin', 'bin'] })
    expect(first).toBe('brew install gnu-tar')
  })

  test.skipIf(lacksPackages('tar', 'apt'))("a namesake among the system's programs is in another package", async () => {
    const recipe = { commands: ['tar'], namesakes: { tar: /GNU tar/ } }
    expect(await advice('', { recipe, path: ['/usr/bin'] })).toEqual(['apt install tool-bin'])
  })

  test('a copy from elsewhere leaves the command as it is', async () => {
    expect(await advice('apk', { files: { 'bin/tool': old } })).toEqual(['apk add tool-utils', `or, ${others}`])
  })

  test.each([
    ['tool', old, ['for a newer one: brew upgrade tool', others]],
    ['tool', script('kill -SEGV $$'), ['brew reinstall tool', `or see ${homeUrl}`]],
    ['tool@1', old, ['brew install tool', `or, ${others}`]],
  ])("one from Homebrew's %s, %#", async (formula, source, expected) => {
    const file = `Cellar/${formula}/1.0/bin/tool`
    const root = folder({ [file]: source })
    link(join(root, file), join(root, 'bin/tool'))
    expect(await adviceIn(root, { tool: '>=2' }, { platform: 'darwin' })).toEqual(expected)
  })

  test.each([
    ['scoop/shims', 'scoop update tool'],
    ['chocolatey/bin', 'choco upgrade tool.portable'],
    ['WinGet/Links', 'winget upgrade --exact --id Acme.Tool'],
  ])('one in %s', async (place, command) => {
    const lines = await advice('winget', { platform: 'win32', files: { [`${place}/tool.exe`]: old }, path: [place] })
    expect(lines).toEqual([`for a newer one: ${command}`, others])
  })

  test("Apple's tools are not advised in place of a copy that runs", async () => {
    const recipe = { packages: { xcode: true, brew: 'tool' } }
    expect((await advice('', { platform: 'darwin', recipe, files: { 'bin/tool': old } }))[0]).toBe('brew install tool')
  })
})
