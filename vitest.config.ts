import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Someone who checks their own implementation wants its results alone.
    include: process.env.RECONFORM_IMPL
      ? ['cli/conformance.test.ts']
      : ['{reference,impl,oracle,properties,api,reports,cli,bench}/**/*.test.ts'],
    globalSetup: 'cli/fixtures/build.ts',
    // Only a guard against a hang: no test passes or fails by its speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    isolate: false,
  },
});
