import type { Recipe } from '../../model/recipe/recipe.ts'
import { PYTHON_ABILITIES } from '../abilities/python.ts'
import { keg, programFiles } from '../folders.ts'
import { windowsPythons } from '../locators.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'
import { isPythonItself, pyenvPython, pythonCommand } from '../watchers/python.ts'

const PYTHON_PLACES = [
  '/Library/Frameworks/Python.framework/Versions/*/bin',
  ...keg('python@*', 'libexec/bin'),
  ...programFiles('Python/Python3*'),
  ...programFiles('Python3*'),
]

const PYTHON_PACKAGES = named('python3', 'apt dnf apk nix', {
  pacman: 'python',
  brew: 'python',
  winget: 'Python.Python.3.13',
  scoop: 'python',
  choco: 'python',
  conda: 'python',
})

const PIP_PACKAGES = named('python', 'brew scoop choco', {
  apt: 'python3-pip',
  dnf: 'python3-pip',
  pacman: 'python-pip',
  apk: 'py3-pip',
  conda: 'pip',
  winget: 'Python.Python.3.13',
})

// winget's Python does not put itself on PATH.
const PIP_PLACES = [...programFiles('Python/Python3*/Scripts'), ...programFiles('Python3*/Scripts')]

export const PYTHON: readonly Recipe[] = [
  {
    name: 'python',
    commands: ['python3', 'python'],
    windowsCommands: ['python3', 'python', 'py'],
    places: PYTHON_PLACES,
    watch: pyenvPython,
    cacheable: isPythonItself,
    probeEnv: {
      PYTHON_MANAGER_AUTOMATIC_INSTALL: 'false',
      PYLAUNCHER_ALLOW_INSTALL: null,
      PYLAUNCHER_ALWAYS_INSTALL: null,
    },
    ...PYTHON_ABILITIES,
    locate: windowsPythons,
    verifyWith: { args: ['-B', '-c', 'pass'] },
    homeUrl: 'https://www.python.org',
    packages: PYTHON_PACKAGES,
  },
  {
    name: 'python3',
    commands: ['python'],
    windowsCommands: ['python3', 'python', 'py'],
    namesakes: { 'Python 2': /^Python 2\./m },
    places: PYTHON_PLACES,
    watch: pyenvPython,
    cacheable: isPythonItself,
    standIn: 'developer tools',
    ...PYTHON_ABILITIES,
    locate: windowsPythons,
    verifyWith: { args: ['-B', '-c', 'pass'] },
    homeUrl: 'https://www.python.org',
    packages: PYTHON_PACKAGES,
  },
  {
    name: 'pip',
    commands: ['pip3', 'pip'],
    slow: true,
    watch: pythonCommand('pip', '~/pip/pip.ini', '$PIP_CONFIG_FILE'),
    probeEnv: { PIP_DISABLE_PIP_VERSION_CHECK: '1' },
    places: PIP_PLACES,
    homeUrl: 'https://pip.pypa.io',
    packages: PIP_PACKAGES,
    printedVersion: untoldBy('brew winget scoop choco'),
  },
  {
    name: 'pip3',
    slow: true,
    watch: pythonCommand('pip', '~/pip/pip.ini', '$PIP_CONFIG_FILE'),
    standIn: 'developer tools',
    places: PIP_PLACES,
    homeUrl: 'https://pip.pypa.io',
    packages: PIP_PACKAGES,
    printedVersion: untoldBy('brew winget scoop choco'),
  },
  {
    name: 'pipx',
    watch: pythonCommand('pipx'),
    homeUrl: 'https://pipx.pypa.io',
    packages: named('pipx', 'apt dnf apk nix brew scoop conda', { pacman: 'python-pipx' }),
  },
  {
    name: 'uv',
    siblings: ['uvx'],
    places: ['~/.local/bin'],
    probeEnv: { UV_PYTHON_DOWNLOADS: 'never', UV_OFFLINE: '1', UV_NO_SYNC: '1' },
    homeUrl: 'https://docs.astral.sh/uv',
    packages: named('uv', 'dnf pacman apk nix brew scoop pipx conda', { winget: 'astral-sh.uv' }),
  },
  {
    name: 'yt-dlp',
    watch: pythonCommand('yt-dlp', 'yt-dlp.conf'),
    homeUrl: 'https://github.com/yt-dlp/yt-dlp',
    packages: named('yt-dlp', 'apt dnf pacman apk nix brew scoop choco pipx conda', { winget: 'yt-dlp.yt-dlp' }),
  },
  {
    name: 'black',
    watch: pythonCommand('black', 'pyproject.toml'),
    homeUrl: 'https://github.com/psf/black',
    packages: named('black', 'apt dnf apk nix brew pipx conda', { pacman: 'python-black' }),
  },
  {
    name: 'mypy',
    watch: pythonCommand('mypy', 'mypy.ini', '.mypy.ini', 'pyproject.toml', 'setup.cfg'),
    homeUrl: 'https://mypy-lang.org',
    packages: named('mypy', 'apt pacman brew pipx conda', { dnf: 'python3-mypy' }),
  },
  {
    name: 'pytest',
    watch: pythonCommand(
      'pytest',
      'conftest.py',
      'pytest.ini',
      'pytest.toml',
      'pyproject.toml',
      'setup.cfg',
      'tox.ini',
    ),
    commands: ['pytest-3'],
    homeUrl: 'https://pytest.org',
    packages: { apt: 'python3-pytest', dnf: 'python3-pytest', brew: 'pytest', pipx: 'pytest', conda: 'pytest' },
  },
  {
    name: 'yamllint',
    watch: pythonCommand('yamllint'),
    homeUrl: 'https://github.com/adrienverge/yamllint',
    packages: named('yamllint', 'apt dnf pacman apk brew pipx conda'),
  },
  {
    name: 'pre-commit',
    watch: pythonCommand('pre-commit'),
    homeUrl: 'https://pre-commit.com',
    packages: named('pre-commit', 'apt dnf pacman apk nix brew pipx conda'),
  },
]
