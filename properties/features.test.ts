import { expect, test } from 'vitest';
import { idOf } from '../api/files/released.ts';
import { FEATURE_NAMES, includesFeatures, lackingExports } from './features.ts';

const finding = (...features) => ({ kind: 'dom text', features, shows: 'always' });

test('functions and hooks need neither Component nor unmountComponentAtNode', () => {
  const exported = ['createElement', 'render', 'useState', 'useEffect'];
  const available = FEATURE_NAMES.filter((name) => lackingExports(name, exported).length === 0);
  expect(available).toEqual(expect.arrayContaining(['pass-children', 'hooks', 'effects']));
  expect(available).not.toContain('did-catch');
});

// Each of these implied `components` when it was first stored in baselines.
test.each(['function-components', 'empty-renders', 'pass-children', 'default-props'])(
  'a finding with %s keeps its id, though it now names its class',
  (feature) => {
    expect(idOf(finding('components', feature))).toBe(idOf(finding(feature)));
  },
);

test('what any component shows is no news in a scenario of functions', () => {
  expect(includesFeatures(['hooks', 'keys'], ['components', 'keys'])).toBe(true);
  expect(includesFeatures(['components'], ['hooks'])).toBe(false);
});
