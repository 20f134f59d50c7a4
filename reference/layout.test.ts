import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importsOf } from './fixtures/imports.ts';

/** What each folder, or entry point, may import beside itself. Each row names only rows above it. */
const MAY_IMPORT = {
  core: [],
  dom: ['core/'],
  stack: ['core/', 'dom/index.ts'],
  fiber: ['core/', 'dom/index.ts'],
  server: ['core/', 'dom/index.ts'],
  'index.ts': ['core/', 'stack/', 'server/'],
  'fiber/index.ts': ['core/', 'server/'],
};

const folderOf = (file) => file.split('/')[0];

function trespasses(graph) {
  return [...graph].flatMap(([file, targets]) => {
    const allowed = [
      `${folderOf(file)}/`,
      ...(MAY_IMPORT[file] ?? MAY_IMPORT[folderOf(file)] ?? []),
    ];
    const stray = targets.filter((target) => !allowed.some((start) => target.startsWith(start)));
    return stray.map((target) => `${file} imports ${target}`);
  });
}

/** The imports that leave a folder and lead back to the file that made them. */
function circles(graph) {
  const leadsTo = (start, goal) => {
    const reached = new Set([start]);
    for (const file of reached) for (const target of graph.get(file) ?? []) reached.add(target);
    return reached.has(goal);
  };
  return [...graph].flatMap(([file, targets]) =>
    targets
      .filter((target) => folderOf(target) !== folderOf(file) && leadsTo(target, file))
      .map((target) => `${file} imports ${target}`),
  );
}

const graphOf = (sources) =>
  new Map(
    Object.entries(sources).map(([file, source]) => [
      file,
      importsOf(file, source).map(({ target }) => target),
    ]),
  );

const files = readdirSync('reference', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !/\.test\.|fixtures\//.test(file));
const graph = graphOf(
  Object.fromEntries(files.map((file) => [file, readFileSync(`reference/${file}`, 'utf8')])),
);

test('each folder imports only what the layout allows', () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining(files.map(folderOf)));
  expect(trespasses(graph)).toEqual([]);
});

test('no circle of imports crosses a folder', () => {
  expect(graph.get('stack/host.ts')).toContain('dom/index.ts');
  expect(circles(graph)).toEqual([]);
});

test('both checks see an import of types, in any of its forms', () => {
  const tangled = graphOf({
    'core/a.ts': "import type {\n  B,\n} from '../dom/b.ts';",
    'dom/b.ts': "type C = import('../core/a.ts').A;",
    'stack/c.ts': "export type { B } from '../dom/b.ts';",
  });
  expect(trespasses(tangled)).toEqual([
    'core/a.ts imports dom/b.ts',
    'stack/c.ts imports dom/b.ts',
  ]);
  expect(circles(tangled)).toEqual(['core/a.ts imports dom/b.ts', 'dom/b.ts imports core/a.ts']);
});
