/** Libraries are held to their cases in `docs/libraries/`. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { project } from '../fixtures/project.ts';
import { replayAll } from '../replay.ts';
import { check } from './check.ts';

const casesOf = (name) =>
  readdirSync(`docs/libraries/${name}`).map((file) => `docs/libraries/${name}/${file}`);

test('the page of libraries links to each case, and to no other', () => {
  const pages = ['libraries', 'broken-laws'].map((name) => readFileSync(`docs/${name}.md`, 'utf8'));
  const links = pages.join().match(/(?<=\]\()libraries\/[^)]+/g);
  expect(links.map((link) => `docs/${link}`).sort()).toEqual(
    readdirSync('docs/libraries').flatMap(casesOf).sort(),
  );
});

// The others loop on some programs, so their results and times depend on the clock.
const STEADY = ['preact', 'preact11', 'react-lite', 'react16', 'react-bugs'];

test.each(STEADY)('each case of %s still shows what it was saved for', async (name) => {
  const files = casesOf(name);
  const results = await replayAll(files, {});
  for (const [index, file] of files.entries())
    expect(readFileSync(file, 'utf8')).toContain(`kind="${results[index].evidence?.kind}"`);
});

test('a library that differs from the oracle, and breaks laws, does not differ from itself', async () => {
  project();
  const impl = inPackage('impl/preact.js');
  const options = { oracle: 'react16', runs: 2, seed: 1, workers: 1 };
  const { findings, fixed, scenarios } = await check(impl, { ...options, previous: impl });
  expect([findings, fixed]).toEqual([[], []]);
  expect(scenarios).toBeGreaterThan(0);
});
