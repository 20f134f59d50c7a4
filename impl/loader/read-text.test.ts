import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from './read-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'reconform-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes) {
  const file = join(folder, 'a cäse.jsx');
  writeFileSync(file, bytes);
  return readText(file, 'case');
}

const TEXT = "// é\nlog('漢');\n";
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', TEXT],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
])('reads %s', (_, bytes) => expect(read(bytes)).toBe(TEXT));

test('refuses a code page rather than guess, and names the line', () => {
  expect(() => read(Buffer.from('one\né\n', 'latin1'))).toThrow(
    /:2 is not valid UTF-8. Save the file as UTF-8/,
  );
});

test('refuses a file over the limit', () => {
  expect(() => read(' '.repeat(2 ** 20 + 1))).toThrow(/over the limit of 1 MB/);
});
