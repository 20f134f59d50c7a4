import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { Terminal } from '../reports/terminal.ts';
import { project } from './fixtures/project.ts';
import { merge } from './merge.ts';

/** Two shards without findings, in which the first and the second property have these counts. */
function mergeCounts(...counts) {
  const shards = [1, 2].map((index) => {
    const file = inPackage(`api/fixtures/released-0.1.0/shard-${index}.json`);
    const shard = JSON.parse(readFileSync(file, 'utf8'));
    const properties = shard.properties.map((each, at) => ({ ...each, seen: [], ...counts[at] }));
    return [`${index}.json`, JSON.stringify({ ...shard, properties, findings: [] })];
  });
  project(Object.fromEntries(shards));
  return merge(['1.json', '2.json']);
}

const ALL_DISCARDED = { runs: 0, discarded: 3, discards: { 'there is nothing to compare': 3 } };

test('reports of no scenarios do not merge into a pass', () => {
  expect(() => mergeCounts({ runs: 0 }, { runs: 0 })).toThrow(/^Nothing was compared: no scenario/);
  expect(() => mergeCounts({ runs: 0 }, ALL_DISCARDED)).toThrow(
    /since there is nothing to compare/,
  );
});

test('a property in which nothing was compared has not passed, and says why', () => {
  const text = new Terminal(false, 'linux').report(mergeCounts({ runs: 1 }, ALL_DISCARDED));
  expect(text).toMatch(/^- lifecycle +skipped +nothing was compared, 6 discarded$/m);
  expect(text).toContain('Discarded, since there is nothing to compare: 6 in lifecycle.');
});
