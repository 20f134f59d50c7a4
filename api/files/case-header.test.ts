import { expect, test } from 'vitest';
import { splitHeader } from './case-header.ts';

const BODY = 'export default function () {}\n';
const FIELDS = { version: 1, impl: './a b.ts', features: ['keys', 'holes'] };
const LINE = 'version=1 impl="./a b.ts" features=["keys","holes"]';

test.each([
  `// reconform case: ${LINE}\n// First difference: In step 1, impl="x" is */ wrong.`,
  `// reconform case: ${LINE}\n//\u00a0First\u00a0difference: none.`,
  `//reconform case:${LINE}`,
  `\t/// Reconform  Case : ${LINE}  `,
  `// reconform case ${LINE}`,
  `/* reconform case: ${LINE} */`,
  `/**\n * reconform case:\n * ${LINE}\n *\n * First difference: none.\n */`,
  `/*\nreconform case: version=1\nimpl="./a b.ts"\nfeatures=["keys","holes"]*/`,
  `// reconform case: version = 1, impl = './a b.ts', features = ['keys', 'holes']`,
  '// reconform case: version=1 Impl=“./a b.ts” features=[keys, holes]',
  '// reconform case: version=1 impl="./a\n// b.ts" features=["keys",\n// "holes"]',
  '// reconform case: version=1\n\n// A remark.\n//impl="./a b.ts" features=["keys","holes"]',
  '/* reconform case: version=1 */\n/* impl="./a b.ts" features=["keys","holes"] */',
])('reads %j', (header) => {
  expect(splitHeader(`${header}\n${BODY}`, 'c.jsx')).toEqual({ fields: FIELDS, source: BODY });
});

test('keeps the comments around a header, and the backslashes of a path', () => {
  const text = `// MIT\n// reconform case: impl=".\\toy.js"\n// Why.\n${BODY}`;
  expect(splitHeader(text, 'c.jsx')).toEqual({
    fields: { impl: '.\\toy.js' },
    source: `// MIT\n// Why.\n${BODY}`,
  });
});

test.each([
  '// reconform case: version 1, impl ./a.ts',
  '// reconform case: version=1 impl=./a b.ts',
  '// reconform case: version=1 impl="./a.ts',
  '// reconfrom case: version=1 impl="./a.ts"',
  '// impl="./a.ts"',
  `'use strict'; // reconform case: ${LINE}`,
])('refuses %j by name', (header) => {
  expect(() => splitHeader(`${header}\n${BODY}`, 'c.jsx')).toThrow(/c\.jsx has what looks like/);
});

test('prose about reconform is no header', () => {
  const text = `// A reconform case for the keyed bug: see version 2.\n${BODY}`;
  expect(splitHeader(text, 'c.jsx')).toEqual({ source: text });
});
