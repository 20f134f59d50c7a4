import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';

const read = (file) => readFileSync(inPackage(file), 'utf8');
const prose = (file) => read(file).replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
const anchorsIn = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (file) =>
  [
    ...prose(file)
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
  ].map(([, path, anchor]) => ({
    file,
    target: path ? posix.join(posix.dirname(file), path).replace(/\/$/, '') : file,
    anchor,
  }));

/** `npm pack` would build again, under the other tests' feet. */
test('no link leads out of the packed package, or to a heading that is not there', () => {
  const patterns = [
    'README.md',
    'LICENSE',
    'package.json',
    ...JSON.parse(read('package.json')).files,
  ];
  const packed = globSync(patterns, { cwd: inPackage('.') });
  const links = packed.filter((file) => file.endsWith('.md')).flatMap(linksIn);
  const isAlive = ({ target, anchor }) =>
    packed.some((file) => `${file}/`.startsWith(`${target}/`)) &&
    (!anchor || !target.endsWith('.md') || anchorsIn(target).includes(anchor));
  expect(packed).not.toContain('reference/readme.test.ts');
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !isAlive(link))).toEqual([]);
});
