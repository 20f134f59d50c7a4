/** A finding's title speaks of an application, so every log of a generated program has words for it. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LOG_WORDS } from '../features.ts';
import { drawn } from '../fixtures/drawn.ts';
import { printScenario } from '../language/print.ts';

const sourcesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => !file.includes('.test.'))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));

/** These put some of their labels together from parts. */
const programs = ['effects', 'forms', 'page'].flatMap((name) =>
  drawn(name, 1, 25).map((each) => printScenario(each)),
);

test('every label has its words', () => {
  const code = [
    ...sourcesIn('properties/features'),
    ...sourcesIn('properties/language'),
    ...programs,
  ];
  const labels = new Set([...code.join().matchAll(/\blog\('([^'$]+)'/g)].map(([, label]) => label));
  expect(labels).toContain('layout effect');
  expect([...labels].filter((label) => !LOG_WORDS[label])).toEqual([]);
});
