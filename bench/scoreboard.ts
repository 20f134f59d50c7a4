/** `npm run scoreboard`: updates each library's baseline, and the table in `docs/libraries.md`. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { PropertyResult } from '../api/files/report.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { table } from './figures.ts';
import { checkAfresh } from './scratch.ts';

/** By the name of its adapter in `impl/`: the package whose version is shown. */
const LIBRARIES = {
  react16: 'react-16',
  preact: 'preact',
  inferno: 'inferno-compat',
  anujs: 'anujs',
  'react-lite': 'react-lite',
  nervjs: 'nervjs',
};

const PAGE = 'docs/libraries.md';
const RUNS = 50;

function cell({ status, findings, cutShort }: PropertyResult): string {
  if (findings.length === 0) return status === 'passed' ? 'conforms' : status;
  return `${findings.length}${cutShort ? '+' : ''}`;
}

const head = ['Property'];
const rows = [...PROPERTIES.map(({ name }) => [`\`${name}\``]), ['Distinct differences']];
for (const [name, dependency] of Object.entries(LIBRARIES)) {
  console.error(`Checking ${name}`);
  const report = await checkAfresh(`./impl/${name}.js`, {
    runs: RUNS,
    seed: 1,
    baseline: `impl/baselines/${name}.json`,
    updateBaseline: true,
  });
  head.push(
    `${name} ${JSON.parse(readFileSync(`node_modules/${dependency}/package.json`, 'utf8')).version}`,
  );
  [...report.properties.map(cell), `${report.findings.length}`].forEach((text, index) => {
    rows[index]?.push(text);
  });
}

const scoreboard = table(head, rows);
writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(/^\| Property .*\n(\|.*\n)*/m, scoreboard));
console.log(scoreboard);
