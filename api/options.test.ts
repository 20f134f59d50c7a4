import { expect, test } from 'vitest';
import { excludedFeatures, wantedFeatures } from './options.ts';

const SAMPLE = ['keys', 'default-props', 'function-components', 'hooks', 'components', 'set-state'];

test.each([
  ['Components', ['keys']],
  ['function-components', ['keys', 'default-props', 'components', 'set-state']],
])('--without %s leaves %j', (name, left) => {
  const wanted = wantedFeatures(excludedFeatures({ without: [name] }));
  expect(SAMPLE.filter((feature) => wanted.includes(feature))).toEqual(left);
});
