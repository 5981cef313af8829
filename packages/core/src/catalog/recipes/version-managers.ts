import type { Recipe } from '../../model/recipe/recipe.ts'
import { named } from '../packages.ts'
import { withoutSuffix } from '../printed-versions.ts'
import { gradleWrapper, mavenWrapper } from '../wrappers.ts'

export const VERSION_MANAGERS: readonly Recipe[] = [
  {
    name: 'mise',
    cacheable: false,
    probeEnv: {
      MISE_AUTO_INSTALL: 'false',
      MISE_EXEC_AUTO_INSTALL: 'false',
      MISE_NOT_FOUND_AUTO_INSTALL: 'false',
      // With no install, a shim would run the system's copy in place of the pinned one.
      MISE_NOT_FOUND_SYSTEM_FALLBACK: 'false',
      MISE_OFFLINE: 'true',
    },
    homeUrl: 'https://mise.jdx.dev',
    packages: named('mise', 'apk nix brew scoop conda', { winget: 'jdx.mise' }),
  },
  {
    name: 'volta',
    siblings: ['volta-shim'],
    cacheable: false,
    shimFolders: ['.volta', 'Volta'],
    downloads: true,
    homeUrl: 'https://volta.sh',
    packages: named('volta', 'nix brew scoop', { winget: 'Volta.Volta' }),
  },
  {
    name: 'proto',
    siblings: ['proto-shim'],
    cacheable: false,
    shimFolders: ['.proto'],
    probeEnv: { PROTO_AUTO_INSTALL: 'false', PROTO_VERSION_CHECK: 'false' },
    homeUrl: 'https://moonrepo.dev/proto',
    packages: { nix: 'proto', brew: 'proto' },
  },
  {
    name: 'aqua',
    siblings: ['aqua-proxy'],
    cacheable: false,
    probeEnv: { AQUA_DISABLE_LAZY_INSTALL: 'true' },
    homeUrl: 'https://aquaproj.github.io',
    packages: { brew: 'aqua', winget: 'aquaproj.aqua', scoop: 'aqua', conda: 'aqua' },
    printedVersion: withoutSuffix,
  },
  {
    name: 'tfenv',
    probeEnv: { TFENV_AUTO_INSTALL: 'false' },
    homeUrl: 'https://github.com/tfutils/tfenv',
    packages: { brew: 'tfenv' },
  },
  {
    name: 'tenv',
    cacheable: false,
    probeEnv: { TENV_AUTO_INSTALL: 'false' },
    homeUrl: 'https://github.com/tofuutils/tenv',
    packages: named('tenv', 'nix brew scoop', { winget: 'Tofuutils.Tenv' }),
  },
  {
    name: 'snap',
    cacheable: false,
    shimFolders: ['snap'],
    homeUrl: 'https://snapcraft.io',
    packages: { apt: 'snapd', dnf: 'snapd' },
  },
  {
    name: 'gradlew',
    downloads: true,
    slow: true,
    wrapper: gradleWrapper,
    homeUrl: 'https://docs.gradle.org/current/userguide/gradle_wrapper.html',
  },
  { name: 'mvnw', downloads: true, slow: true, wrapper: mavenWrapper, homeUrl: 'https://maven.apache.org/wrapper' },
]
