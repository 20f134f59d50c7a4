/** Checks for a step that throws, that should throw, or that never comes to rest. */
import type { Check, Checks } from './check.ts';
import { classesIn, functionComponentsIn } from './components.ts';

export const STEP_RUNS: Check = {
  keepsLastStep: true,
  propose: () => [{ actual: 'lastStep', matcher: 'runs', expected: "'no error'" }],
};

const inLastStep = (actual: string, expected: string): Check => ({
  before: 'errors.length = 0;',
  propose: () => [{ actual, expected }],
});

/** A case marks the errors that it throws on purpose. */
export const throwChecks: Checks = ({ text }) => {
  if (!text.includes('isExpected')) return [STEP_RUNS, inLastStep('errors.map(String)', '[]')];
  const unexpected = 'errors.filter((error) => !error?.isExpected).map(String)';
  return [{ ...inLastStep(unexpected, '[]'), catchesErrors: true }];
};

/** One library throws to the caller, and another reports the error later. Either will do. */
export const missingThrowChecks: Checks = () => [
  { ...inLastStep('errors.length > 0', 'true'), catchesErrors: true },
];

export const restChecks: Checks = (code) => {
  const edits = [
    ...classesIn(code).flatMap((each) => each.prepend('render', 'renders++;')),
    ...functionComponentsIn(code).flatMap((each) => code.prepend(each, 'renders++;')),
  ];
  return [
    {
      source: code.edited(edits),
      declarations: 'let renders = 0;',
      before: 'renders = 0;',
      propose: () => [{ actual: 'renders', matcher: 'is below', expected: '100' }],
    },
    {
      before: `// A scheduler reads the clock in each of its tasks.
let clockReadings = 0;
const readClock = performance.now.bind(performance);
performance.now = () => (clockReadings++, readClock());`,
      propose: () => [{ actual: 'clockReadings', matcher: 'is below', expected: '1000' }],
    },
  ];
};
