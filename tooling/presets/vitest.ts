import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import type { Reporter } from 'vitest/node'

const root = fileURLToPath(new URL('../..', import.meta.url))

const skipReporter: Reporter = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const result = test.result()
      if (result.state === 'skipped' && result.note) console.log(`Skipped "${test.fullName}": ${result.note}`)
    }
  },
}

/** Tests that install packages or run whole programs are slow. They run with `--mode e2e`, and only then. */
const END_TO_END = '{packages,apps,tooling}/*/src/**/*.e2e.test.ts'

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests import every package from source, so that a middleware's tests can use a real host without depending on it.
    alias: [
      { find: /^@dobos\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@dobos\/([\w-]+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: '#testing', replacement: `${root}tooling/tests/src/testing.ts` },
    ],
  },
  test: {
    include: [mode === 'e2e' ? END_TO_END : '{packages,apps,tooling}/*/src/**/*.test.ts'],
    exclude: mode === 'e2e' ? [] : [END_TO_END],
    reporters: ['default', skipReporter],
    setupFiles: ['tooling/presets/seed.ts', ...(process.env.FAST_LANE ? ['tooling/presets/fast-lane.ts'] : [])],
    expect: { requireAssertions: true },
    // The default leaves one core free, but these tests often wait for sockets and child processes.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 30_000,
  },
}))
