import type { Recipe } from '../../model/recipe/recipe.ts'
import { APPLE } from './apple.ts'
import { ARCHIVES } from './archives.ts'
import { BROWSERS } from './browsers.ts'
import { BUILD } from './build.ts'
import { CLOUD } from './cloud.ts'
import { COMPILERS } from './compilers.ts'
import { DATABASES } from './databases.ts'
import { DEVELOPMENT } from './development.ts'
import { DOCUMENTS } from './documents.ts'
import { FUNCTIONAL } from './functional.ts'
import { GENERATORS } from './generators.ts'
import { GRAPHICS } from './graphics.ts'
import { HOSTING } from './hosting.ts'
import { IMAGES } from './images.ts'
import { JAVASCRIPT } from './javascript.ts'
import { JAVASCRIPT_BUILD } from './javascript-build.ts'
import { JAVASCRIPT_CHECKS } from './javascript-checks.ts'
import { JAVASCRIPT_FRAMEWORKS } from './javascript-frameworks.ts'
import { JAVASCRIPT_TASKS } from './javascript-tasks.ts'
import { JVM } from './jvm.ts'
import { LANGUAGES } from './languages.ts'
import { LINTERS } from './linters.ts'
import { LLVM } from './llvm.ts'
import { MEDIA } from './media.ts'
import { MOBILE } from './mobile.ts'
import { NETWORK } from './network.ts'
import { PACKAGE_MANAGERS } from './package-managers.ts'
import { PYTHON } from './python.ts'
import { RUST } from './rust.ts'
import { SCIENCE } from './science.ts'
import { SECURITY } from './security.ts'
import { SERVERS } from './servers.ts'
import { SHELLS } from './shells.ts'
import { SYSTEM } from './system.ts'
import { TEXT } from './text.ts'
import { TYPESETTING } from './typesetting.ts'
import { VERSION_MANAGERS } from './version-managers.ts'
import { WEBASSEMBLY } from './webassembly.ts'

/** The built-in recipes, under the headings that the docs give them. */
export const FIELDS: Readonly<Record<string, readonly Recipe[]>> = {
  Languages: LANGUAGES,
  'Functional and logic languages': FUNCTIONAL,
  'JavaScript runtimes and package managers': JAVASCRIPT,
  'JavaScript tools': [JAVASCRIPT_BUILD, JAVASCRIPT_CHECKS, JAVASCRIPT_TASKS, JAVASCRIPT_FRAMEWORKS].flat(),
  Python: PYTHON,
  Rust: RUST,
  'Java and the JVM': JVM,
  Compilers: COMPILERS,
  LLVM,
  WebAssembly: WEBASSEMBLY,
  'Code generators': GENERATORS,
  'Build tools': BUILD,
  'Version control and development tools': DEVELOPMENT,
  Linters: LINTERS,
  'Package managers': PACKAGE_MANAGERS,
  'Version managers and wrappers': VERSION_MANAGERS,
  Browsers: BROWSERS,
  Mobile: MOBILE,
  "Apple's systems": APPLE,
  'Audio and video': MEDIA,
  Images: IMAGES,
  'Drawing, maps and 3D': GRAPHICS,
  Documents: DOCUMENTS,
  Typesetting: TYPESETTING,
  Archives: ARCHIVES,
  Network: NETWORK,
  Security: SECURITY,
  Databases: DATABASES,
  'Data and science': SCIENCE,
  Servers: SERVERS,
  Containers: CLOUD,
  'Cloud and hosting': HOSTING,
  'Shells and file tools': SHELLS,
  'System and desktop': SYSTEM,
  'Text tools': TEXT,
}

export const CATALOG: readonly Recipe[] = Object.values(FIELDS).flat()

/** Each file's list, by the name that it is exported under. A shipped app imports the files that it needs. */
export const RECIPE_LISTS: Readonly<Record<string, readonly Recipe[]>> = {
  APPLE,
  ARCHIVES,
  BROWSERS,
  BUILD,
  CLOUD,
  COMPILERS,
  DATABASES,
  DEVELOPMENT,
  DOCUMENTS,
  FUNCTIONAL,
  GENERATORS,
  GRAPHICS,
  HOSTING,
  IMAGES,
  JAVASCRIPT,
  JAVASCRIPT_BUILD,
  JAVASCRIPT_CHECKS,
  JAVASCRIPT_FRAMEWORKS,
  JAVASCRIPT_TASKS,
  JVM,
  LANGUAGES,
  LINTERS,
  LLVM,
  MEDIA,
  MOBILE,
  NETWORK,
  PACKAGE_MANAGERS,
  PYTHON,
  RUST,
  SCIENCE,
  SECURITY,
  SERVERS,
  SHELLS,
  SYSTEM,
  TEXT,
  TYPESETTING,
  VERSION_MANAGERS,
  WEBASSEMBLY,
}
