/** Edits of Preact's source that change nothing that it does. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type FunctionDeclaration, parse } from 'acorn';
import fc from 'fast-check';
import { format } from 'prettier';
import { globSync } from 'tinyglobby';

export interface HarmlessEdit {
  about: string;
  file: string;
  edit(source: string): string | Promise<string>;
}

const EACH_KIND = 5;

type Edit = (source: string, target: FunctionDeclaration) => string | Promise<string>;

const KINDS: Record<string, Edit> = {
  rename: (source, { id }) =>
    source.replace(new RegExp(`(?<![.\\w])${id.name}\\b`, 'g'), `${id.name}Anew`),
  move: (source, { start, end }) =>
    `${source.slice(0, start)}${source.slice(end)}\n${source.slice(start, end)}\n`,
  reformat: (source) => format(source, { parser: 'babel', printWidth: 50, semi: false }),
  comment: (source, { body }) =>
    `${source.slice(0, body.start + 1)}\n// A comment\n${source.slice(body.start + 1)}`,
};

/** Each is about a function that its module keeps to itself. */
export function harmlessEdits(root: string, seed: number): HarmlessEdit[] {
  const files = globSync('{.,hooks,compat}/src/**/*.js', {
    cwd: root,
    ignore: ['**/cjs.js'],
  }).sort();
  const targets = files.flatMap((file) => {
    const source = readFileSync(join(root, file), 'utf8');
    const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    const isShorthand = (name: string): boolean => new RegExp(`^\\t${name},?$`, 'm').test(source);
    return body.flatMap((node) =>
      node.type === 'FunctionDeclaration' && !isShorthand(node.id.name) ? { file, node } : [],
    );
  });
  const some = fc.shuffledSubarray(targets, { minLength: EACH_KIND, maxLength: EACH_KIND });
  return Object.entries(KINDS).flatMap(([kind, edit], index) =>
    fc
      .sample(some, { seed: seed + index, numRuns: 1 })
      .flat()
      .map(({ file, node }) => ({
        about: `${kind} ${node.id.name} in ${file}`,
        file,
        edit: (source: string) => edit(source, node),
      })),
  );
}
