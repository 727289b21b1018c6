import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Tests import sibling packages from source, so that they run without a build.
  ssr: { resolve: { conditions: ['@dobos/source', 'node'] } },
  test: {
    include: ['{packages,apps,tooling}/*/src/**/*.test.ts'],
    setupFiles: ['tooling/presets/seed.ts'],
    expect: { requireAssertions: true },
    testTimeout: 30_000,
  },
})
