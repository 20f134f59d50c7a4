import { expect, test } from 'vitest';
import { PlanForChange } from './plan-for-change.ts';

const BUDGET = 6000;

/** The runs that are planned for one changed line which every program runs. The first batch finds `harm`. */
function runsAfter(harm) {
  const plan = new PlanForChange({
    properties: ['dom'],
    runsOf: () => BUDGET,
    known: [],
    found: [],
    change: { lines: [{ counters: [0] }], around: [[]], words: [] },
    fails: () => true,
  });
  let runs = 0;
  for (let batch = plan.next(); batch; batch = plan.next()) {
    const findings = harm && runs === 0 ? [{ harm, ranLines: [0] }] : [];
    const counted = Array(batch.count).fill({ features: [], counters: '1' });
    plan.learn(batch, { findings, counted, learnt: [], stops: 0 });
    runs += batch.count;
  }
  return runs;
}

test('with no finding, it stops once the change has run enough', () => {
  expect(runsAfter()).toSatisfy((runs) => runs >= 3000 && runs < BUDGET);
});

test.each(['crash', 'wrong'])('a finding whose harm is %s ends the search', (harm) => {
  expect(runsAfter(harm)).toBeLessThan(100);
});

test.each(['timing', 'quirk'])('after %s, it looks for worse with a third of the runs', (harm) => {
  expect(runsAfter(harm)).toBe(BUDGET / 3);
});
