import { chmodSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../fixtures/project.ts';
import { assertApart, assertPageWritable, assertWritable, nearestExisting } from './output.ts';

test.each([
  ['missing/', /names a folder/],
  ['missing\\', /names a folder/],
  ['folder', /is not a file/],
  ['folder/old.json/new.json', /is not a folder/],
  [`new/${'x'.repeat(300)}`, /Cannot write new/],
  ['', /cannot be empty/],
])('the file %j is refused beforehand', (path, message) => {
  project({ 'folder/old.json': '' });
  expect(() => assertWritable(path, 'file')).toThrow(message);
});

test('the check leaves nothing behind', () => {
  project({ 'old.json': '' });
  for (const file of ['old.json', 'new/deeper/b.json']) assertWritable(file, 'file');
  for (const folder of ['.', 'new/']) assertWritable(folder, 'folder');
  expect(readdirSync('.')).toEqual(['old.json']);
});

// Permissions do not bind root, nor folders on Windows.
test.skipIf(!process.getuid?.())('a writable file in a read-only folder is refused', () => {
  project({ 'folder/old.json': '' });
  chmodSync('folder', 0o555);
  expect(() => assertWritable('folder/old.json', 'file')).toThrow(/permission denied/);
  chmodSync('folder', 0o755);
});

test('a path on a missing drive ends in an error', () => {
  expect(() => nearestExisting('a/b', () => false)).toThrow('there is no such drive');
});

test('an output may not replace another file of the command', () => {
  expect(() => assertApart('b.json', [undefined, './b.json'])).toThrow(/also uses \.\/b\.json/);
  expect(() => assertApart('out/r.html', ['out', 'out/r.html.json'])).not.toThrow();
});

test.each([
  ['', true],
  ['<!doctype html>\n<html lang="en">\n<title>reconform: a against b</title>', true],
  ['<!doctype html>\n<title>My library</title>', false],
  ['export const title = "<title>reconform: ";', false],
  [Buffer.from([0x89, 0x50, 0xff, 0xfe]), false],
])('whether a page may replace %j: %s', (content, mayReplace) => {
  project({ 'r.html': content });
  const attempt = expect(() => assertPageWritable('r.html', []));
  (mayReplace ? attempt.not : attempt).toThrow('did not write');
});
