# Turborepo and Nx, for the tests of their cache keys.
prefix=node_modules/.cache/task-runners
[ -e "$prefix/node_modules/nx" ] || npm install --prefix "$prefix" --no-save --no-audit --ignore-scripts turbo@2 nx@24
