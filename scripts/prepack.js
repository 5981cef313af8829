// Lets `npm pack` work in a fresh clone. npm takes the tarball's name from stdout, so the install talks on stderr.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

if (!existsSync(new URL('../node_modules/rolldown', import.meta.url)))
  execSync('npm run setup', { stdio: ['ignore', 2, 2] })
