/** The scenarios of a default check, each with React's trace and the branches that it takes. */
import { DEFAULTS } from '../../api/options.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import { FEATURE_NAMES } from '../../properties/features.ts';
import { sample, scenarios } from '../../properties/generate/scenarios.ts';
import { PROPERTIES, type Property } from '../../properties/properties.ts';
import { Judge, type Trial } from '../../properties/search/judge.ts';
import { BATCH_SIZE, batchSeed } from '../../properties/search/lanes.ts';
import { type Branch, instrument } from './branches.ts';

export interface Entry extends Trial {
  property: Property;
  /** Its place in the order of the search, from 1. */
  number: number;
  /** By branch: 1 if it was taken. */
  taken: Uint8Array;
}

export async function buildCorpus(
  react: Bundle,
  branches: Branch[],
  pageScript: string,
  seed: number,
): Promise<Entry[]> {
  const oracle = new Sandbox(instrument(react, branches), pageScript);
  const entries: Entry[] = [];
  let number = 0;
  for (let batch = 0; batch * BATCH_SIZE < DEFAULTS.runs; batch++) {
    for (const property of PROPERTIES) {
      const judge = new Judge(
        { oracle, candidate: oracle, bundle: react, mayFindNodes: true },
        property.facets,
      );
      for (const scenario of sample(
        scenarios(property, FEATURE_NAMES),
        batchSeed(seed, property.name, batch),
        BATCH_SIZE,
      )) {
        const trial = await judge.prepare(scenario, undefined, {
          fresh: number % BATCH_SIZE === 0 ? 'copy' : undefined,
        });
        number++;
        const probes = oracle.readGlobal('takenBranches') as Uint8Array | undefined;
        if (probes && !trial.discard)
          entries.push({ ...trial, property, number, taken: Uint8Array.from(probes) });
        probes?.fill(0);
      }
    }
  }
  return entries;
}
