#!/usr/bin/env bash
# The frameworks of test/slow/frameworks, in one shared folder, and the Node releases whose module hooks differ.
set -euo pipefail
cache=node_modules/.cache

# Installs packages in a folder, unless the same list is there already.
install() {
  local folder=$cache/$1
  shift
  [ "$(cat "$folder/installed" 2>/dev/null)" != "$*" ] || return 0
  npm install --prefix "$folder" --no-audit --no-fund --no-package-lock --legacy-peer-deps --loglevel=error "$@"
  echo "$*" >"$folder/installed"
}

for version in 22.17.1 24.11.1; do install "node$version" "node@$version"; done
# Under an older Node, npm would pick the older releases that name it in "engines".
install frameworks/node node@24
PATH="$PWD/$cache/frameworks/node/node_modules/node/bin:$PATH"
install frameworks/jest29 jest@29
install frameworks/all \
  vite@8 vite5@npm:vite@5 vite6@npm:vite@6 vite7@npm:vite@7 \
  next@16 react@19 react-dom@19 @types/react@19 @types/node@24 typescript@6 \
  nuxt@4 vue@3 \
  jest@30 electron-vite@6 tsup@9 tsdown@0.23 tsx@4 @rsbuild/core@2 \
  @sveltejs/kit@3 @sveltejs/vite-plugin-svelte@7 @sveltejs/adapter-node@6 svelte@5 \
  astro@7 @astrojs/node@11 \
  react-router@8 @react-router/dev@8 @react-router/node@8 @react-router/serve@8 isbot@5 \
  @yarnpkg/cli-dist@4 deno@2 \
  $(node -p "Object.entries(require('./package.json').dependencies).map((each) => each.join('@')).join(' ')")
