import { expect, test, vi } from 'vitest';
import { caseFile } from '../../api/fixtures/project.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { loadSide } from '../../search/fixtures/in-process.ts';
import { withTimeLimit } from '../window.ts';
import { OracleJudge } from './oracle.ts';

test('a program on which the oracle loops is discarded, and not left to the watchdog', async () => {
  const watchdog = vi.fn(withTimeLimit);
  const react = await loadSide('react15', watchdog);
  const judge = new OracleJudge({ candidate: react, oracle: react }, ['dom']);
  const code = compileProgram(caseFile('step(() => { for (;;); });'));
  expect(await judge.judge({ code }, { timeLimit: 1 })).toHaveProperty('unjudged');
  expect(watchdog).not.toHaveBeenCalled();
});
