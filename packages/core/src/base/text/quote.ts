import type { Environment } from '../machine.ts'

/** A backslash stands outside the quotes, because fish reads it inside them and sh does not. */
function forPosix(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word
  return `'${word.replace(/['\\]/g, "'\\$&'")}'`
}

/** Double quotes where they will do, since cmd reads those too. PowerShell takes curly quotes for straight ones. */
function forWindows(word: string, powerShell: boolean): string {
  if (/^[\w+:./\\-][\w@+=:./\\~-]*$/.test(word)) return word
  if (powerShell && /[$`"“”„]/.test(word)) return `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`
  return `"${word.replaceAll('"', '""')}"`
}

/** A command as text that the user can paste into their shell: sh and its kin, fish, PowerShell or cmd. */
export function shellCommand(
  words: readonly string[],
  { platform, env = process.env }: { platform: string; env?: Environment | undefined },
): string {
  // Git Bash sets MSYSTEM.
  if (platform !== 'win32' || env.MSYSTEM) return words.map(forPosix).join(' ')
  // Every Windows process has this variable, with the system's two folders. PowerShell adds the user's.
  const powerShell = (env.PSModulePath ?? env.PSMODULEPATH ?? '').split(';').filter(Boolean).length > 2
  const text = words.map((word) => forWindows(word, powerShell)).join(' ')
  return powerShell && /^['"]/.test(text) ? `& ${text}` : text
}
