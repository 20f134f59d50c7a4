import { expect, test, vi } from 'vitest';
import { caseFile } from '../api/fixtures/project.ts';
import { withTimeLimit } from '../oracle/window.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { loadSide } from './fixtures/in-process.ts';
import { Pair } from './pair.ts';

test('a program on which the oracle loops is discarded, and not left to the watchdog', async () => {
  const watchdog = vi.fn(withTimeLimit);
  const react = await loadSide('react15', watchdog);
  const pair = new Pair({ candidate: react, oracle: react }, ['dom']);
  const code = compileProgram(caseFile('step(() => { for (;;); });'));
  expect(await pair.run({ code }, { timeLimit: 1 })).toHaveProperty('discard');
  expect(watchdog).not.toHaveBeenCalled();
});
