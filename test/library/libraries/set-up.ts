import { resolvePrograms } from 'unplugin-programs/core'

export const resolve = (root: string, libraries: object, env: object = { PATH: '/usr/bin:/bin' }) =>
  resolvePrograms({ libraries }, { root, env })

export const widget = (version: string) => ({
  'opt/include/widget.h': `#define WIDGET_VERSION "${version}"\nconst char *widget(void);`,
  'opt/lib/libwidget.so.7.1.0': '',
})
