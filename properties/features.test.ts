import { expect, test } from 'vitest';
import { FEATURE_NAMES, lackingExports } from './features.ts';
import { covers, idOf } from './finding.ts';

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
    expect(covers(finding(feature), finding('components', feature))).toBe(true);
  },
);

test('what any component shows is no news in a scenario of functions', () => {
  expect(covers(finding('components', 'keys'), finding('hooks', 'keys'))).toBe(true);
  expect(covers(finding('hooks'), finding('components'))).toBe(false);
});
