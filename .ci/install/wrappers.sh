# What writes the wrappers around npm's commands today, a pnpm that is a script, and Yarn 1.
prefix=node_modules/.cache/wrappers
[ -e "$prefix/node_modules/cmd-shim" ] || npm install --prefix "$prefix" --no-save --ignore-scripts cmd-shim@9 pnpm@10 yarn@1
