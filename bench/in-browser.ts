/** The search itself, with both sides in Chromium: jsdom is not a browser, and may hide a difference. */
import { openBrowser } from '../oracle/browser.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { withoutJsx } from '../properties/through-jsx.ts';
import type { Finding } from '../search/finding.ts';
import { featuresOn, loadSide, loneBatch } from '../search/fixtures/in-process.ts';
import { batchSeed } from '../search/search.ts';
import { searchBatch } from '../search/search-batch.ts';
import { ProbedSide } from '../search/side.ts';
import { REFERENCES, type ReferenceName } from './references.ts';

export interface Agreement {
  runs: number;
  discarded: number;
  findings: Finding[];
}

/** Checks a reference against its React on `count` scenarios of each property that they have. */
export async function agreeInBrowser(
  seed: number,
  count: number,
  name: ReferenceName = 'stack',
): Promise<Agreement> {
  const { impl, oracle } = REFERENCES[name];
  const [reference, react] = [await loadSide(impl), await loadSide(oracle)];
  // The oracle says what is asked: a feature that broke in the reference must not be left out.
  const all = { available: await featuresOn(react) };
  const { available } = reference.exported.includes('jsx') ? all : withoutJsx(all);
  const properties = PROPERTIES.filter(({ requires }) => !requires || available.includes(requires));
  const browser = await openBrowser();
  const open = ({ bundle, exported }: ProbedSide): ProbedSide =>
    new ProbedSide(bundle, browser.runnerFor(bundle), exported);
  const sides = { candidate: open(reference), oracle: open(react) };
  const total: Agreement = { runs: 0, discarded: 0, findings: [] };
  try {
    for (const { name: property } of properties) {
      const batch = loneBatch(property, batchSeed(seed, property, 0), {
        count,
        available,
        known: total.findings,
      });
      const { runs, discards } = await searchBatch(sides, batch, (each) =>
        total.findings.push(each),
      );
      total.runs += runs;
      total.discarded += Object.values(discards).reduce((sum, each) => sum + each, 0);
    }
    return total;
  } finally {
    await browser.close();
  }
}
