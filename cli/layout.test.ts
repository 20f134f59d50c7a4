import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  reference: [],
  impl: ['reference'],
  oracle: ['impl'],
  properties: ['oracle', 'impl'],
  search: ['properties', 'oracle', 'impl'],
  api: ['search', 'properties', 'oracle', 'impl', 'reports'],
  reports: [],
  cli: ['api', 'reports'],
};

const IMPORT = /^(?:import|export) (type )?[^;]*?from '(.*?)';$|\bimport\('(.*?)'\)/gm;

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file) && !/\.test\.|fixtures/.test(file))
    .map((file) => join(folder, file));

/** Each import's top-level folder, or its specifier if it is a package. */
function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, type, named, loaded]) => {
    const specifier = named ?? loaded;
    const isPackage = !specifier.startsWith('.');
    const [folder] = relative('.', join(dirname(file), specifier)).split(/[\\/]/);
    return { target: isPackage ? specifier : folder, isPackage, isType: !!type };
  });
}

test.each(Object.entries(MAY_IMPORT))(
  '%s imports only what the layout allows',
  (folder, allowed) => {
    const targets = sourcesIn(folder)
      .flatMap(importsOf)
      .filter(({ isPackage }) => !isPackage || folder === 'reference')
      .filter(({ isType }) => !isType || folder !== 'reports')
      .map(({ target }) => target);
    expect(new Set([folder, ...targets])).toEqual(new Set([folder, ...allowed]));
  },
);

/** A report may hold code of its own, as text. */
const withoutTemplates = (source) => source.replace(/`(\\.|[^`\\])*`/g, '');

test('reports are pure: they ask nothing of the system', () => {
  const impure = sourcesIn('reports').filter((file) =>
    /'node:|\b(process|console|Date)\.\w/.test(withoutTemplates(readFileSync(file, 'utf8'))),
  );
  expect(impure).toEqual([]);
});

/** The files that it needs at run time. */
const neededBy = (file) =>
  [...readFileSync(file, 'utf8').matchAll(IMPORT)]
    .filter(([, type, named]) => !type && named?.startsWith('.'))
    .map(([, , named]) => join(dirname(file), named));

test("no import of the suite's runs in a circle", () => {
  const cleared = new Set();
  function visit(file, path) {
    expect(path, `${file} comes back to itself`).not.toContain(file);
    if (cleared.has(file) || file.startsWith('reference')) return;
    for (const each of neededBy(file)) visit(each, [...path, file]);
    cleared.add(file);
  }
  for (const file of Object.keys(MAY_IMPORT).flatMap(sourcesIn)) visit(file, []);
  expect(cleared).toContain(join('search', 'pursue.ts'));
});

test('only the stored formats and their users in api/ know of released kinds and ids', () => {
  const users = Object.keys(MAY_IMPORT)
    .flatMap(sourcesIn)
    .filter((file) => neededBy(file).includes(join('api', 'files', 'released.ts')));
  expect(new Set(users.map((file) => file.split(/[\\/]/)[0]))).toEqual(new Set(['api']));
});

// Test files share their modules, for speed. A replaced one would reach whichever file ran next.
test('no test replaces a module', () => {
  const tests = globSync('**/*.test.ts', { ignore: ['**/node_modules', 'dist'] });
  expect(tests).toContain('search/workers/pool.test.ts');
  expect(tests.filter((file) => /\bvi\.(doM|m)ock\(/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
