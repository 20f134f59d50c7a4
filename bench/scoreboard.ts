/** `npm run scoreboard`: updates each library's baseline, and the tables and cases of `docs/libraries.md`. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildFileOf } from '../api/files/build.ts';
import type { PropertyResult } from '../api/files/report.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { confirmBrokenLaws } from './broken-laws.ts';
import { table } from './figures.ts';
import { LIBRARIES } from './libraries.ts';
import { checkAfresh } from './scratch.ts';

const PAGE = 'docs/libraries.md';
const RUNS = { all: 25, mature: 150 };

/** Their bugs take longer to show, so their histories are searched further. */
const MATURE = ['preact', 'preact11'];

function cell({ status, findings, cutShort }: PropertyResult): string {
  if (findings.length > 0) return `${findings.length}${cutShort ? '+' : ''}`;
  return status === 'passed' ? 'conforms' : '–';
}

function replaceTable(head: string[], rows: string[][]): void {
  const old = new RegExp(`^\\| ${head[0]} .*\\n(\\|.*\\n)*`, 'm');
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(old, () => table(head, rows)),
  );
}

/** Another library's build is not ours to commit, so its baseline is kept as version 1, which has none. */
function dropBuild(file: string): void {
  const { acceptedBuild: _, ...baseline } = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(file, `${JSON.stringify({ ...baseline, version: 1 }, null, 2)}\n`);
  rmSync(buildFileOf(file));
}

const head = ['Property'];
const rows = [
  ['Against'],
  ...PROPERTIES.map(({ name }) => [`\`${name}\``]),
  ['Distinct findings'],
  ['`crash` or `wrong`'],
  ['Rules followed'],
];
const brokenLaws: string[][] = [];
for (const [name, [dependency, oracle]] of Object.entries(LIBRARIES)) {
  console.error(`Checking ${name}`);
  const options = {
    oracle,
    seed: 1,
    baseline: `impl/baselines/${name}.json`,
    updateBaseline: true,
  };
  const impl = `./impl/${name}.js`;
  if (MATURE.includes(name))
    await checkAfresh(impl, { ...options, only: ['histories'], runs: RUNS.mature });
  const report = await checkAfresh(impl, { ...options, runs: RUNS.all });
  dropBuild(options.baseline);
  const manifest = JSON.parse(readFileSync(`node_modules/${dependency}/package.json`, 'utf8'));
  const title = `${manifest.name} ${manifest.version}`;
  head.push(title);
  const { properties, findings, rules } = report;
  const serious = findings.filter(({ harm }) => harm === 'crash' || harm === 'wrong');
  const totals = [
    `${findings.length}`,
    `${serious.length}`,
    `${rules?.followed} of ${rules?.total}`,
  ];
  [oracle, ...properties.map(cell), ...totals].forEach((text, index) => {
    rows[index]?.push(text);
  });
  for (const row of await confirmBrokenLaws(name, report)) brokenLaws.push([title, ...row]);
}

replaceTable(head, rows);
replaceTable(['Library', 'Law', 'What happens', 'Case'], brokenLaws);
console.log(table(head, rows));
