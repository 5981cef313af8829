import { decodeJavaVersion } from '../decoders.ts'
import type { Recipe } from '../recipe.ts'

export const CATALOG: readonly Recipe[] = [
  {
    name: 'ffmpeg',
    siblings: ['ffprobe'],
    args: ['-version'],
    homeUrl: 'https://ffmpeg.org',
    packages: { apt: 'ffmpeg' },
  },
  { name: 'pandoc', homeUrl: 'https://pandoc.org', packages: { apt: 'pandoc' } },
  { name: 'git', homeUrl: 'https://git-scm.com', packages: { apt: 'git' } },
  { name: 'node', commands: ['nodejs'], homeUrl: 'https://nodejs.org', packages: { apt: 'nodejs' } },
  {
    name: 'java',
    siblings: ['javac'],
    args: ['-version'],
    pattern: /^(?:\w+ version "|javac )(\d[^"\s]*)/m,
    decode: decodeJavaVersion,
    places: ['$JAVA_HOME/bin', '/usr/lib/jvm/*/bin'],
    homeUrl: 'https://openjdk.org',
    packages: { apt: 'default-jdk' },
  },
  { name: 'go', args: ['version'], homeUrl: 'https://go.dev', packages: { apt: 'golang-go' } },
  { name: 'python', commands: ['python3', 'python'], homeUrl: 'https://www.python.org', packages: { apt: 'python3' } },
  {
    name: 'openssl',
    args: ['version'],
    types: { OpenSSL: /^OpenSSL /m, LibreSSL: /^LibreSSL /m },
    homeUrl: 'https://www.openssl.org',
    packages: { apt: 'openssl' },
  },
]
