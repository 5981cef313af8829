import type { Machine } from '../machine.ts'

/** Plain English text, all at once. */
const PLAIN = {
  LC_ALL: 'C',
  LANG: 'C',
  // gettext ranks this above LC_ALL in some ports.
  LANGUAGE: 'C',
  DOTNET_CLI_UI_LANGUAGE: 'en',
  NO_COLOR: '1',
  CLICOLOR: '0',
  TERM: 'dumb',
  PAGER: 'cat',
  MANPAGER: 'cat',
  GIT_PAGER: 'cat',
  AWS_PAGER: '',
}

/**
 * A shim whose pinned version is absent must fail, and not fetch it or run another. So GOTOOLCHAIN, COREPACK_ENABLE_
 * PROJECT_SPEC and the like stay as they are: they would change which version answers.
 */
const NO_DOWNLOADS = {
  COREPACK_ENABLE_NETWORK: '0',
  COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
  COREPACK_ENABLE_AUTO_PIN: '0',
  RUSTUP_AUTO_INSTALL: '0',
  GOPROXY: 'off',
  // Bazelisk has no switch, but fills in this template only when it must download, and cannot fill in this one.
  BAZELISK_FORMAT_URL: '%!',
  MISE_AUTO_INSTALL: 'false',
  MISE_EXEC_AUTO_INSTALL: 'false',
  MISE_NOT_FOUND_AUTO_INSTALL: 'false',
  PROTO_AUTO_INSTALL: 'false',
  AQUA_DISABLE_LAZY_INSTALL: 'true',
  TFENV_AUTO_INSTALL: 'false',
  TENV_AUTO_INSTALL: 'false',
  UV_PYTHON_DOWNLOADS: 'never',
  UV_OFFLINE: '1',
  PYTHON_MANAGER_AUTOMATIC_INSTALL: 'false',
  npm_config_offline: 'true',
  npm_config_yes: 'false',
  YARN_ENABLE_NETWORK: '0',
  GIT_TERMINAL_PROMPT: '0',
}

const NO_CALLS_HOME = {
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_update_notifier: 'false',
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  HOMEBREW_NO_AUTO_UPDATE: '1',
  HOMEBREW_NO_ANALYTICS: '1',
  PULUMI_SKIP_UPDATE_CHECK: 'true',
  CLOUDSDK_COMPONENT_MANAGER_DISABLE_UPDATE_CHECK: 'true',
  CLOUDSDK_CORE_DISABLE_PROMPTS: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  POWERSHELL_UPDATECHECK: 'Off',
  NG_CLI_ANALYTICS: 'false',
}

/** These force colours, let Windows' `py` install Python, or let a program that ignores the question open a window. */
const REMOVED = [
  'FORCE_COLOR',
  'CLICOLOR_FORCE',
  'PYLAUNCHER_ALLOW_INSTALL',
  'PYLAUNCHER_ALWAYS_INSTALL',
  'SSH_ASKPASS',
]

/** The complete environment of a probe. */
export function probeEnvironment(machine: Machine): Record<string, string> {
  const ours = { ...PLAIN, ...NO_DOWNLOADS, ...NO_CALLS_HOME }
  // npm reads its settings in any letter case on every system.
  const fold = (name: string): string =>
    machine.platform === 'win32' || /^npm_config_/i.test(name) ? name.toUpperCase() : name
  const replaced = new Set([...Object.keys(ours), ...REMOVED].map(fold))
  const kept = Object.entries(machine.env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined && !replaced.has(fold(entry[0])),
  )
  return { ...Object.fromEntries(kept), ...ours }
}
