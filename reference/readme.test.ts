/** The README leads a reader by names, so they must be the code's. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (file) => readFileSync(`reference/${file}`, 'utf8');
const quoted = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
const sourcesIn = (folder) =>
  readdirSync(`reference/${folder}`, { recursive: true })
    .filter((file) => /^[^.]+\.ts$/.test(file))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

const readme = read('README.md');
const files = quoted(readme).filter((name) => name.endsWith('.ts'));

test('every file that it names exists', () => {
  expect(files.filter((file) => !existsSync(`reference/${file}`))).toEqual([]);
});

test('the reading orders leave out no file of either reconciler', () => {
  const sources = [...sourcesIn('stack'), ...sourcesIn('fiber')];
  expect(sources.filter((file) => !files.includes(file))).toEqual(['fiber/index.ts']);
});

test.each([
  ['stack', 2],
  ['fiber', 3],
])('the update that it follows through %s/ names what is there', (folder, column) => {
  const code = [...sourcesIn(folder), ...sourcesIn('dom')].map(read).join();
  const rows = readme.split('## ')[1].match(/^\|.*/gm);
  const names = rows
    .flatMap((row) => quoted(row.split('|')[column]))
    .flatMap((name) => name.split('.'));
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
});
