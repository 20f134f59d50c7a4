/** `useId`. The page's snapshot numbers the ids, so only which of them are equal is compared. */

import { anyOf } from '../generate/choices.ts';
import { statement, value } from '../generate/code.ts';
import { element, prop } from '../generate/elements.ts';
import { onlyIf } from '../generate/guards.ts';
import { hookResult } from '../generate/locals.ts';
import { render } from '../probe/write.ts';
import { children } from './common.ts';
import { componentsWith } from './components.ts';
import { type Family, produce, setUp } from './family.ts';

export const features = {
  ids: { about: 'useId', parent: 'hooks', needs: ['useId'] },
} satisfies Family['features'];

const ownId = hookResult('ids', 'ownId', value`React.useId()`);
const otherId = hookResult('ids', 'otherId', value`React.useId()`);
/** It shows whether an id is the same in every render. */
const firstId = hookResult('ids', 'firstId', value`React.useState(${ownId})[0]`);

const reference = prop(
  ['aria-labelledby', 'aria-describedby'],
  anyOf(ownId, ownId, otherId, firstId),
);
const labelled = element('div', [prop('aria-labelledby', ownId), reference], children());

/** A snapshot numbers the ids of each container apart, but those of one root must differ in all. */
const countIds = onlyIf(
  (g) => !g.isOn('roots') && (!g.isOn('server') || g.isOn('hydration')),
  statement`log('different ids', new Set([...document.querySelectorAll('[aria-labelledby]')].map((node) => node.getAttribute('aria-labelledby'))).size);`,
);

export const productions: Family['productions'] = [
  produce('result', 'ids', 4, labelled),
  produce('hostProp', 'ids', 2, reference),
  produce('inspection', 'ids', 1, countIds),
  setUp('subject', 'ids', 1, componentsWith('ids')),
];

export const probes: Family['probes'] = {
  ids: {
    program: [
      'const A = () => <div>{String(React.useId() === React.useId())}</div>;',
      render('<A />'),
    ],
    ends: 'false',
  },
};

export const logs: Family['logs'] = {
  'different ids': { reads: 'how many different ids useId has given' },
};
