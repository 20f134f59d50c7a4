/** `npm run scoreboard`: checks real libraries, and updates their tables and cases in `docs/`. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { check, type PropertyResult, type Report } from '../api/index.ts';
import { confirmBrokenLaws } from './broken-laws.ts';
import { table } from './figures.ts';
import { LIBRARIES } from './libraries.ts';

const NAMES = Object.keys(LIBRARIES);

/** Their bugs take longer to show, so they get this many times the runs of `histories`. */
const MORE_HISTORIES: Record<string, number> = { preact: 6, preact11: 6 };

const flags = new Command('npm run scoreboard --')
  .addOption(new Option('--library <names...>', 'update only these').choices(NAMES).default(NAMES))
  .option('--runs <n>', 'scenarios per property', Number, 25)
  .option('--workers <n>', 'processes to search with', Number)
  .parse()
  .opts<{ library: string[]; runs: number; workers?: number }>();

function cell({ status, findings, cutShort }: PropertyResult): string {
  if (findings.length > 0) return `${findings.length}${cutShort ? '+' : ''}`;
  return status === 'passed' ? 'conforms' : '–';
}

function countsOf({ oracle, properties, findings, rules }: Report): [string, string][] {
  const serious = findings.filter(({ harm }) => harm === 'crash' || harm === 'wrong');
  return [
    ['Against', oracle],
    ...properties.map((each): [string, string] => [`\`${each.name}\``, cell(each)]),
    ['Distinct findings', `${findings.length}`],
    ['`crash` or `wrong`', `${serious.length}`],
    ['Rules followed', `${rules?.followed} of ${rules?.total}`],
  ];
}

/** Rewrites the page's table whose first cell is `corner`. Its head is the first row. */
function editTable(file: string, corner: string, edit: (rows: string[][]) => string[][]): void {
  const page = readFileSync(file, 'utf8').replace(
    new RegExp(`^\\| ${corner} .*\\n(\\|.*\\n)*`, 'm'),
    (text) => {
      const lines = text.trimEnd().split('\n').toSpliced(1, 1);
      const [head = [], ...rows] = edit(lines.map((line) => line.slice(2, -2).split(' | ')));
      return table(head, rows);
    },
  );
  writeFileSync(file, page);
}

/** In the row of a new property, the other libraries' cells stay empty until they are checked. */
function setColumn(name: string, column: [label: string, text: string][]): void {
  editTable('docs/libraries.md', 'Property', (rows) =>
    column.map(([label, text]) => {
      const old = rows.find(([first]) => first === label) ?? [];
      return [label, ...NAMES.map((each, at) => (each === name ? text : (old[at + 1] ?? '')))];
    }),
  );
}

function setBrokenLaws(name: string, broken: string[][]): void {
  editTable('docs/broken-laws.md', 'Library', ([head = [], ...rows]) => [
    head,
    ...NAMES.flatMap((each) =>
      each === name ? broken : rows.filter((row) => row.at(-1)?.includes(`(libraries/${each}/`)),
    ),
  ]);
}

for (const [name, [dependency, oracle]] of Object.entries(LIBRARIES)) {
  if (!flags.library.includes(name)) continue;
  console.error(`Checking ${name}`);
  const manifest = JSON.parse(readFileSync(`node_modules/${dependency}/package.json`, 'utf8'));
  const title = `${manifest.name} ${manifest.version}`;
  const out = mkdtempSync(join(tmpdir(), 'reconform-scoreboard-'));
  const [impl, times] = [`./impl/${name}.js`, MORE_HISTORIES[name]];
  const options = { oracle, seed: 1, runs: flags.runs, workers: flags.workers, out };
  try {
    // The second check replays the cases that the first has saved.
    if (times) await check(impl, { ...options, only: ['histories'], runs: times * flags.runs });
    const report = await check(impl, options);
    const broken = await confirmBrokenLaws(name, report);
    setColumn(name, [['Property', title], ...countsOf(report)]);
    setBrokenLaws(
      name,
      broken.map((row) => [title, ...row]),
    );
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
