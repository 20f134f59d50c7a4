/** The automatic runtime. It has no productions: `../through-jsx.ts` sends whole programs through it. */
import { once, render, step } from '../probe/write.ts';
import type { Family } from './family.ts';

export const features = {
  'jsx-runtime': { about: 'jsx and jsxs of the automatic runtime', needs: ['jsx', 'jsxs'] },
  // React honours such a key, and warns of it in development.
  'spread-keys': {
    about: 'a key among spread props',
    parent: 'jsx-runtime',
    uses: 'keys',
    usage: 'unusual',
  },
} satisfies Family['features'];

export const probes: Family['probes'] = {
  'jsx-runtime': { ...once('<div><div>a</div><div>b</div></div>', 'ab'), jsx: 'automatic' },
  'spread-keys': {
    jsx: 'automatic',
    program: [
      'let node;',
      render("<div><div {...{ key: 'a' }} /><div {...{ key: 'b' }} /></div>"),
      step('{ node = container.firstElementChild.lastElementChild; }'),
      render("<div><div {...{ key: 'b' }} /></div>"),
      step("node.append('kept')"),
    ],
    ends: 'kept',
  },
};
