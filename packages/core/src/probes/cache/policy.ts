import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { findRecipe } from '../../catalog/lookup.ts'
import type { RunResult } from '../result.ts'
import { type Elf, readElf } from './elf.ts'

// Native files that pick a toolchain by the project's files or the user's settings, or report on another program.
const CHOOSERS =
  /^(?:rustup|rustc|rustdoc|rustfmt|rust-.+|cargo(?:-.+)?|volta.*|mise|rtx|asdf|proto(?:-shim)?|aqua.*|snap|flatpak|bazel(?:isk)?|dotnet|julia(?:up|launcher)?|elan|lean|lake|swift(?:ly|c)?|pnpm|yarn|tenv|terraform|tofu|terragrunt|kubectl|py|java[cp]?|jar|javadoc|jshell|keytool|mpi.+|opal_wrapper|stack|nim|nimble|zig|erl|erlc|escript|R|Rscript|pwsh|code|electron|sudo|env|dart|flutter|ghc|opam|expect|llvm-config|pg_config|valgrind|soffice|gst-.+|podman|minikube|docker-compose|fpc|emcc|nvcc)$/
const VERSION_FLAG = /^(?:--?version|--?help|-[vV])$/
const SHIM_FOLDER = /\/(?:shims?|ccache|sccache|distcc|icecc|\.volta|\.proto|snap)\//
const SYSTEM_FOLDER = /^\/(?:usr|bin|sbin|lib)\//
// From 1.21 on, `go` hands over to the toolchain that go.mod names.
const GO_WITHOUT_TOOLCHAINS = /^go version go1\.(?:1?\d|20)\b/
const STARTS_OTHERS = /(?:exec[lv]p?e?|execveat|posix_spawnp?|system|popen|dlopen|syscall)\0/

export interface Cacheable {
  elf: Elf
  /** True for a program that we know nothing of and that reads its environment: any variable may matter. */
  anyVariable: boolean
}

/** `gcc` may lead to `x86_64-linux-gnu-gcc-12`. A link to a file of another name is how shims tell their callers apart. */
function isItself(name: string, realName: string): boolean {
  const stem = (text: string) => text.replace(/[-.]?\d[\d.]*$/, '')
  return (
    `-${stem(realName)}-`.includes(`-${stem(name)}-`) ||
    realName.startsWith(`${name}.`) ||
    realName.startsWith(`${name}-`)
  )
}

/** Whether this file is sure to give this answer again, as long as it and its libraries stay as they are. */
export function judgeCacheable(path: string, real: string, { args, stdout }: RunResult): Cacheable | null {
  const name = basename(path)
  const recipe = findRecipe(name, [])
  // Other arguments can make the answer a project's: `ruby tool.rb --version`, `make version`.
  if (!VERSION_FLAG.test(args.join(' ')) && args.join(' ') !== recipe?.args?.join(' ')) return null
  if (!isItself(name, basename(real)) || CHOOSERS.test(name) || SHIM_FOLDER.test(path) || SHIM_FOLDER.test(real))
    return null
  if (name === 'go' && !GO_WITHOUT_TOOLCHAINS.test(stdout)) return null

  // git, make and bash all can start other programs, but a system's own copies are known not to for their version.
  const known = SYSTEM_FOLDER.test(real) && recipe !== undefined
  const elf = readElf(real, !known)
  if (!elf) return null
  // Hard links are the other way in which one shim gets many names.
  if (!/^\/(?:usr\/)?s?bin\//.test(real) && statSync(real).nlink > 1) return null
  if (known) return { elf, anyVariable: false }
  // What a static program can do does not show in its imports.
  if (elf.needed.length === 0 || STARTS_OTHERS.test(elf.symbols)) return null
  return { elf, anyVariable: /(?:getenv|environ)\0/.test(elf.symbols) }
}
