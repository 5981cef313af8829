import { defaultExclude, defineConfig } from 'vitest/config'

// These need what .ci/install brings, and take minutes.
const SLOW = ['slow/**/*.test.ts']

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'quick', exclude: [...defaultExclude, ...SLOW] } },
      { extends: true, test: { name: 'slow', include: SLOW, testTimeout: 300_000, hookTimeout: 600_000 } },
    ],
  },
})
