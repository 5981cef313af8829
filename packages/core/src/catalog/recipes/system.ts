import type { Recipe } from '../../model/recipe/recipe.ts'
import { application, keg, SBIN } from '../folders.ts'
import { BSD, BUSYBOX } from '../implementations.ts'
import { named } from '../packages.ts'

export const SYSTEM: readonly Recipe[] = [
  {
    name: 'ps',
    keys: ['procps'],
    siblings: ['pgrep', 'pkill', 'sysctl'],
    args: ['--version'],
    fallback: false,
    types: { procps: /procps/, BusyBox: BUSYBOX, BSD },
    homeUrl: 'https://gitlab.com/procps-ng/procps',
    packages: named('procps-ng', 'dnf pacman apk', { apt: 'procps', nix: 'procps' }),
  },
  {
    name: 'lsof',
    args: ['-v'],
    types: { lsof: { pattern: /^ +revision: (\d[\d.]*)/m }, BusyBox: BUSYBOX },
    places: [...SBIN, ...keg('lsof')],
    homeUrl: 'https://github.com/lsof-org/lsof',
    packages: named('lsof', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'which',
    args: ['--version'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://carlowood.github.io/which',
    packages: named('which', 'dnf pacman apk nix', { apt: 'debianutils' }),
  },
  // Its version is that of the C library.
  {
    name: 'ldd',
    args: ['--version'],
    fallback: false,
    types: {
      glibc: /^ldd \(.*(?:GLIBC|GNU libc)|Free Software Foundation/m,
      musl: { banner: /^musl libc/m, pattern: /^Version (\d+(?:\.\d+)+)/m },
    },
    homeUrl: 'https://www.gnu.org/software/libc',
    packages: { apt: 'libc-bin', dnf: 'glibc-common', pacman: 'glibc', apk: 'musl-utils' },
  },
  {
    name: 'sudo',
    args: ['--version'],
    fallback: false,
    types: { sudo: /^Sudo version/m, 'sudo-rs': /^sudo-rs /m },
    homeUrl: 'https://www.sudo.ws',
    packages: named('sudo', 'apt dnf pacman apk'),
  },
  // It passes over any other argument, and starts its prompt.
  {
    name: 'cmd',
    args: ['/d', '/c', 'ver'],
    pattern: /Windows \D*(\d+(?:\.\d+)+)/,
    fallback: false,
    places: ['%SystemRoot%/System32'],
    homeUrl: 'https://learn.microsoft.com/windows-server/administration/windows-commands/cmd',
  },
  {
    name: 'xdg-open',
    keys: ['xdg-utils'],
    siblings: ['xdg-mime', 'xdg-settings'],
    homeUrl: 'https://www.freedesktop.org/wiki/Software/xdg-utils',
    packages: named('xdg-utils', 'apt dnf pacman apk nix'),
  },
  // Neither it nor its server tells a version.
  {
    name: 'xvfb-run',
    args: ['--help'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://www.x.org',
    packages: {
      apt: 'xvfb xauth',
      dnf: 'xorg-x11-server-Xvfb',
      pacman: 'xorg-server-xvfb',
      apk: 'xvfb-run',
      nix: 'xvfb-run',
    },
  },
  {
    name: 'Xvfb',
    keys: ['xvfb'],
    args: ['-help'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://www.x.org',
    packages: { apt: 'xvfb', dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb', apk: 'xvfb' },
  },
  {
    name: 'xclip',
    args: ['-version'],
    homeUrl: 'https://github.com/astrand/xclip',
    packages: named('xclip', 'apt dnf pacman apk nix brew'),
  },
  { name: 'xsel', homeUrl: 'https://github.com/kfish/xsel', packages: named('xsel', 'apt dnf pacman apk nix brew') },
  {
    name: 'wl-copy',
    keys: ['wl-clipboard'],
    siblings: ['wl-paste'],
    homeUrl: 'https://github.com/bugaevc/wl-clipboard',
    packages: named('wl-clipboard', 'apt dnf pacman apk nix'),
  },
  {
    name: 'notify-send',
    homeUrl: 'https://gitlab.gnome.org/GNOME/libnotify',
    packages: named('libnotify', 'dnf pacman apk nix brew', { apt: 'libnotify-bin' }),
  },
  {
    name: 'inotifywait',
    keys: ['inotify-tools'],
    args: ['--help'],
    homeUrl: 'https://github.com/inotify-tools/inotify-tools',
    packages: named('inotify-tools', 'apt dnf pacman apk nix'),
  },
  {
    name: 'fswatch',
    homeUrl: 'https://github.com/emcrisostomo/fswatch',
    packages: named('fswatch', 'apt dnf nix brew'),
  },
  {
    name: 'fakeroot',
    homeUrl: 'https://wiki.debian.org/FakeRoot',
    packages: named('fakeroot', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'fc-list',
    keys: ['fontconfig'],
    siblings: ['fc-cache', 'fc-match'],
    homeUrl: 'https://www.freedesktop.org/wiki/Software/fontconfig',
    packages: named('fontconfig', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'wine',
    commands: ['wine64'],
    args: ['--version'],
    pattern: /^wine-(\d+(?:\.\d+)+(?:-rc\d+)?)/m,
    fallback: false,
    places: application('Wine Stable', 'Resources/wine/bin'),
    homeUrl: 'https://www.winehq.org',
    packages: named('wine', 'apt dnf pacman apk'),
  },
  {
    name: 'update-mime-database',
    args: ['-v'],
    homeUrl: 'https://www.freedesktop.org/wiki/Software/shared-mime-info',
    packages: named('shared-mime-info', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'lsusb',
    pattern: /\(usbutils\) (\d+)/,
    homeUrl: 'https://github.com/gregkh/usbutils',
    packages: named('usbutils', 'apt dnf pacman apk nix'),
  },
]
