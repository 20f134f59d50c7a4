import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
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
