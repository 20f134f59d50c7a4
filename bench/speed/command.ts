/** The command as users run it, timed and weighed from outside. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inPackage } from '../../impl/loader/package-root.ts';
import { median } from '../figures.ts';
import { type Measure, secondsFor } from './measure.ts';

interface Cost {
  seconds: number;
  /** Of the command and its workers together. */
  peakKilobytes: number;
}

function residentKilobytes(root: number | undefined): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const processes = rows.map((row) => row.trim().split(/\s+/).map(Number));
  return processes
    .filter(([pid, parent]) => pid === root || parent === root)
    .reduce((sum, [, , rss = 0]) => sum + rss, 0);
}

async function cost(line: string, expectedCode = 0): Promise<Cost> {
  const out = mkdtempSync(join(tmpdir(), 'reconform-bench-'));
  const child = spawn(
    process.execPath,
    [inPackage('dist/cli/main.js'), 'check', ...line.split(' '), '--seed', '1', '--out', out],
    { stdio: 'ignore' },
  );
  let peakKilobytes = 0;
  const poll = setInterval(() => {
    peakKilobytes = Math.max(peakKilobytes, residentKilobytes(child.pid));
  }, 500);
  const seconds = await secondsFor(() => once(child, 'close'));
  clearInterval(poll);
  rmSync(out, { recursive: true });
  if (child.exitCode !== expectedCode)
    throw new Error(`check ${line} ended with ${child.exitCode}, so its time means nothing.`);
  return { seconds, peakKilobytes };
}

async function medianSeconds(times: number, line: string, expectedCode: number): Promise<number> {
  const samples: number[] = [];
  while (samples.length < times) samples.push((await cost(line, expectedCode)).seconds);
  return median(samples);
}

const SOME = 'reference --only dom,lifecycle,events,mixed';

export async function measureCommand(): Promise<Measure[]> {
  const small = await cost(`${SOME} --runs 300 --workers 2`);
  const large = await cost(`${SOME} --runs 3000 --workers 2`);
  const alone = await cost(`${SOME} --runs 3000 --workers 1`);
  const half = (): Promise<Cost> => cost(`${SOME} --runs 1500 --workers 1`);
  const apart = await secondsFor(() => Promise.all([half(), half()]));
  return [
    {
      what: 'Two workers against one',
      value: alone.seconds / large.seconds,
      unit: '×',
      target: ['at least', 1.7],
    },
    {
      what: 'As a control: two separate commands, with half of the runs each',
      value: alone.seconds / apart,
      unit: '×',
      target: ['at least', 1.7],
    },
    {
      what: 'Peak memory, at ten times the runs',
      value: large.peakKilobytes / small.peakKilobytes,
      unit: '×',
      target: ['at most', 1.2],
    },
    {
      what: 'Time, at ten times the runs',
      value: large.seconds / small.seconds,
      unit: '×',
      target: ['at most', 10],
    },
    {
      what: 'A default check',
      value: (await cost('reference')).seconds,
      unit: ' s',
      target: ['at most', 40],
    },
    {
      what: 'A default check against React 16',
      value: (await cost('fiber')).seconds,
      unit: ' s',
      target: ['at most', 60],
    },
    {
      what: 'A default check of preact/compat, which shrinks about a hundred findings',
      value: (await cost('preact/compat', 1)).seconds,
      unit: ' s',
    },
    {
      what: 'To the first finding on preact/compat',
      value: await medianSeconds(5, 'preact/compat --bail', 1),
      unit: ' s',
      target: ['at most', 3],
    },
  ];
}
