/** The search itself, with both sides in Chromium: jsdom is not a browser, and may hide a difference. */
import { loadImplementation } from '../impl/loader/load.ts';
import { openBrowser } from '../oracle/browser.ts';
import type { Shrunk } from '../properties/finding.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { BatchSearch, loneBatch } from '../properties/search/batch.ts';
import { batchSeed } from '../properties/search/lanes.ts';

export interface Agreement {
  runs: number;
  discarded: number;
  findings: Shrunk[];
}

/** Checks the reference against React 15 on `count` scenarios of each property. */
export async function agreeInBrowser(seed: number, count: number): Promise<Agreement> {
  const [bundle, react] = await Promise.all([
    loadImplementation('reference'),
    loadImplementation('react15'),
  ]);
  const browser = await openBrowser();
  const contestants = {
    oracle: browser.runnerFor(react),
    candidate: browser.runnerFor(bundle),
    bundle,
    mayFindNodes: true,
  };
  const total: Agreement = { runs: 0, discarded: 0, findings: [] };
  try {
    for (const { name: property } of PROPERTIES) {
      const batch = loneBatch(property, batchSeed(seed, property, 0), {
        count,
        known: total.findings,
      });
      const { runs, discarded } = await new BatchSearch(batch, contestants, (finding) =>
        total.findings.push(finding),
      ).run();
      total.runs += runs;
      total.discarded += discarded;
    }
    return total;
  } finally {
    await browser.close();
  }
}
