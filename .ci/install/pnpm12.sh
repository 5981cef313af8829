# pnpm 12, which reads other variables than its forerunners and writes the lockfile when asked for its version.
prefix=node_modules/.cache/pnpm12
[ -e "$prefix/node_modules/pnpm" ] || npm install --prefix "$prefix" --no-save --no-bin-links --ignore-scripts pnpm@12.30.1
