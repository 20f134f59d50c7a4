import { expect, test } from 'vitest';
import { harmOf } from './harm.ts';

const missingCall = { aspect: 'calls', how: 'missing', subject: 'ref', step: 1 };

test.each([
  ['dom', 'regressed', 'wrong'],
  ['attribute', 'changed', 'wrong'],
  ['moves', 'regressed', 'timing'],
  ['dom', undefined, 'timing'],
])(
  'a missing call beside a difference of %s, with the change %s, is %s',
  (aspect, change, harm) => {
    expect(harmOf(missingCall, { features: ['refs'], change, alsoShows: [{ aspect }] })).toBe(harm);
  },
);
