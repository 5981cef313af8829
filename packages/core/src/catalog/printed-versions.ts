import type { Advice } from '../model/recipe/advice.ts'

type PrintedVersion = NonNullable<Advice['printedVersion']>

/** For a program that these installers, given between spaces, bring inside a package with another program's number. */
export function untoldBy(installers: string): PrintedVersion {
  return (version, source) => (installers.split(' ').includes(source) ? null : version)
}

/** For a program whose number no package has, as with pdfTeX in TeX Live. */
export const neverTold: PrintedVersion = () => null

/** Release 21.12 prints 3.21.12. From 22 on, the C++ library's number stands before the release: 7.35.1 prints 35.1. */
export const protocVersion: PrintedVersion = (version) =>
  version.replace(/^(?:[4-9]|1\d)\.(?=2[2-9]|[3-9]\d)/, '').replace(/^21(?!\d)/, '3.21')

/** Debian's default-jdk is 1.17 for Java 17, and most packages add the build's number to the release's three. */
export const javaVersion: PrintedVersion = (version) =>
  /^\d+(?:\.\d+){0,2}/.exec(version.replace(/^1\.8\.0[._](?=\d)/, '8.0.').replace(/^1\.(?=\d)/, ''))?.[0] ?? null

/** The patch level is `7.1.2-27` to the program, `7.1.2_27` to conda-forge and `7.1.2.27` to Debian. */
export const imageMagickVersion: PrintedVersion = (version) => version.replace(/^(\d+\.\d+\.\d+)[._](?=\d)/, '$1-')

/** winget has only rustup. Debian long numbered cargo as its crate is: 0.66.0 prints 1.65.0. */
export const rustVersion: PrintedVersion = (version, source) =>
  source === 'winget' ? null : version.replace(/^0\.(\d+)/, (_, minor) => `1.${Number(minor) - 1}`)

/** Clippy 0.1.80 comes with Rust 1.80. */
export const clippyVersion: PrintedVersion = (version, source) =>
  source === 'winget' ? null : version.replace(/^(1\.\d+).*/, '0.$1')

/** Graphviz's 2.42 releases call themselves 2.43.0 in Debian and Ubuntu. */
export const graphvizVersion: PrintedVersion = (version, source) =>
  source === 'apt' && version.startsWith('2.42.') ? '2.43.0' : version

/** Firefox's `esr` and conda-forge's `_0` follow the number, and are no part of it. */
export const withoutSuffix: PrintedVersion = (version) => version.replace(/(?:esr|_\d+)$/, '')
