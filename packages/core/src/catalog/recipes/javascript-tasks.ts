import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionInManifest } from '../fetchers.ts'
import { fromNpm } from '../packages.ts'

export const JAVASCRIPT_TASKS: readonly Recipe[] = [
  // For these three, the project's own copy is the one that runs. Without one, the launcher's version is all there is.
  { name: 'nx', pattern: /^- (?:Local|Global): v(\d\S*)/m, homeUrl: 'https://nx.dev', packages: { npm: 'nx' } },
  {
    name: 'gulp',
    pattern: /\bLocal version:? (\d\S*)/,
    slow: true,
    homeUrl: 'https://gulpjs.com',
    packages: { npm: 'gulp-cli' },
  },
  {
    name: 'grunt',
    pattern: /^grunt v(\d\S*)/m,
    slow: true,
    homeUrl: 'https://gruntjs.com',
    packages: { npm: 'grunt-cli' },
  },
  // It hands over to the project's own copy, or fetches the release that the lockfile names.
  {
    name: 'turbo',
    cacheable: false,
    probeEnv: { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
    homeUrl: 'https://turborepo.dev',
    packages: { npm: 'turbo' },
  },
  fromNpm('lerna', 'https://lerna.js.org', { handsOverTo: 'lerna' }),
  fromNpm('release-it', 'https://github.com/release-it/release-it'),
  fromNpm('semantic-release', 'https://github.com/semantic-release/semantic-release'),
  fromNpm('conventional-changelog', 'https://github.com/conventional-changelog/conventional-changelog'),
  fromNpm('changeset', 'https://github.com/changesets/changesets', { name: '@changesets/cli' }),
  fromNpm('concurrently', 'https://github.com/open-cli-tools/concurrently'),
  {
    ...fromNpm('npm-run-all', 'https://github.com/bcomnes/npm-run-all2', { name: 'npm-run-all2' }),
    siblings: ['run-p', 'run-s'],
  },
  fromNpm('rimraf', 'https://github.com/isaacs/rimraf'),
  fromNpm('shx', 'https://github.com/shelljs/shx'),
  { name: 'copyfiles', homeUrl: 'https://github.com/calvinmetcalf/copyfiles', packages: { npm: 'copyfiles' } },
  fromNpm('zx', 'https://google.github.io/zx'),
  fromNpm('patch-package', 'https://github.com/ds300/patch-package'),
  { name: 'nodemon', slow: true, homeUrl: 'https://nodemon.io', packages: { npm: 'nodemon' } },
  fromNpm('http-server', 'https://github.com/http-party/http-server'),
  { ...fromNpm('serve', 'https://github.com/vercel/serve'), probeEnv: { NO_UPDATE_CHECK: '1' } },
  // Any question starts its daemon.
  { name: 'pm2', fetch: versionInManifest('pm2'), homeUrl: 'https://pm2.keymetrics.io', packages: { npm: 'pm2' } },
  // It takes --version for a folder, installs its hooks there, and points git at them.
  {
    name: 'husky',
    args: ['--version'],
    fallback: false,
    probeEnv: { HUSKY: '0' },
    tellsNoVersion: true,
    homeUrl: 'https://typicode.github.io/husky',
    packages: { npm: 'husky' },
  },
  // It takes any argument for a command to run.
  {
    name: 'cross-env',
    args: [],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://github.com/kentcdodds/cross-env',
    packages: { npm: 'cross-env' },
  },
  {
    name: 'wait-on',
    args: ['--help'],
    fallback: false,
    tellsNoVersion: true,
    homeUrl: 'https://github.com/jeffbski/wait-on',
    packages: { npm: 'wait-on' },
  },
]
