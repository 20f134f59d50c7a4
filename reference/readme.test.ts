/** The README leads a reader by names, so they must be the code's. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importsOf } from './fixtures/imports.ts';

const read = (file) => readFileSync(`reference/${file}`, 'utf8');
const quoted = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
const sourcesIn = (folder) =>
  readdirSync(`reference/${folder}`, { recursive: true })
    .filter((file) => /^[^.]+\.ts$/.test(file))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

const readme = (read('README.md') + read('stack/README.md')).replace(/```.*?```/gs, '');
const files = quoted(readme).filter((name) => name.endsWith('.ts'));

test('every file that it names exists', () => {
  expect(files.filter((file) => !existsSync(`reference/${file}`))).toEqual([]);
});

test('the reading orders leave out no file of either reconciler', () => {
  const sources = [...sourcesIn('stack'), ...sourcesIn('fiber')];
  expect(sources.filter((file) => !files.includes(file))).toEqual(['fiber/index.ts']);
});

/** The names in one column of the first table under a heading. */
function namesUnder(heading, column) {
  const [table] = readme.split(`## ${heading}\n`)[1].match(/(^\|.*\n)+/m);
  const rows = table.trim().split('\n');
  return rows.flatMap((row) => quoted(row.split('|')[column])).flatMap((name) => name.split('.'));
}

test.each([
  ['One update through both', 'stack', 2],
  ['One update', 'stack', 2],
  ['One update through both', 'fiber', 3],
  ['A render that can be interrupted', 'fiber', 2],
])('"%s" names what is there in %s/', (heading, folder, column) => {
  const code = [...sourcesIn(folder), ...sourcesIn('dom')].map(read).join();
  const names = namesUnder(heading, column);
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
});

/** So no import runs in a circle at run time. Only the types of one step may name each other. */
test('each file of fiber/ imports only what has been read before it', () => {
  const chapters = readme.split('## The Fiber reconciler')[1].split('## The DOM layer')[0];
  const steps = chapters.match(/^\| \d+ \|[^|]+/gm).map(quoted);
  const order = steps.flat();
  const stepOf = (file) => steps.findIndex((step) => step.includes(file));
  const isUnread = (file, { target, isType }) =>
    !order.includes(target) ||
    (isType ? stepOf(target) > stepOf(file) : order.indexOf(target) > order.indexOf(file));
  const inFiber = order.filter((file) => file.startsWith('fiber/'));
  expect([...inFiber, 'fiber/index.ts'].sort()).toEqual(sourcesIn('fiber').sort());
  const early = inFiber.flatMap((file) =>
    importsOf(file, read(file))
      .filter((each) => each.target !== 'dom/index.ts' && isUnread(file, each))
      .map(({ target }) => `${file} imports ${target}`),
  );
  expect(early).toEqual([]);
});
