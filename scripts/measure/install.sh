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
packages=$(grep -hv '^#' "$@" | cut -d' ' -f1 | tr '\n' ' ')
DEBIAN_FRONTEND=noninteractive unshare --pid --fork --mount-proc="$root/proc" chroot "$root" \
  sh -c "apt-get update && eatmydata apt-get install --yes --no-install-recommends $packages && apt-get clean"
