import fc from 'fast-check'
import { expect } from 'vitest'

// For a longer fuzz: FUZZ_RUNS=100000 FUZZ_SEED=7 npm test -- properties
export const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 2026) }
export const LONG = { timeout: 60_000 + runs.numRuns * 20 }

export const textOf = (...pieces: string[]) =>
  fc
    .array(
      fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength: 24 },
    )
    .map((parts) => parts.join(''))

export const configError = (error: Error) => expect(error.name, error.stack).toBe('ConfigError')

/** Valid text with one piece put in, in place of up to two characters. */
export const damaged = (valid: fc.Arbitrary<string>, pieces: string[]) =>
  fc
    .tuple(
      valid,
      fc.nat(),
      fc.nat(2),
      fc.oneof({ arbitrary: fc.constantFrom('', ...pieces), weight: 6 }, fc.string({ unit: 'binary', maxLength: 2 })),
    )
    .map(
      ([text, at, cut, piece]) =>
        text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + cut),
    )

/**
 * Checks a property that names the kind of each case, and gives each kind's share. A test then asserts that the kinds
 * which matter were met often enough. With FUZZ_SHARES set, the counts are printed.
 */
export async function sharesOf<Input>(
  input: fc.Arbitrary<Input>,
  property: (value: Input) => string | Promise<string>,
) {
  const counts: Record<string, number> = {}
  await fc.assert(
    fc.asyncProperty(input, async (value) => {
      const kind = await property(value)
      counts[kind] = (counts[kind] ?? 0) + 1
    }),
    runs,
  )
  if (process.env.FUZZ_SHARES) console.log(expect.getState().currentTestName, counts)
  return (kind: string) => (counts[kind] ?? 0) / runs.numRuns
}
