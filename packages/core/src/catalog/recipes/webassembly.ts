import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionOfCompiler } from '../fetchers.ts'
import { named } from '../packages.ts'

export const WEBASSEMBLY: readonly Recipe[] = [
  {
    name: 'emcc',
    keys: ['emscripten'],
    siblings: ['em++'],
    places: ['$EMSDK/upstream/emscripten'],
    cacheable: false,
    homeUrl: 'https://emscripten.org',
    packages: named('emscripten', 'apt pacman nix brew conda'),
    pinNames: ['emsdk'],
  },
  {
    name: 'emar',
    siblings: ['emranlib'],
    fetch: versionOfCompiler(/^em(?:ar|ranlib)/, 'emcc'),
    places: ['$EMSDK/upstream/emscripten'],
    homeUrl: 'https://emscripten.org',
    packages: named('emscripten', 'apt pacman nix brew'),
  },
  {
    name: 'wasm-opt',
    keys: ['binaryen'],
    siblings: ['wasm-as', 'wasm-dis', 'wasm2js'],
    homeUrl: 'https://github.com/WebAssembly/binaryen',
    packages: named('binaryen', 'apt dnf pacman apk nix brew scoop npm conda'),
  },
  {
    name: 'wat2wasm',
    keys: ['wabt'],
    siblings: ['wasm2wat', 'wasm-objdump', 'wasm-strip', 'wasm-validate'],
    homeUrl: 'https://github.com/WebAssembly/wabt',
    packages: named('wabt', 'apt dnf pacman nix brew npm conda', { scoop: 'extras/wabt' }),
  },
  {
    name: 'wasm-pack',
    downloads: true,
    homeUrl: 'https://github.com/wasm-bindgen/wasm-pack',
    packages: named('wasm-pack', 'pacman apk nix brew npm cargo conda'),
  },
  {
    name: 'wasm-bindgen',
    homeUrl: 'https://github.com/wasm-bindgen/wasm-bindgen',
    packages: named('wasm-bindgen', 'pacman apk brew', { cargo: 'wasm-bindgen-cli' }),
  },
]
