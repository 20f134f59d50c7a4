/** A reference in Chromium, beside its React's production build, and Preact or a release. */
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../oracle/chromium.ts';
import { geometricMean, quantile, table } from '../figures.ts';
import { REFERENCES, type ReferenceName } from '../references.ts';
import type { Measure } from './measure.ts';
import { openPage } from './page.ts';

type Task = [name: string, count: number];

const CLASS_TASKS: Task[] = [
  ['create', 1000],
  ['create', 10_000],
  ['update every tenth', 1000],
  ['swap', 1000],
  ['reverse', 1000],
  ['remove', 1000],
  ['clear', 1000],
  ['setState in a deep tree', 1000],
];

const HOOK_TASKS: Task[] = [
  ['create with hooks', 1000],
  ['update every tenth with hooks', 1000],
  ['useState in a deep tree', 1000],
  ['context through memo', 1000],
];

/** Only for the check on growth. */
const LARGE_REVERSE: Task = ['reverse', 10_000];

interface TraceEvent {
  name: string;
  /** In microseconds: by the wall, and by its thread's own use of a core. */
  ts: number;
  tts: number;
}

/** The milliseconds of CPU between each two stamps. Those by the wall would show the machine's load. */
async function stampedTimes(browser: Browser, action: () => Promise<void>): Promise<number[]> {
  await browser.startTracing(undefined, { categories: ['devtools.timeline'] });
  await action();
  const events: TraceEvent[] = JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  const stamps = events.filter(({ name }) => name === 'TimeStamp').sort((a, b) => a.ts - b.ts);
  return stamps.flatMap(({ tts }, index) =>
    index % 2 ? (tts - (stamps[index - 1] as TraceEvent).tts) / 1000 : [],
  );
}

/** The milliseconds of each library. They take turns. Noise only adds, so the lower quartile counts. */
async function timeTask(browser: Browser, pages: Page[], [name, count]: Task): Promise<number[]> {
  const [warmUp, measured] = count > 1000 ? [2, 9] : [10, 25];
  const results = new Set<string>();
  const times = await stampedTimes(browser, async () => {
    for (let round = 0; round < warmUp + measured; round++)
      for (const page of pages)
        results.add(await page.evaluate<string>(`work(${JSON.stringify(name)}, ${count})`));
  });
  if (results.size > 1) throw new Error(`The libraries rendered different text for "${name}".`);
  if (times.length !== (warmUp + measured) * pages.length)
    throw new Error(`Chromium's trace of "${name}" is incomplete.`);
  const samples = times.slice(warmUp * pages.length);
  const samplesOf = (own: number): number[] =>
    samples.filter((_, index) => index % pages.length === own);
  return pages.map((_, own) => quantile(samplesOf(own), 0.25));
}

export async function measureReference(name: ReferenceName = 'stack'): Promise<Measure[]> {
  const { title, impl, oracle } = REFERENCES[name];
  const release = process.env.RECONFORM_RELEASE;
  const previous = release && join(release, `impl/${impl}.ts`);
  const libraries = [impl, oracle, previous || 'preact/compat'];
  const tasks = name === 'fiber' ? [...CLASS_TASKS, ...HOOK_TASKS] : CLASS_TASKS;
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  try {
    const pages = await Promise.all(
      libraries.map((library) => openPage(browser, library, 'workload')),
    );
    const times = new Map<string, number[]>();
    for (const task of [...tasks, LARGE_REVERSE])
      times.set(task.join(', '), await timeTask(browser, pages, task));
    const speedUp = ([own = 0, react = 0]: number[] = []): number => react / own;
    const rows = [...times].map(([task, row]) => [
      task,
      ...row.map((time) => time.toFixed(2)),
      `${speedUp(row).toFixed(2)}×`,
    ]);
    console.log(
      `Chromium ${browser.version()}, milliseconds of CPU\n\n${table(['Task', ...libraries, `${oracle} / ${impl}`], rows)}`,
    );

    const speedUps = tasks.map((task) => speedUp(times.get(task.join(', '))));
    // A larger list misses the caches more often. A quadratic diff would give 10.
    const growth = (task: string): number =>
      (times.get(`${task}, 10000`)?.[0] ?? 0) / (times.get(`${task}, 1000`)?.[0] ?? 0) / 10;
    const overPrevious: Measure = {
      what: `${title} against the release, geometric mean`,
      value: geometricMean(
        tasks
          .map((task) => times.get(task.join(', ')) ?? [])
          .map(([own = 0, , old = 0]) => old / own),
      ),
      unit: '×',
      target: ['at least', 1],
    };
    return [
      ...(previous ? [overPrevious] : []),
      {
        what: `${title} against ${oracle}, geometric mean`,
        value: geometricMean(speedUps),
        unit: '×',
        target: ['at least', 1.3],
      },
      {
        what: 'The same, on its worst task',
        value: Math.min(...speedUps),
        unit: '×',
        target: ['at least', 1],
      },
      {
        what: 'Its time per row at ten times the rows, worse of create and reverse',
        value: Math.max(growth('create'), growth('reverse')),
        unit: '×',
        target: ['at most', 2],
      },
    ];
  } finally {
    await browser.close();
  }
}
