import { expect, test } from 'vitest';
import { project } from '../fixtures/project.ts';
import { CaseRecord } from './last-check.ts';

const PAIR = { impl: './a.ts', oracle: 'react15', out: 'out' };
const A = { id: 'a', title: 'A', file: 'a.jsx' };

const recordCheck = (pair, open, passing) => new CaseRecord(pair).update(open, passing);

test('a case is fixed only once it passes, and has come back only if it is that very file', () => {
  project();
  recordCheck(PAIR, [A], []);
  expect(recordCheck(PAIR, [], []).fixed).toEqual([]);
  expect(recordCheck(PAIR, [], ['a.jsx']).fixed).toMatchObject([A]);
  expect(recordCheck(PAIR, [{ ...A, file: 'a-2.jsx' }], ['a.jsx']).cameBack).toEqual([]);
  expect(recordCheck(PAIR, [A], ['a-2.jsx'])).toEqual({ fixed: [], cameBack: [A] });
  expect(recordCheck({ ...PAIR, impl: './b.ts' }, [], ['a.jsx']).fixed).toEqual([]);
});
