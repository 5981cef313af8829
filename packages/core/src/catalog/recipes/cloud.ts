import type { Recipe } from '../../model/recipe/recipe.ts'
import { DOCKER_SUBCOMMANDS } from '../abilities/subcommands.ts'
import { application, DOCKER_PLUGINS, programFiles, SBIN } from '../folders.ts'
import { named } from '../packages.ts'
import { untoldBy } from '../printed-versions.ts'

export const CLOUD: readonly Recipe[] = [
  {
    name: 'docker',
    types: {
      Docker: /^Docker version/m,
      Podman: { banner: /^podman|using podman/m, pattern: /^podman\S* version (\d+(?:\.\d+)+)/m },
    },
    places: [
      '~/.docker/bin',
      ...application('Docker', 'Resources/bin'),
      ...programFiles('Docker/Docker/resources/bin'),
    ],
    subcommands: DOCKER_SUBCOMMANDS,
    homeUrl: 'https://www.docker.com',
    packages: named('docker', 'pacman apk nix', {
      apt: 'docker.io',
      dnf: 'moby-engine',
      brew: '--cask docker-desktop',
      winget: 'Docker.DockerDesktop',
      choco: 'docker-desktop',
      conda: 'docker-cli',
    }),
    printedVersion: untoldBy('brew winget choco'),
    pinNames: ['docker-cli', 'docker/cli'],
    afterInstall: { conda: '(that is the client alone, which needs an engine to run containers)' },
  },
  {
    name: 'docker-compose',
    cacheable: false,
    places: DOCKER_PLUGINS,
    homeUrl: 'https://docs.docker.com/compose',
    packages: named('docker-compose', 'apt dnf pacman nix brew scoop conda', {
      ubuntu: 'docker-compose-v2',
      apk: 'docker-cli-compose',
      winget: 'Docker.DockerCompose',
    }),
    pinNames: ['docker/compose'],
  },
  {
    name: 'docker-buildx',
    args: ['version'],
    pattern: /buildx v?(\d+(?:\.\d+)+)/,
    places: DOCKER_PLUGINS,
    homeUrl: 'https://docs.docker.com/build',
    packages: named('docker-buildx', 'apt ubuntu dnf pacman nix brew scoop conda', {
      debian12: false,
      apk: 'docker-cli-buildx',
      winget: 'Docker.Buildx',
    }),
    pinNames: ['docker/buildx'],
  },
  {
    name: 'podman',
    cacheable: false,
    places: programFiles('RedHat/Podman'),
    homeUrl: 'https://podman.io',
    packages: named('podman', 'apt dnf pacman apk nix brew scoop', { winget: 'RedHat.Podman' }),
  },
  { name: 'buildah', homeUrl: 'https://buildah.io', packages: named('buildah', 'apt dnf pacman apk nix') },
  {
    name: 'skopeo',
    homeUrl: 'https://github.com/containers/skopeo',
    packages: named('skopeo', 'apt dnf pacman apk nix brew conda'),
  },
  {
    name: 'runc',
    places: SBIN,
    homeUrl: 'https://github.com/opencontainers/runc',
    packages: named('runc', 'apt dnf pacman apk nix'),
  },
  {
    name: 'containerd',
    siblings: ['ctr'],
    homeUrl: 'https://containerd.io',
    packages: named('containerd', 'apt dnf pacman apk nix scoop'),
  },
  // Without --client it asks the cluster too.
  {
    name: 'kubectl',
    args: ['version', '--client'],
    pattern: /^Client Version: .*?\bv(\d+\.\d+\.\d+)/m,
    cacheable: false,
    plugins: ['$KREW_ROOT/bin', '~/.krew/bin'],
    subcommands: { krew: { args: ['version'], pattern: /^GitTag\s+v(\S+)/m, homeUrl: 'https://krew.sigs.k8s.io' } },
    homeUrl: 'https://kubernetes.io',
    packages: named('kubectl', 'pacman apk nix scoop', {
      apt: 'kubernetes-client',
      ubuntu: false,
      dnf: 'kubernetes-client',
      snap: 'kubectl --classic',
      brew: 'kubernetes-cli',
      winget: 'Kubernetes.kubectl',
      choco: 'kubernetes-cli',
      conda: 'kubernetes-client',
    }),
  },
  {
    name: 'helm',
    args: ['version'],
    pattern: /\b(?:Version|SemVer):"v([^"+]+)/,
    homeUrl: 'https://helm.sh',
    packages: named('helm', 'dnf pacman apk brew scoop', {
      nix: 'kubernetes-helm',
      snap: 'helm --classic',
      winget: 'Helm.Helm',
      choco: 'kubernetes-helm',
      conda: 'kubernetes-helm',
    }),
  },
  {
    name: 'minikube',
    args: ['version'],
    cacheable: false,
    homeUrl: 'https://minikube.sigs.k8s.io',
    packages: named('minikube', 'pacman nix brew scoop conda', { winget: 'Kubernetes.minikube' }),
  },
  {
    name: 'kind',
    args: ['version'],
    homeUrl: 'https://kind.sigs.k8s.io',
    packages: named('kind', 'dnf apk nix brew scoop', { winget: 'Kubernetes.kind', conda: 'kubernetes-kind' }),
  },
  {
    name: 'kustomize',
    args: ['version'],
    homeUrl: 'https://kustomize.io',
    packages: named('kustomize', 'dnf pacman apk nix brew scoop conda', { winget: 'Kubernetes.kustomize' }),
  },
  {
    name: 'qemu-img',
    places: programFiles('qemu'),
    homeUrl: 'https://www.qemu.org',
    packages: named('qemu', 'nix brew scoop', {
      apt: 'qemu-utils',
      dnf: 'qemu-img',
      pacman: 'qemu-img',
      apk: 'qemu-img',
      winget: 'SoftwareFreedomConservancy.QEMU',
    }),
  },
  // A plain `version` makes these call their cluster.
  {
    name: 'oc',
    args: ['version', '--client'],
    fallback: false,
    homeUrl: 'https://github.com/openshift/oc',
    packages: { brew: 'openshift-cli', winget: 'RedHat.OpenShift-Client' },
  },
  {
    name: 'argocd',
    args: ['version', '--client'],
    fallback: false,
    homeUrl: 'https://argo-cd.readthedocs.io',
    packages: named('argocd', 'pacman nix brew scoop', { winget: 'argoproj.argocd' }),
    pinNames: ['argo-cd'],
  },
  {
    name: 'istioctl',
    args: ['version', '--remote=false'],
    fallback: false,
    homeUrl: 'https://istio.io',
    packages: named('istioctl', 'nix brew scoop'),
  },
  {
    name: 'velero',
    args: ['version', '--client-only'],
    fallback: false,
    homeUrl: 'https://velero.io',
    packages: named('velero', 'nix brew scoop'),
  },
]
