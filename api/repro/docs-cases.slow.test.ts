/** Both forms of every case in `docs/`, on a library that has the fault and on one that has not. */
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { replayer } from './fixtures/replayer.ts';
import { expectFaultShown, MENDED_REACT } from './fixtures/run-printed.ts';
import { importedAs } from './library.ts';

const replay = replayer();
const fiber = await loadImplementation('fiber');
const react19 = await loadImplementation('react19');

/** A case that lies beside a planted fault is about that. Any other names its library in its header. */
function optionsFor(file) {
  if (!file.startsWith('docs/laws/')) return {};
  const impl = `./${file.replace('.jsx', '.fault.js')}`;
  return { impl, oracle: readFileSync(impl, 'utf8').includes('fiber') ? 'react16' : 'react15' };
}

function soundLibraryFor({ stored, sides, outcome }) {
  const { library } = importedAs(sides.oracle.bundle);
  if (/Activity|useOptimistic/.test(stored.source))
    return { ...importedAs(react19).library, title: MENDED_REACT };
  // The Fiber reference's server renderer is React 16's, which knows no Suspense.
  if (stored.source.includes('hydrateRoot')) return importedAs(react19).library;
  return outcome.evidence.judge === 'model' ? importedAs(fiber).library : library;
}

test.each(globSync('docs/**/*.jsx').sort())('%s', async (file) => {
  const replayed = await replay(file, optionsFor(file));
  expect(replayed.outcome.status).toBe('differs');
  await expectFaultShown(replayed, soundLibraryFor(replayed));
});
