import { expect, test } from 'vitest'
import { CATALOG } from '../../../packages/core/src/catalog/recipes/index.ts'
import { adviceChecks } from '../../../packages/core/src/model/recipe/advice.ts'

const COMMON = `
  7z adb aws bash bundle cargo ccache chromium clang cmake curl cwebp deno docker docker-compose dot dotnet exiftool ffmpeg
  firefox g++ gcc gh gifsicle git git-lfs gm go gpg gradle gs helm hugo inkscape java javac jq kubectl magick make mkcert mvn
  mysql nginx ninja node openssl optipng pandoc pdftotext perl php pkg-config pngquant protoc psql python qpdf redis-server
  rg rsync ruby rustc shellcheck soffice sox sqlite3 ssh tesseract unzip uv vips wasm-opt wget yarn yt-dlp zip zstd`
  .trim()
  .split(/\s+/)

const SYSTEMS = {
  macOS: ['brew'],
  Windows: ['winget', 'scoop', 'choco'],
  Fedora: ['dnf'],
  Arch: ['pacman'],
  Alpine: ['apk'],
  Nix: ['nix'],
}

const packagesOf = (name: string) => CATALOG.find((recipe) => recipe.name === name)?.packages ?? {}

test.each([
  ['macOS', []],
  ['Windows', []],
  ['Fedora', ['deno', 'gradle']],
  ['Arch', []],
  ['Alpine', ['mkcert']],
  ['Nix', []],
])('on %s, every common program has a package but %j', (system, absent) => {
  expect(COMMON.filter((name) => !SYSTEMS[system].some((manager) => packagesOf(name)[manager]))).toEqual(absent)
})

test("every recipe's advice would be valid in a config", () => {
  for (const { name, packages = {}, afterInstall = {} } of CATALOG) {
    const place = { source: { name }, path: [] } as never
    expect(() => adviceChecks.packages(packages, place), name).not.toThrow()
    expect(Object.keys(packages), name).toEqual(expect.arrayContaining(Object.keys(afterInstall)))
  }
})

test('no recipe advises a package of GnuWin32, whose last releases are from 2010', () => {
  expect(CATALOG.filter(({ packages }) => packages?.winget?.startsWith('GnuWin32.'))).toEqual([])
})
