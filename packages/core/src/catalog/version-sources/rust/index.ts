import type { VersionSource } from '../../../model/recipe/speed.ts'

export const rustupToolchain: VersionSource = async (path, around) =>
  (await import('./rustup.ts')).toolchain(path, around)
