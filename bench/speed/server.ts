/** Each reference's `renderToString` in Node, beside its React's production build. */
import { loadImplementation } from '../../impl/loader/load.ts';
import { geometricMean, quantile, table } from '../figures.ts';
import { REFERENCES, type ReferenceName } from '../references.ts';
import type { Measure } from './measure.ts';
import {
  chain,
  comments,
  table as rows,
  type ServerLibrary,
  type Tree,
} from './server-workload.ts';

/** The reference also renders each at ten times the size. A chain is short, since React 15 recurses. */
const TASKS: [name: string, tree: Tree, size: number][] = [
  ['table', rows, 1000],
  ['comments', comments, 1000],
  ['chain', chain, 50],
];

/** A small tree is rendered several times over, so that every sample is long enough to time. */
const UNITS_PER_SAMPLE = 5000;
/** The first samples of a turn also pay for the other library's garbage, and are left out. */
const [TURNS, WARM_UP, MEASURED] = [3, 3, 7];

async function load(name: string): Promise<ServerLibrary> {
  const module: { exports: { adapter?: { default?: object } } } = { exports: {} };
  new Function('module', (await loadImplementation(name)).code)(module);
  const { adapter } = module.exports;
  return { ...adapter?.default, ...adapter } as ServerLibrary;
}

function timeOnce(render: () => string, repeats: number): number {
  const start = performance.now();
  // An engine joins the parts of a string only when it is read, as sending it would.
  for (let count = 0; count < repeats; count++) Buffer.byteLength(render());
  return performance.now() - start;
}

/** Microseconds for each unit of size. The libraries take turns, and the lower quartile counts. */
function timeTask(libraries: ServerLibrary[], tree: Tree, size: number): number[] {
  const renderers = libraries.map((library) => {
    const build = tree(library);
    return () => library.renderToString(build(size));
  });
  if (new Set(renderers.map((render) => render())).size > 1)
    throw new Error('The libraries rendered different markup.');
  const repeats = Math.ceil(UNITS_PER_SAMPLE / size);
  const samples = renderers.map((): number[] => []);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, render] of renderers.entries()) {
      const times = Array.from({ length: WARM_UP + MEASURED }, () => timeOnce(render, repeats));
      samples[index]?.push(...times.slice(WARM_UP));
    }
  }
  return samples.map((times) => (quantile(times, 0.25) * 1000) / (repeats * size));
}

async function measureOne(name: ReferenceName): Promise<Measure[]> {
  const { title, impl, oracle } = REFERENCES[name];
  const libraries = [await load(impl), await load(oracle)];
  const results = TASKS.map(([task, tree, size]) => {
    const [own = 0, react = 0] = timeTask(libraries, tree, size);
    const [large = 0] = timeTask(libraries.slice(0, 1), tree, size * 10);
    return { task: `${task}, ${size}`, own, react, speedUp: react / own, growth: large / own };
  });
  const lines = results.map(({ task, own, react, speedUp, growth }) => [
    task,
    ...[own, react].map((time) => time.toFixed(2)),
    ...[speedUp, growth].map((ratio) => `${ratio.toFixed(2)}×`),
  ]);
  const headings = ['Tree', impl, oracle, `${oracle} / ${impl}`, 'At ten times the size'];
  console.log(`renderToString, microseconds for each row or level\n\n${table(headings, lines)}`);
  return [
    {
      what: `${title}'s renderToString against ${oracle}'s, geometric mean`,
      value: geometricMean(results.map(({ speedUp }) => speedUp)),
      unit: '×',
      target: name === 'stack' ? ['at least', 2] : undefined,
    },
    {
      what: 'Its time per node at ten times the size, worst of wide and deep',
      value: Math.max(...results.map(({ growth }) => growth)),
      unit: '×',
      target: ['at most', 2],
    },
  ];
}

export async function measureServer(): Promise<Measure[]> {
  return [...(await measureOne('stack')), ...(await measureOne('fiber'))];
}
