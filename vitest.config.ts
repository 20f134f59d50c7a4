import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const FOLDERS = '{reference,impl,oracle,properties,search,api,reports,cli,bench}';
const SLOW = `${FOLDERS}/**/*.slow.test.ts`;

function filesFor(mode: string): { include: string[]; exclude?: string[] } {
  // Someone who checks their own implementation wants its results alone.
  if (process.env.RECONFORM_IMPL) return { include: ['api/conformance.test.ts'] };
  if (mode === 'slow') return { include: [SLOW] };
  return { include: [`${FOLDERS}/**/*.test.ts`], exclude: [SLOW] };
}

const isConformance = ({ moduleId }) => moduleId.endsWith('/conformance.test.ts');

class ConformanceFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => isConformance(b) - isConformance(a));
  }
}

/** The default reporter gives a file that passes one line. These tests are what users came for. */
const namesOfConformanceTests = {
  onTestModuleEnd(file) {
    if (!isConformance(file)) return;
    for (const { fullName } of file.children.allTests('passed')) console.log(`   ✓ ${fullName}`);
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    ...filesFor(mode),
    globalSetup: 'cli/fixtures/build.ts',
    setupFiles: process.env.RECONFORM_IMPL ? [] : ['api/fixtures/short-checks.ts'],
    sequence: { sequencer: ConformanceFirst },
    reporters: ['default', namesOfConformanceTests],
    slowTestThreshold: 30_000,
    // Only a guard against a hang: no test passes or fails by its speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    isolate: false,
  },
}));
