import type { VersionSource } from '../../../model/recipe/speed.ts'

export const mavenJars: VersionSource = async (path, around) => (await import('./maven.ts')).maven(path, around)

export const gradleJars: VersionSource = async (path, around) => (await import('./gradle.ts')).gradle(path, around)
