/** `npm run bench [part...]`: each figure beside its target. */
import { availableParallelism, cpus } from 'node:os';
import { execArgv } from '../../search/workers/processes.ts';
import { table } from '../figures.ts';
import { agreeInBrowser } from '../in-browser.ts';
import { REFERENCES, type ReferenceName } from '../references.ts';
import { measureCommand } from './command.ts';
import { measureEcho } from './echo.ts';
import { type Measure, measureRow } from './measure.ts';
import { measureReference } from './reference.ts';
import { outputOf } from './scripts.ts';
import { measureServer } from './server.ts';
import { measureSize } from './size.ts';
import { measureWorlds } from './worlds.ts';

/** Of each property: over 2,000 in all, for either reference. */
const BROWSER_SCENARIOS = 140;

async function measureAgreement(name: ReferenceName): Promise<Measure[]> {
  const seed = Number(process.env.RECONFORM_SEED ?? 1);
  const { runs, discarded, findings } = await agreeInBrowser(seed, BROWSER_SCENARIOS, name);
  for (const { difference, source } of findings) console.log(`${difference}\n${source}`);
  const what = `${REFERENCES[name].title}: findings in Chromium, in ${runs} scenarios (${discarded} discarded)`;
  return [{ what, value: findings.length, unit: '', target: ['at most', 0] }];
}

const PARTS: Record<string, () => Promise<Measure[]>> = {
  command: measureCommand,
  worlds: measureWorlds,
  stack: () => measureReference('stack'),
  fiber: () => measureReference('fiber'),
  echo: measureEcho,
  'stack-agreement': () => measureAgreement('stack'),
  'fiber-agreement': () => measureAgreement('fiber'),
  server: measureServer,
  size: measureSize,
  // Without a worker's limits, V8 lets the heap grow until the watchdog kills the process.
  worker: async () => outputOf('in-process.js', execArgv),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`,
);
const measures: Measure[] = [];
for (const name of chosen) measures.push(...((await PARTS[name]?.()) ?? []));
console.log(table(['Measure', 'Result', 'Target', ''], measures.map(measureRow)));
