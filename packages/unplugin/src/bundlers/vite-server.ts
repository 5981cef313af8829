import { resolve } from 'node:path'
import type { Logger, ViteDevServer } from 'vite'
import { type Checked, type Checker, PLUGIN_NAME } from '../checker.ts'
import { MODULE_ID, PATHS_ID } from '../module/code.ts'

// An editor may save in two steps, and the first leaves the file empty.
const SETTLE_MS = 40

export function logNotes(logger: Logger, { notes }: Checked): void {
  for (const note of notes) logger.info(`[${PLUGIN_NAME}] ${note}`)
}

export function logChecked(logger: Logger, checked: Checked): void {
  logNotes(logger, checked)
  for (const warning of checked.warnings) logger.warn(`[${PLUGIN_NAME}] ${warning}`)
}

function showOverlay(server: ViteDevServer, message: string): void {
  server.ws.send({ type: 'error', err: { message, stack: '', plugin: PLUGIN_NAME } })
}

function announce(server: ViteDevServer, checked: Checked): void {
  const { logger } = server.config
  logChecked(logger, checked)
  if (checked.error !== null) logger.error(`[${PLUGIN_NAME}] ${checked.error}`)

  for (const { moduleGraph, hot } of Object.values(server.environments)) {
    for (const id of [MODULE_ID, PATHS_ID]) {
      const module = moduleGraph.getModuleById(`\0${id}`)
      if (module) moduleGraph.invalidateModule(module)
    }
    if (checked.error === null) hot.send({ type: 'full-reload' })
  }
  if (checked.error !== null) showOverlay(server, checked.error)
}

/** Checks again when the config or the saved answers change, and reloads the page or shows the problem in it. */
export async function watchInDevServer(server: ViteDevServer, checker: Checker): Promise<void> {
  let shown = await checker.current()
  let timer: NodeJS.Timeout | undefined
  server.watcher.add(shown.files)

  async function update(): Promise<void> {
    const checked = await checker.again()
    // A later change has overtaken this one.
    if (checked !== (await checker.current())) return
    const outline = ({ error, warnings, modules }: Checked) => JSON.stringify([error, warnings, modules])
    if (outline(checked) !== outline(shown)) announce(server, checked)
    server.watcher.add(checked.files.filter((file) => !shown.files.includes(file)))
    shown = checked
  }

  server.watcher.on('all', (_, file) => {
    if (!shown.files.includes(resolve(file))) return
    clearTimeout(timer)
    timer = setTimeout(update, SETTLE_MS).unref()
  })
  // Installing the missing program changes no file of the project, so reloading the page checks again.
  server.ws.on('connection', async () => {
    if (shown.error !== null) await update()
    if (shown.error !== null) showOverlay(server, shown.error)
  })
}
