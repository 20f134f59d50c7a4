/** Each built-in React is held to itself, and libraries to their cases in `docs/libraries/`. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, replay } from './index.ts';
import { describeConformance } from './vitest.ts';

const OUT = '.reconform/libraries';

// What an earlier run left there must not decide this one.
rmSync(OUT, { recursive: true, force: true });

for (const name of ['react15', 'react16', 'react19'])
  describeConformance(name, { oracle: name, runs: 10, out: `${OUT}/${name}` });

const casesOf = (name) =>
  readdirSync(`docs/libraries/${name}`).map((file) => `docs/libraries/${name}/${file}`);

test('the page of libraries links to each case, and to no other', () => {
  const links = readFileSync('docs/libraries.md', 'utf8').match(/(?<=\]\()libraries\/[^)]+/g);
  expect(links.map((link) => `docs/${link}`).sort()).toEqual(
    readdirSync('docs/libraries').flatMap(casesOf).sort(),
  );
});

// The others loop on some programs, so their results and times depend on the clock.
const STEADY = ['preact', 'preact11', 'react-lite', 'react19'];

test.each(STEADY.flatMap(casesOf))('%s still shows what it was saved for', async (file) => {
  const { evidence } = await replay(file);
  expect(readFileSync(file, 'utf8')).toContain(`kind="${evidence?.kind}"`);
});

test('a library that differs from the oracle does not differ from itself', async () => {
  const impl = './impl/preact.js';
  const options = { oracle: 'react16', runs: 2, seed: 1, workers: 1, out: `${OUT}/preact` };
  const { findings, fixed, scenarios } = await check(impl, { ...options, previous: impl });
  expect([findings, fixed]).toEqual([[], []]);
  expect(scenarios).toBeGreaterThan(0);
});
