import type { Abilities } from '../../model/recipe/abilities.ts'
import type { Advice, Packages } from '../../model/recipe/advice.ts'
import { named } from '../packages.ts'

export const GIT_LFS_PACKAGES: Packages = named('git-lfs', 'apt dnf pacman apk nix brew scoop choco', {
  winget: 'GitHub.GitLFS',
  conda: 'git-lfs',
})

/** Debian 12's docker-compose is the old program of that name, and gives docker no subcommand. It has no buildx. */
function dockerPlugin(name: string, ubuntu: string): Advice {
  return {
    packages: named(`docker-${name}`, 'apt dnf pacman brew', {
      debian12: false,
      ubuntu,
      apk: `docker-cli-${name}`,
      winget: 'Docker.DockerDesktop',
      choco: 'docker-desktop',
    }),
    afterInstall: {
      brew: `mkdir -p ~/.docker/cli-plugins && ln -sf "$(brew --prefix)/bin/docker-${name}" ~/.docker/cli-plugins/`,
    },
  }
}

export const GIT_ABILITIES: Abilities = {
  subcommands: {
    lfs: {
      args: ['version'],
      pattern: /^git-lfs\/(\d+(?:\.\d+)+)/m,
      homeUrl: 'https://git-lfs.com',
      packages: GIT_LFS_PACKAGES,
    },
  },
  // --help opens the manual, on Windows in a browser.
  subcommandHelp: '-h',
}

export const DOCKER_SUBCOMMANDS: NonNullable<Abilities['subcommands']> = {
  compose: {
    args: ['version'],
    pattern: /^(?:docker|podman)[- ]compose version:? v?(\d+(?:\.\d+)+(?:-(?:alpha|beta|rc)[.\d]*)?)/im,
    homeUrl: 'https://docs.docker.com/compose/install',
    ...dockerPlugin('compose', 'docker-compose-v2'),
  },
  buildx: {
    args: ['version'],
    pattern: /^\S*buildx v?(?!0\.0\.0)(\d+(?:\.\d+)+(?:-(?:alpha|beta|rc)[.\d]*)?)/m,
    homeUrl: 'https://github.com/docker/buildx#installing',
    ...dockerPlugin('buildx', 'docker-buildx'),
  },
}
