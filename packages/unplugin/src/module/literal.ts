function quoted(text: string): string {
  // With < escaped, the module can stand inside a <script> element.
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Names a function that source code can refer to, or throws. */
export type NameFunction = (value: unknown, path: readonly string[]) => string

/** Source code that evaluates to this value. */
export function literal(
  value: unknown,
  nameFunction: NameFunction = () => 'null',
  path: readonly string[] = [],
): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'function') return nameFunction(value, path)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  if (value instanceof RegExp) return `new RegExp(${quoted(value.source)}, ${quoted(value.flags)})`
  if (value instanceof Date) return quoted(value.toJSON())
  const members = Object.entries(value).map(([key, member]) => {
    const code = literal(member, nameFunction, [...path, key])
    // Unless it is computed, a key named __proto__ sets the prototype.
    return Array.isArray(value) ? code : `${key === '__proto__' ? '["__proto__"]' : quoted(key)}: ${code}`
  })
  return Array.isArray(value) ? `[${members.join(', ')}]` : `{ ${members.join(', ')} }`
}

export function holdsFunction(value: unknown): boolean {
  return typeof value === 'function' || (Object(value) === value && Object.values(value as object).some(holdsFunction))
}
