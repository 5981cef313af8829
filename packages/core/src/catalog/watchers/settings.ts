const FOLDERS = [
  '/etc',
  '/etc/xdg',
  '~/.config',
  '$XDG_CONFIG_HOME',
  '/Library/Application Support',
  '~/Library/Application Support',
  '~/Library/Preferences',
  '$APPDATA',
  '$ProgramData',
]

/** Where any system may keep the settings of a program of this name. To watch a place too many costs next to nothing. */
export function settingsFiles(name: string): string[] {
  return [
    ...FOLDERS.flatMap((folder) => [`${folder}/${name}`, `${folder}/${name}.conf`, `${folder}/${name}/*`]),
    `~/${name}.conf`,
    `~/.${name}/*`,
  ]
}
