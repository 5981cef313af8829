import { wayTo } from '../../base/files/folders.ts'
import type { Saved } from '../../model/saved.ts'
import { rebasePath } from '../extends/rebase.ts'
import { readSaved } from './format.ts'

/** A project's answers, laid over those of its workspace root. They are to be read, and never written back. */
export function readAnswers(root: string, workspace: string | null): Saved {
  const own = readSaved(root)
  if (workspace === null) return own
  const shared = readSaved(workspace)
  const folder = wayTo(root, workspace)
  const taken = (section: 'programs' | 'settings') =>
    Object.keys(shared[section] ?? {}).filter((name) => !Object.hasOwn(own[section] ?? {}, name))
  const programs = Object.entries(shared.programs ?? {}).map(([key, { path, ...answer }]) => [
    key,
    { ...answer, path: path && /[\\/]/.test(path) ? rebasePath(path, folder) : path },
  ])
  return {
    ...own,
    programs: { ...Object.fromEntries(programs), ...own.programs },
    settings: { ...shared.settings, ...own.settings },
    scripts: { ...shared.scripts, ...own.scripts },
    inherited: { folder, programs: taken('programs'), settings: taken('settings') },
  }
}
