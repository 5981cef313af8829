import type { DevEnvironment, Logger, ViteDevServer } from 'vite'
import type { Checked, Checker } from '../checker.ts'
import { type News, PLUGIN_NAME } from '../log.ts'
import { MODULE_ID } from '../module/code.ts'
import { followChanges } from '../watching/follow.ts'

export function logNotes(logger: Logger, { notes }: News): void {
  for (const note of notes) logger.info(`[${PLUGIN_NAME}] ${note}`)
}

export function logChecked(logger: Logger, news: News): void {
  logNotes(logger, news)
  for (const warning of news.warnings) logger.warn(`[${PLUGIN_NAME}] ${warning}`)
}

function showOverlay(server: ViteDevServer, message: string): void {
  server.ws.send({ type: 'error', err: { message, stack: '', plugin: PLUGIN_NAME } })
}

function environmentsOf(server: ViteDevServer): Pick<DevEnvironment, 'moduleGraph' | 'hot'>[] {
  // Vite 5 has one graph for the browser and the server.
  return server.environments ? Object.values(server.environments) : [server as unknown as DevEnvironment]
}

function announce(server: ViteDevServer, checked: Checked, news: News): void {
  const { logger } = server.config
  logChecked(logger, news)
  if (checked.error !== null) logger.error(`[${PLUGIN_NAME}] ${checked.error}`)

  for (const { moduleGraph, hot = server.ws } of environmentsOf(server)) {
    for (const [id, module] of moduleGraph.idToModuleMap)
      if (id.startsWith(`\0${MODULE_ID}`)) moduleGraph.invalidateModule(module)
    if (checked.error === null) hot.send({ type: 'full-reload' })
  }
  if (checked.error !== null) showOverlay(server, checked.error)
}

/** Checks again when the config or the saved answers change, and reloads the page or shows the problem in it. */
export async function watchInDevServer(server: ViteDevServer, checker: Checker): Promise<void> {
  if (server.config.server.watch === null) return
  const follower = await followChanges(checker, (checked) => announce(server, checked, checker.news(checked)))
  // A restart closes the old server through its parts, and the watcher is the one part that every server has.
  const { watcher } = server
  const close = watcher.close.bind(watcher)
  watcher.close = () => {
    follower.stop()
    return close()
  }
  server.ws.on('connection', async () => {
    const { error } = await follower.retry()
    if (error !== null) showOverlay(server, error)
  })
}
