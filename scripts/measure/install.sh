#!/bin/sh
# Installs the packages of some lists into a Debian system of their own, so that this one keeps its defaults.
# Usage, as root: sh scripts/measure/install.sh FOLDER LIST...
set -eu
root=$1
shift
[ -d "$root/usr" ] || debootstrap --variant=minbase --include=eatmydata bookworm "$root"
# No server may start when its package is installed.
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"
packages=$(grep -hv -e '^#' -e '^npm:' "$@" | cut -d' ' -f1 | tr '\n' ' ')
install="apt-get install --yes --no-install-recommends $packages"
chroot "$root" sh -c "apt-get update && $install --download-only"
# Some packages call their maker's server as they are set up, so that step has only a loopback, which postfix insists on.
DEBIAN_FRONTEND=noninteractive unshare --net --pid --fork --mount-proc="$root/proc" \
  sh -c 'ip link set lo up && exec chroot "$0" sh -c "$1"' "$root" "eatmydata $install && apt-get clean"

from_npm=$(sed -n 's/^npm:\([^ ]*\).*/\1/p' "$@")
[ -n "$from_npm" ] || exit 0
cp "$(command -v node)" "$root/usr/local/bin/node"
for package in $from_npm; do
  npm install --global --prefix "$root/usr/local" --ignore-scripts --no-audit --no-fund --loglevel=error "$package"
done
