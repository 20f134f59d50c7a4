import { expect, test } from 'vitest';
import { discardReason } from './oracle-bugs.ts';

const traceOf = (hooks) => ({
  steps: 1,
  missing: [],
  events: hooks.split(' ').map((hook) => ({
    kind: 'hook',
    step: 1,
    label: `component${hook}`,
    subject: 'A',
    fields: {},
  })),
});

test.each([
  ['DidMount DidUpdate WillUnmount', false],
  ['DidMount WillUnmount DidMount DidUpdate', false],
  ['DidMount WillUnmount DidUpdate', true],
  ['WillUnmount DidMount', true],
])('an instance with %s: discarded is %s', (hooks, isDiscarded) => {
  expect(!!discardReason(traceOf(hooks), false)).toBe(isDiscarded);
});
