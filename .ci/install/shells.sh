# Nushell, as a login shell. Debian 12 does not have it.
prefix=$PWD/node_modules/.cache/shells
[ -x "$prefix/bin/nu" ] || micromamba create -y -q -p "$prefix" --override-channels -c conda-forge nushell
