/** The search itself, with both sides in Chromium: jsdom is not a browser, and may hide a difference. */
import { loadImplementation } from '../impl/loader/load.ts';
import { openBrowser } from '../oracle/browser.ts';
import { loadPageScript } from '../oracle/page-script.ts';
import { Sandbox } from '../oracle/sandbox.ts';
import type { Shrunk } from '../properties/finding.ts';
import { featuresOn } from '../properties/probe/survey.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { BatchSearch, loneBatch } from '../properties/search/batch.ts';
import { batchSeed } from '../properties/search/lanes.ts';
import { REFERENCES, type ReferenceName } from './references.ts';

export interface Agreement {
  runs: number;
  discarded: number;
  findings: Shrunk[];
}

/** Checks a reference against its React on `count` scenarios of each property that they have. */
export async function agreeInBrowser(
  seed: number,
  count: number,
  name: ReferenceName = 'stack',
): Promise<Agreement> {
  const { impl, oracle } = REFERENCES[name];
  const [bundle, react] = await Promise.all([loadImplementation(impl), loadImplementation(oracle)]);
  // The oracle says what is asked: a feature that broke in the reference must not be left out.
  const available = await featuresOn(new Sandbox(react, await loadPageScript()));
  const properties = PROPERTIES.filter(({ requires }) => !requires || available.includes(requires));
  const browser = await openBrowser();
  const contestants = {
    oracle: browser.runnerFor(react),
    candidate: browser.runnerFor(bundle),
    bundle,
    mayFindNodes: true,
  };
  const total: Agreement = { runs: 0, discarded: 0, findings: [] };
  try {
    for (const { name: property } of properties) {
      const batch = loneBatch(property, batchSeed(seed, property, 0), {
        count,
        available,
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
