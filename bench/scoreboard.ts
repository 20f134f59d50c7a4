/** `npm run scoreboard`: updates each library's baseline, and the tables and cases of `docs/libraries.md`. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { PropertyResult } from '../api/files/report.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { confirmBrokenLaws } from './broken-laws.ts';
import { table } from './figures.ts';
import { checkAfresh } from './scratch.ts';

/** By the name of its adapter in `impl/`: its package, and the React that it follows. */
const LIBRARIES: Record<string, [dependency: string, oracle: string]> = {
  react16: ['react-16', 'react15'],
  react19: ['react-19', 'react16'],
  preact: ['preact', 'react16'],
  preact11: ['preact-11', 'react19'],
  fre: ['fre', 'react19'],
  inferno: ['inferno-compat', 'react16'],
  anujs: ['anujs', 'react16'],
  nervjs: ['nervjs', 'react16'],
  'react-lite': ['react-lite', 'react15'],
};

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

const head = ['Property'];
const rows = [['Against'], ...PROPERTIES.map(({ name }) => [`\`${name}\``]), ['Distinct findings']];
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
  const manifest = JSON.parse(readFileSync(`node_modules/${dependency}/package.json`, 'utf8'));
  const title = `${manifest.name} ${manifest.version}`;
  head.push(title);
  [oracle, ...report.properties.map(cell), `${report.findings.length}`].forEach((text, index) => {
    rows[index]?.push(text);
  });
  for (const row of await confirmBrokenLaws(name, report)) brokenLaws.push([title, ...row]);
}

replaceTable(head, rows);
replaceTable(['Library', 'Law', 'What happens', 'Case'], brokenLaws);
console.log(table(head, rows));
