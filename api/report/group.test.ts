import { expect, test } from 'vitest';
import { symptomOfKind } from '../files/released.ts';
import { groupByCause } from './group.ts';

const found = (kind, features, { alsoShows = [], ...rest } = {}) => ({
  id: `${kind} [${features}]`,
  symptom: symptomOfKind(kind),
  alsoShows: alsoShows.map(symptomOfKind),
  features,
  property: 'mixed',
  shows: 'always',
  harm: 'wrong',
  status: 'new',
  reacts: {},
  ...rest,
});

test.each([
  [
    'they throw in one place',
    found('throws TypeError', ['keys'], { thrownAt: 'diff' }),
    found('throws NotFoundError', ['portals'], { thrownAt: 'diff' }),
  ],
  ['one needs more for the same symptom', found('dom text', []), found('dom text', ['forms'])],
  [
    'two pairs of calls are out of order',
    found('order of render and ref', ['refs']),
    found('order of ref and ref', ['keys', 'refs']),
  ],
  [
    'they need the same specific feature',
    found('dom missing node', ['children']),
    found('Children.count value', ['children', 'holes']),
  ],
  [
    'a specific feature throws by itself',
    found('throws TypeError', ['hydration'], { thrownAt: 'mount' }),
    found('throws Error', ['hydration', 'selects'], { thrownAt: 'select' }),
  ],
  [
    'one law breaks in two ways to suspend',
    found('law effects left over', ['layout-effects', 'use']),
    found('law effects never', ['insertion-effects', 'thrown-promises']),
  ],
  [
    'a mild difference comes with the other',
    found('node reused', []),
    found('missing render', ['subclasses'], { alsoShows: ['node reused'], harm: 'timing' }),
  ],
])('two cases are one finding if %s', (_, a, b) => {
  for (const cases of [
    [a, b],
    [b, a],
  ])
    expect(groupByCause(cases).map(({ examples }) => examples.length)).toEqual([1]);
});

test.each([
  [
    'they throw in two places',
    found('throws TypeError', ['keys'], { thrownAt: 'diff' }),
    found('throws TypeError', ['keys'], { thrownAt: 'commit' }),
  ],
  ['they share only a common feature', found('dom text', ['keys']), found('moves', ['keys'])],
  [
    'the graver one needs more',
    found('handler view', ['events']),
    found('missing handler', ['focus-events'], { alsoShows: ['handler view'] }),
  ],
  [
    'two timelines break two laws',
    found('law screen nodes', ['did-catch'], { judge: 'model' }),
    found('law effects leaked', ['did-catch'], { judge: 'model' }),
  ],
  [
    'one is a fix and one a regression',
    found('dom text', [], { change: 'fixed' }),
    found('dom text', [], { change: 'regressed' }),
  ],
])('two cases are two findings if %s', (_, a, b) => {
  expect(groupByCause([a, b])).toHaveLength(2);
});

test('the worst case stands for its finding', () => {
  const mild = found('node reused', [], { harm: 'timing' });
  const grave = found('law keys lost', ['keys'], { alsoShows: ['node reused'] });
  expect(groupByCause([mild, grave])).toMatchObject([
    { id: grave.id, examples: [{ id: mild.id }] },
  ]);
});
