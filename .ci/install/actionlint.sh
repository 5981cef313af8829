# For .github/workflows.
prefix=$PWD/node_modules/.cache/actionlint
[ -x "$prefix/bin/actionlint" ] || micromamba create -y -q -p "$prefix" -c conda-forge actionlint
