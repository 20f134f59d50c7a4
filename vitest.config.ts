import { defineConfig } from 'vitest/config';

const FOLDERS = '{reference,impl,oracle,properties,search,api,reports,cli,bench}';
const SLOW = `${FOLDERS}/**/*.slow.test.ts`;

function filesFor(mode: string): { include: string[]; exclude?: string[] } {
  // Someone who checks their own implementation wants its results alone.
  if (process.env.RECONFORM_IMPL) return { include: ['api/conformance.test.ts'] };
  if (mode === 'slow') return { include: [SLOW] };
  return { include: [`${FOLDERS}/**/*.test.ts`], exclude: [SLOW] };
}

export default defineConfig(({ mode }) => ({
  test: {
    ...filesFor(mode),
    globalSetup: 'cli/fixtures/build.ts',
    // Only a guard against a hang: no test passes or fails by its speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    isolate: false,
  },
}));
