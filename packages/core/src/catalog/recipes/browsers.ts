import type { Recipe } from '../../model/recipe/recipe.ts'
import { application, flatpak, programFiles } from '../folders.ts'
import { named } from '../packages.ts'
import { withoutSuffix } from '../printed-versions.ts'

/** Browsers install for one user straight under LocalAppData, and not under its Programs. */
function onWindows(folder: string): string[] {
  return [...programFiles(folder), `%LOCALAPPDATA%/${folder}`]
}

/** A bundle whose executable is named like the bundle itself. */
function onMac(name: string): string[] {
  return application(name, `MacOS/${name}`)
}

const BROWSER = { windowed: true, slow: true }

/** Canary's folder on Windows is named for being installed side by side. */
function folderOf(channel: string): string {
  return channel === 'Canary' ? 'SxS' : channel
}

/** Playwright's name for a channel is a key. On Linux, Chrome's dev channel is called unstable. */
function chromeChannel(channel: 'Beta' | 'Dev' | 'Canary', onLinux: string = channel.toLowerCase()): Recipe {
  const word = channel.toLowerCase()
  return {
    name: `google-chrome-${onLinux}`,
    ...BROWSER,
    keys: [`chrome-${word}`, ...(word === onLinux ? [] : [`google-chrome-${word}`])],
    pattern: /^Google Chrome (\d[\d.]+)/m,
    places: [`/opt/google/chrome-${onLinux}`],
    files: [
      ...onMac(`Google Chrome ${channel}`),
      ...onWindows(`Google/Chrome ${folderOf(channel)}/Application/chrome.exe`),
    ],
    homeUrl: `https://www.google.com/chrome/${word}`,
    packages: { brew: `--cask google-chrome@${word}`, winget: `Google.Chrome.${channel}` },
  }
}

function edgeChannel(channel: 'Beta' | 'Dev' | 'Canary'): Recipe {
  const word = channel.toLowerCase()
  return {
    name: `msedge-${word}`,
    ...BROWSER,
    commands: [`microsoft-edge-${word}`, `msedge-${word}`],
    keys: [`edge-${word}`],
    pattern: /^Microsoft Edge (\d[\d.]+)/m,
    places: [`/opt/microsoft/msedge-${word}`],
    files: [
      ...onMac(`Microsoft Edge ${channel}`),
      ...onWindows(`Microsoft/Edge ${folderOf(channel)}/Application/msedge.exe`),
    ],
    homeUrl: 'https://www.microsoft.com/edge/download/insider',
    packages: { brew: `--cask microsoft-edge@${word}`, winget: `Microsoft.Edge.${channel}` },
  }
}

/** Every channel's file is called firefox, and only its folder tells which it is. */
function firefoxIn(title: string): string[] {
  return [...application(title, 'MacOS/firefox'), ...onWindows(`${title}/firefox.exe`)]
}

const FIREFOX_PLACES = [...application('Firefox'), ...onWindows('Mozilla Firefox')]

export const BROWSERS: readonly Recipe[] = [
  {
    name: 'google-chrome',
    ...BROWSER,
    commands: ['google-chrome-stable', 'chrome'],
    places: ['/opt/google/chrome', ...onWindows('Google/Chrome/Application')],
    files: [...onMac('Google Chrome'), ...flatpak('com.google.Chrome')],
    homeUrl: 'https://www.google.com/chrome',
    packages: {
      brew: '--cask google-chrome',
      winget: 'Google.Chrome',
      scoop: 'extras/googlechrome',
      choco: 'googlechrome',
    },
  },
  chromeChannel('Beta'),
  chromeChannel('Dev', 'unstable'),
  chromeChannel('Canary'),
  {
    name: 'chromium',
    ...BROWSER,
    commands: ['chromium-browser'],
    // On Windows its file is chrome.exe, but a chrome.exe anywhere else is Google's.
    files: [...onMac('Chromium'), ...onWindows('Chromium/Application/chrome.exe'), ...flatpak('org.chromium.Chromium')],
    homeUrl: 'https://www.chromium.org',
    packages: named('chromium', 'apt dnf pacman apk nix snap choco', {
      ubuntu: false,
      brew: '--cask ungoogled-chromium',
      winget: 'Hibbiki.Chromium',
      scoop: 'extras/chromium',
    }),
  },
  {
    name: 'msedge',
    ...BROWSER,
    commands: ['microsoft-edge', 'microsoft-edge-stable', 'msedge'],
    keys: ['edge'],
    places: ['/opt/microsoft/msedge', ...onWindows('Microsoft/Edge/Application')],
    files: [...onMac('Microsoft Edge'), ...flatpak('com.microsoft.Edge')],
    homeUrl: 'https://www.microsoft.com/edge',
    packages: { brew: '--cask microsoft-edge', winget: 'Microsoft.Edge', choco: 'microsoft-edge' },
  },
  edgeChannel('Beta'),
  edgeChannel('Dev'),
  edgeChannel('Canary'),
  // conda-forge's package needs the system's GTK, and does not start without it.
  {
    name: 'firefox',
    ...BROWSER,
    commands: ['firefox-esr'],
    places: FIREFOX_PLACES,
    files: flatpak('org.mozilla.firefox'),
    homeUrl: 'https://www.firefox.com',
    packages: named('firefox', 'dnf pacman apk nix snap choco', {
      apt: 'firefox-esr',
      ubuntu: false,
      brew: '--cask firefox',
      winget: 'Mozilla.Firefox',
      scoop: 'extras/firefox',
    }),
    printedVersion: withoutSuffix,
  },
  // Outside Debian it is installed under the release's name, and in its place.
  {
    name: 'firefox-esr',
    ...BROWSER,
    commands: ['firefox'],
    places: [...application('Firefox ESR'), ...onWindows('Mozilla Firefox ESR'), ...FIREFOX_PLACES],
    files: flatpak('org.mozilla.firefox'),
    homeUrl: 'https://www.firefox.com/browsers/enterprise',
    packages: named('firefox-esr', 'apt apk nix', {
      ubuntu: false,
      brew: '--cask firefox@esr',
      winget: 'Mozilla.Firefox.ESR',
    }),
    printedVersion: withoutSuffix,
  },
  // It takes the release's place too. On Windows nothing in its files tells the two apart, so that place is left out.
  {
    name: 'firefox-beta',
    ...BROWSER,
    namesakes: { "Firefox's release": /^Mozilla Firefox [\d.]+(?:esr)?\s*$/m },
    files: [...firefoxIn('Firefox Beta'), ...application('Firefox', 'MacOS/firefox')],
    homeUrl: 'https://www.firefox.com/channel/desktop',
    packages: { brew: '--cask firefox@beta' },
  },
  {
    name: 'firefox-developer-edition',
    ...BROWSER,
    commands: ['firefox-devedition'],
    keys: ['firefox-dev'],
    files: firefoxIn('Firefox Developer Edition'),
    homeUrl: 'https://www.firefox.com/channel/desktop/developer',
    packages: { brew: '--cask firefox@developer-edition', winget: 'Mozilla.Firefox.DeveloperEdition' },
  },
  {
    name: 'firefox-nightly',
    ...BROWSER,
    files: firefoxIn('Firefox Nightly'),
    homeUrl: 'https://www.firefox.com/channel/desktop',
    packages: { brew: '--cask firefox@nightly' },
  },
]
