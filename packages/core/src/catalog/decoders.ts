/** Up to Java 8 the release stood second and the update last: `1.8.0_322` is `8.0.322`. */
export function decodeJavaVersion(text: string): string {
  const old = /^1\.(\d)\.(\d+)(?:_(\d+))?/.exec(text)
  if (old) return `${old[1]}.${old[2]}.${Number(old[3] ?? 0)}`
  return /^\d+(?:\.\d+)*(?:-(?:ea|beta))?/.exec(text)?.[0] ?? text
}

/** libxml, libxslt and Duktape give two digits to the minor and the patch number: `20914` is `2.9.14`. */
export function decodePackedVersion(text: string): string {
  const parts = /^(\d+)(\d\d)(\d\d)$/.exec(text)
  return parts ? parts.slice(1).map(Number).join('.') : text
}

/** Watchman's releases are dates, and its makers' builds print a time stamp: `20240905.175743.0` is `2024.09.05`. */
export function decodeWatchmanVersion(text: string): string {
  return /^(\d{4})(\d\d)(\d\d)\.\d+\.\d+$/.exec(text)?.slice(1).join('.') ?? text
}

/** People still write Java 11 as 1.11, and no Java reports a version below 2 once it is decoded. */
export function decodeJavaRange(range: string): string {
  return range.replace(/(?<![\d.])1\.([1-9]\d?)(?!\d)(?:\.0_(\d+)|\.0(?![.\d]))?/g, (_, release, update) =>
    update === undefined ? release : `${release}.0.${Number(update)}`,
  )
}
