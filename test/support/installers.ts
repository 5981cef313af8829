// Stand-ins for installers. Each answers as its own documentation says, and notes its calls beside itself.
import { join } from 'node:path'
import { callsOf, folder, script } from './files.ts'
import { cli } from './run.ts'

/** `put NAME VERSION [FOLDER]` installs a program, by default beside the installer. */
export function installer(cases: string) {
  return script(`PATH=/usr/bin:/bin
echo "$*" >> "$0.calls"
put() { mkdir -p "\${3:-\${0%/*}}"; f="\${3:-\${0%/*}}/$1"; printf '#!/bin/sh\\necho "%s %s"\\n' "$1" "$2" > "$f"; chmod +x "$f"; }
case "$*" in\n${cases}\nesac`)
}

/** It has every package at 1.6, 1.7.1 and 2.0, each with a helper. BROKEN names one that fails, and CLASH one that stands alone. */
export const MICROMAMBA = installer(`search*)
  for name; do :; done
  printf '{"result":{"pkgs":[{"name":"%s","version":"2.0"},{"name":"%s","version":"1.7.1"},{"name":"%s","version":"1.6"}]}}' $name $name $name ;;
create\\ --dry-run*)
  case "$*" in *\${CLASH:-none}==*==*|*==*\${CLASH:-none}==*) [ $# -le 10 ] || { echo '{"success":false}'; exit 1; } ;; esac
  echo '{"actions":{"FETCH":[{"size":1500000},{"size":500000}]}}' ;;
create*)
  prefix=$4; shift 7
  for spec; do put "\${spec%==*}" "\${spec#*==}" "$prefix/bin"; done
  put helper 9.9 "$prefix/bin"
  case "$*" in *\${BROKEN:-none}*) echo 'critical libmamba Download error (6)' >&2; exit 1 ;; esac
  [ -z "$PAUSE" ] || { sleep "$PAUSE" & echo $! > "$0.pid"; wait; } ;;`)

/** A project whose PATH has only these executables. Each program has a recipe with these packages, else one for conda. */
export function installing(programs: object, bin: Record<string, string>, recipes: Record<string, object> = {}) {
  const all = {
    ...Object.fromEntries(Object.keys(programs).map((name) => [name, { packages: { conda: name } }])),
    ...recipes,
  }
  const config = { programs, recipes: Object.entries(all).map(([name, recipe]) => ({ name, ...recipe })) }
  const root = folder({
    'programs.config.json': config,
    ...Object.fromEntries(Object.entries(bin).map(([name, text]) => [`bin/${name}`, text])),
  })
  const env = { PATH: join(root, 'bin'), HOME: join(root, 'home'), MAMBA_EXE: undefined, CONDA_EXE: undefined }
  const run = (args: string[], more = {}, cwd = root) => cli(args, cwd, { env: { ...env, ...more } })
  return {
    root,
    env,
    config,
    run,
    json: async (args: string[], more = {}) => JSON.parse((await run([...args, '--json'], more)).stdout),
    calls: (name: string) => callsOf(join(root, 'bin', name)),
  }
}
