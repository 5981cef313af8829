// Measures `programs install` on the programs of installing.tsv, in a minimal Debian 12 that it makes in FOLDER.
// Usage, as root and after a build: node scripts/measure/installing.js micromamba|apt FOLDER [KEY…]
// Each program has a project of its own. micromamba runs as nobody and apt as root, so give each its own FOLDER.
import { execFileSync, spawnSync } from 'node:child_process'
import { chownSync, copyFileSync, cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { agree, table } from './packages.js'

const [installer, folder, ...keys] = process.argv.slice(2)
if (!['micromamba', 'apt'].includes(installer) || !folder) throw new Error('Give micromamba or apt, and a folder.')
const system = resolve(folder)
const repository = fileURLToPath(new URL('../..', import.meta.url))
const user = installer === 'apt' ? 0 : 65534
const CERTIFICATES = '/etc/ssl/certs/ca-certificates.crt'

function makeSystem() {
  const options = ['--variant=apt', '--aptopt=APT::Install-Recommends "false"', '--dpkgopt=force-unsafe-io']
  execFileSync('unshare', ['--mount', 'mmdebstrap', '--quiet', ...options, 'bookworm', system], { stdio: 'inherit' })
  // No server may start when its package is installed.
  writeFileSync(join(system, 'usr/sbin/policy-rc.d'), '#!/bin/sh\nexit 101\n', { mode: 0o755 })
  copyFileSync(process.execPath, join(system, 'usr/local/bin/node'))
  cpSync(CERTIFICATES, join(system, CERTIFICATES))
  mkdirSync(join(system, 'opt/programs'), { recursive: true })
  if (installer === 'apt') return
  // Java takes the home folder from there, and Gradle stops if it cannot write to it.
  execFileSync('chroot', [system, 'usermod', '--home', '/home/user', 'nobody'])
  const micromamba = String(execFileSync('which', ['micromamba'])).trim()
  copyFileSync(micromamba, join(system, 'usr/local/bin/micromamba'))
}

function userFolder(path) {
  mkdirSync(join(system, path), { recursive: true })
  chownSync(join(system, path), user, user)
  return path
}

/** Runs the command in a project. Its mounts, and any process that it leaves, end with it. */
function programs(project, ...args) {
  const mounts = 'mount --bind -o ro "$1" "$0/opt/programs" && mount --bind /dev "$0/dev" && shift && exec "$@"'
  const namespaces = ['--mount', '--pid', '--fork', `--mount-proc=${system}/proc`]
  const enter = ['sh', '-c', mounts, system, repository, 'chroot', `--userspec=${user}:${user}`, system]
  const path = user === 0 ? '/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin' : '/usr/local/bin:/usr/bin:/bin'
  const env = ['env', '-i', '-C', project, `HOME=${userFolder('/home/user')}`, `PATH=${path}`]
  const command = [...enter, ...env, 'node', '/opt/programs/packages/cli/dist/bin.cjs', ...args]
  return spawnSync('unshare', [...namespaces, ...command], { encoding: 'utf8', maxBuffer: 2 ** 26 })
}

function measure(key, range) {
  rmSync(join(system, 'home/projects', key), { recursive: true, force: true })
  const project = userFolder(`/home/projects/${key}`)
  writeFileSync(join(system, project, 'programs.config.json'), JSON.stringify({ programs: { [key]: range } }))
  const { steps, left } = JSON.parse(programs(project, 'install', '--with', installer, '--dry-run', '--json').stdout)
  const install = programs(project, 'install', '--with', installer, '--yes')
  writeFileSync(join(system, project, 'install.log'), install.stdout + install.stderr)
  const report = JSON.parse(programs(project, 'check', '--verify', '--json').stdout)
  const { ok, version } = report.programs[key]
  const promised = steps.find((step) => step.programs.includes(key))?.versions?.[key]
  const planned = install.stdout !== '' && steps.length > 0
  const outcome = ok ? (planned ? 'installed' : 'was there') : planned && promised ? 'broken promise' : 'left'
  const misnumbered = ok && promised && version && !agree(version, promised)
  const why = ok ? '' : (left[0]?.reason.split('\n')[0] ?? report.problems[0]?.code)
  console.log([key, range, outcome, promised ?? '', version ?? '', misnumbered ? 'another number' : why].join('\t'))
  return outcome
}

if (!existsSync(join(system, 'usr'))) makeSystem()
const outcomes = table('installing.tsv', '\t')
  .filter(([key]) => keys.length === 0 || keys.includes(key))
  .map(([key, range]) => measure(key, range))
for (const outcome of new Set(outcomes)) console.log(`${outcome}: ${outcomes.filter((it) => it === outcome).length}`)
