// The commands that need no declaration, and those that only one system has.
import { EVERYWHERE, type Platforms, platformSet } from './platforms.ts'

const names = (text: string) => text.trim().split(/\s+/)

const SHELL = names(`
  sh bash dash alias bg bind break builtin caller cd command compgen complete compopt continue declare dirs disown echo enable eval
  exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile popd printf pushd pwd read readarray
  readonly return set setopt shift shopt source suspend test time times trap true type typeset ulimit umask unalias unset wait`)

const WINDOWS_SHELL = names(`
  cmd assoc call chcp chdir cls copy del dir endlocal erase exist findstr ftype goto md mklink move pause rd rem ren setlocal start
  title ver where xcopy`)

/** Without the optional ones for developers, such as make, m4, ar and strip, which many machines lack. */
const POSIX = names(`
  at awk basename batch bc cal cat chgrp chmod chown cksum cmp comm compress cp crontab csplit cut date dd df diff dirname du ed env ex
  expand expr file find fold fuser gencat getconf grep head iconv id ipcrm ipcs join link ln locale localedef logger logname lp ls
  mailx man mesg mkdir mkfifo more mv newgrp nice nl nohup od paste patch pathchk pax pr ps readlink realpath renice rm rmdir sed sleep
  sort split strings stty tabs tail tee timeout touch tput tr tsort tty uname uncompress unexpand uniq unlink uudecode uuencode vi wc
  who write xargs zcat`)

/** Not in POSIX, but a part of every Linux and macOS. */
const BASE_SYSTEM = names(`
  arch base64 chroot clear egrep fgrep getopt groups hostname install mktemp printenv seq stat su sudo sync which whoami yes`)

/** With the wrappers from npm that are looked through, and the shell functions of nvm and of Python's environments. */
const NODE = names(`
  node nodejs npm npx pnpm pnpx yarn yarnpkg corepack node-gyp nvm deactivate cross-env cross-env-shell programs`)

const STANDARD = new Set([...SHELL, ...WINDOWS_SHELL, ...POSIX, ...BASE_SYSTEM, ...NODE])

export function isStandard(name: string): boolean {
  return STANDARD.has(name) || WINDOWS_SHELL.includes(name.toLowerCase())
}

const OF_ONE_SYSTEM: readonly [Platforms, string[]][] = [
  [
    platformSet('darwin'),
    names(`
      afplay caffeinate codesign defaults diskutil ditto dscl hdiutil iconutil install_name_tool ioreg launchctl lipo mdfind
      networksetup open osascript otool pbcopy pbpaste pkgbuild pkgutil PlistBuddy plutil pmset productbuild productsign sandbox-exec
      say screencapture scutil security sips spctl sw_vers system_profiler vm_stat xcode-select xcodebuild xcrun`),
  ],
  [
    platformSet('win32'),
    names(`
      attrib choco clip cscript explorer icacls ipconfig msiexec netsh powershell reg robocopy rundll32 sc schtasks scoop setx
      signtool systeminfo taskkill tasklist tskill vswhere winget wmic wsl`),
  ],
  [
    platformSet('linux'),
    names(
      'apk apt apt-cache apt-get dnf journalctl ldconfig ldd lsb_release pacman systemctl xdg-mime xdg-open yum zypper',
    ),
  ],
]

/** The platforms that can have this command at all. */
export function platformsWith(name: string): Platforms {
  return OF_ONE_SYSTEM.find(([, commands]) => commands.includes(name))?.[0] ?? EVERYWHERE
}
