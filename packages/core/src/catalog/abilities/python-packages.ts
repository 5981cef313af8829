import { join } from 'node:path'
import { textOf } from '../../base/files/read.ts'
import { nearestName } from '../../base/text/nearest.ts'
import { shellCommand } from '../../base/text/quote.ts'
import type { LackingCopy } from '../../model/recipe/abilities.ts'

/** Well-known modules whose package has another name. */
const DISTRIBUTIONS = new Map(
  Object.entries({
    yaml: 'PyYAML',
    PIL: 'Pillow',
    cv2: 'opencv-python',
    sklearn: 'scikit-learn',
    skimage: 'scikit-image',
    bs4: 'beautifulsoup4',
    dateutil: 'python-dateutil',
    dotenv: 'python-dotenv',
    docx: 'python-docx',
    pptx: 'python-pptx',
    fitz: 'PyMuPDF',
    jwt: 'PyJWT',
    serial: 'pyserial',
    OpenSSL: 'pyOpenSSL',
    attr: 'attrs',
    'google.protobuf': 'protobuf',
    'ruamel.yaml': 'ruamel.yaml',
    distutils: 'setuptools',
    pkg_resources: 'setuptools',
  }),
)

/** A name close to one of these is taken for a slip, even where the module is absent. `lxml` is no slip for `xml`. */
export const WELL_KNOWN_MODULES: readonly string[] = [
  ...DISTRIBUTIONS.keys(),
  ...`aiohttp boto3 certifi cffi click cryptography django fastapi flask h5py httpx jinja2 jsonschema lxml markdown
    matplotlib numba numpy openpyxl orjson packaging pandas pip psutil psycopg psycopg2 pyarrow pydantic pygments pypdf
    pytest regex requests rich scipy selenium setuptools six sqlalchemy sympy tensorflow toml tomli torch tqdm
    transformers ujson urllib3 wheel`.split(/\s+/),
]

const PARTS_OF_PYTHON = /^(?:ssl|sqlite3|tkinter|lzma|bz2|ctypes|curses|venv|ensurepip|zlib|readline)$/

/** Whether a name is near another, and no well-known one itself. */
function isSlip(name: string, { listed, meant }: LackingCopy): boolean {
  const [top = name] = name.split('.')
  if (!/^[\w.]+$/.test(name)) return true
  if (WELL_KNOWN_MODULES.includes(top)) return false
  return meant !== null || (top !== name && nearestName(top, [...listed, ...WELL_KNOWN_MODULES], 1) !== null)
}

/** The environments of pixi and uv have no pip. */
function installCommand(distribution: string, copy: LackingCopy): string {
  const { path } = copy
  if (/[\\/]\.pixi[\\/]envs[\\/]/.test(path)) return shellCommand(['pixi', 'add', '--pypi', distribution], copy)
  if (/^uv *=/m.test(textOf(join(path, '../../pyvenv.cfg')) ?? ''))
    return shellCommand(['uv', 'pip', 'install', '--python', path, distribution], copy)
  const command = shellCommand([path, '-m', 'pip', 'install', distribution], copy)
  const managed = /^\/(?:usr\/bin|opt\/homebrew)\//.test(path)
  return managed ? `${command} (in a virtual environment, if the system's pip refuses)` : command
}

/** How to get a missing module. Nothing is to be installed for what looks like a slip: anybody may own a package of that name. */
export function adviseOnModule(name: string, copy: LackingCopy): string {
  const [top = name] = name.split('.')
  const known = DISTRIBUTIONS.get(name.split('.', 2).join('.'))
  if (known && known !== DISTRIBUTIONS.get(top)) return installCommand(known, copy)
  if (copy.listed.includes(top))
    return `${top} is there, and has no such part: check the name, and the version of ${top}`
  if (PARTS_OF_PYTHON.test(top)) return `${top} is a part of Python that this build lacks; install a fuller one`
  const [module] = [...DISTRIBUTIONS].find(([, each]) => each.toLowerCase() === name.toLowerCase()) ?? []
  if (module && !WELL_KNOWN_MODULES.includes(name))
    return `${name} is a package: name its module, ${module}, in the config`
  if (isSlip(name, copy)) return `check how ${name} is spelt before you install anything`
  return installCommand(DISTRIBUTIONS.get(top) ?? top, copy)
}
