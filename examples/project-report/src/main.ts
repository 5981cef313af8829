// Writes a one-page report on an npm project: what it would publish and, where the programs are there, its latest
// commits and an HTML copy. Usage: node dist/main.js [folder]
import { execFileSync, execSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import programs from 'virtual:programs'

const cwd = process.argv[2] ?? process.env.INIT_CWD ?? process.cwd()

function run(path: string, args: string[], input = ''): string {
  const options = { cwd, input, encoding: 'utf8', stdio: 'pipe' } as const
  // On Windows npm is a .cmd file, which only a shell can start.
  return /\.(?:cmd|bat)$/i.test(path)
    ? execSync(`"${path}" ${args.join(' ')}`, options)
    : execFileSync(path, args, options)
}

function commits(git: string): string {
  try {
    return run(git, ['log', '-5', '--format=- %as %s']).trim()
  } catch {
    return 'This folder has no git history.'
  }
}

const packed = run(programs.npm.path, ['pack', '--dry-run', '--json', '--ignore-scripts'])
const [{ id, files, unpackedSize }] = JSON.parse(packed) as [
  { id: string; files: { path: string; size: number }[]; unpackedSize: number },
]
const kilobytes = (bytes: number) => `${Math.ceil(bytes / 1000)} kB`
const largest = files.sort((a, b) => b.size - a.size).slice(0, 3)

const report = [
  `# ${id}`,
  `npm ${programs.npm.version} would publish ${files.length} files, ${kilobytes(unpackedSize)} in all. The largest:`,
  largest.map(({ path, size }) => `- ${path} (${kilobytes(size)})`).join('\n'),
  '## Latest commits',
  programs.git.ok ? commits(programs.git.path) : 'Install git to see them.',
].join('\n\n')
console.log(`\n${report}\n`)

if (programs.pandoc.ok) {
  const page = fileURLToPath(new URL('report.html', import.meta.url))
  writeFileSync(page, run(programs.pandoc.path, ['--standalone', '--metadata', `pagetitle=${id}`], report))
  console.log(`pandoc ${programs.pandoc.version} wrote ${page}`)
} else {
  console.log('Install pandoc to get this as an HTML page too.')
}
