import { existsSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { referenceFolder } from './test/support/reference.ts'

// test/reference needs third-party files that the repository does not hold: see docs/development.md.
const hasReference = existsSync(referenceFolder('conformance'))
if (!hasReference) console.error('test/reference is left out: set LIGASE_TEST_DATA to the folder of reference data.')

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: hasReference ? [] : ['test/reference/**'],
    globalSetup: ['test/support/shared-servers.ts'],
    setupFiles: ['test/support/seed.ts'],
    reporters: ['default', './test/support/no-skips.ts'],
    // Much of the time goes in waiting on other processes, so even a small machine can run several files.
    maxWorkers: 3,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
