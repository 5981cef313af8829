/** Work that several projects share when they are loaded in one go. It does not see a file change, so it serves one run. */
export type Memo = Map<string, unknown>

export function remembered<Value>(memo: Memo | undefined, key: string, compute: () => Value): Value {
  if (!memo) return compute()
  if (!memo.has(key)) memo.set(key, compute())
  return memo.get(key) as Value
}
