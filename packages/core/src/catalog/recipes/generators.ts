import type { Recipe } from '../../model/recipe/recipe.ts'
import { keg } from '../folders.ts'
import { named } from '../packages.ts'
import { protocVersion } from '../printed-versions.ts'

export const GENERATORS: readonly Recipe[] = [
  {
    name: 'protoc',
    keys: ['protobuf'],
    numbering:
      'protoc has two numbering schemes: up to release 21 it calls itself 3.N (3.21.12 is release 21.12), and from release 22 on N. To accept both, write a range such as ">=3.21".',
    homeUrl: 'https://protobuf.dev',
    packages: named('protobuf', 'pacman nix brew', {
      apt: 'protobuf-compiler',
      dnf: 'protobuf-compiler',
      apk: 'protoc',
      winget: 'Google.Protobuf',
      scoop: 'extras/protobuf',
      choco: 'protoc',
      conda: 'libprotobuf',
    }),
    printedVersion: protocVersion,
  },
  {
    name: 'buf',
    homeUrl: 'https://buf.build',
    packages: named('buf', 'pacman nix brew scoop conda', { winget: 'bufbuild.buf', npm: '@bufbuild/buf' }),
  },
  {
    name: 'flatc',
    homeUrl: 'https://flatbuffers.dev',
    packages: named('flatbuffers', 'pacman nix brew conda', {
      apt: 'flatbuffers-compiler',
      dnf: 'flatbuffers-compiler',
      apk: 'flatc',
      winget: 'Google.flatbuffers',
      scoop: 'flatc',
    }),
    pinNames: ['flatbuffers'],
  },
  {
    name: 'bison',
    places: keg('bison'),
    standIn: 'developer tools',
    siblings: ['yacc'],
    homeUrl: 'https://www.gnu.org/software/bison',
    packages: named('bison', 'apt dnf pacman apk nix brew scoop conda'),
  },
  {
    name: 'flex',
    places: keg('flex'),
    standIn: 'developer tools',
    siblings: ['flex++', 'lex'],
    homeUrl: 'https://github.com/westes/flex',
    packages: named('flex', 'apt dnf pacman apk nix brew conda'),
  },
  { name: 're2c', homeUrl: 'https://re2c.org', packages: named('re2c', 'apt dnf pacman apk nix brew') },
  {
    name: 'gperf',
    standIn: 'developer tools',
    homeUrl: 'https://www.gnu.org/software/gperf',
    packages: named('gperf', 'apt dnf pacman apk nix brew'),
  },
  {
    name: 'swig',
    args: ['-version'],
    homeUrl: 'https://www.swig.org',
    packages: named('swig', 'apt dnf pacman apk nix brew scoop choco conda', { winget: 'SWIG.SWIG' }),
  },
]
