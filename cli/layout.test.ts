import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  reference: [],
  impl: ['reference'],
  oracle: ['impl'],
  properties: ['oracle', 'impl'],
};

function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => /\.[jt]s$/.test(file) && !file.includes('.test.'),
  );
  return files.flatMap((file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(/from '(.*?)';$/gm)].map(
      ([, specifier]) =>
        specifier.startsWith('.')
          ? relative('.', join(folder, dirname(file), specifier)).split(/[\\/]/)[0]
          : 'a package',
    ),
  );
}

test.each(Object.entries(MAY_IMPORT))(
  '%s imports only what the layout allows',
  (folder, allowed) => {
    const outside = new Set(importsIn(folder).filter((target) => target !== folder));
    if (folder !== 'reference') outside.delete('a package');
    expect([...outside].sort()).toEqual(allowed.toSorted());
  },
);
