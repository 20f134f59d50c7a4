/** Whether a default check finds each shipped bug: that very bug, of all that two releases differ in. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../../api/check/check.ts';
import type { Case, Report } from '../../api/files/report.ts';
import type { CheckOptions } from '../../api/options.ts';
import { replay, replayAll } from '../../api/replay.ts';
import { casesOf } from '../../api/report/verdict.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { defaultRuns } from '../../search/runs.ts';
import { median, table } from '../figures.ts';
import type { Bug } from './bugs.ts';
import { buildRelease, install } from './builds.ts';

export interface Trials {
  seeds: number[];
  /** Without an oracle, it is the release with the fix, and a check stops at its first finding. */
  options: Pick<CheckOptions, 'oracle' | 'only' | 'workers'>;
  showsCases: boolean;
}

/** Two builds that differ in one fix alone. */
interface Pair {
  broken: string;
  fixed: string;
}

interface Catch {
  seed: number;
  finding: Case;
  scenarios: number;
}

async function buildPair(bug: Bug, folder: string): Promise<Pair> {
  const { name, undo = [], fix = [] } = bug;
  const broken = await buildRelease(bug, undo, folder);
  const fixed = await buildRelease(bug, fix, folder);
  const file = inPackage(`bench/releases/cases/${name}.jsx`);
  const { status } = await replay(file, { impl: broken, oracle: fixed });
  if (status !== 'differs')
    throw new Error(
      `The edit for ${name} is not that bug: its case gives "${status}". Correct the edit.`,
    );
  return { broken, fixed };
}

/** The first finding whose difference is gone once the fix is applied. */
async function curedBy(fixed: string, report: Report): Promise<Case | undefined> {
  const findings = casesOf(report.findings);
  const outcomes = await replayAll(
    findings.map(({ file }) => file),
    { impl: fixed },
  );
  return findings.find(({ kind }, index) => {
    const outcome = outcomes[index];
    return (
      outcome?.status === 'same' ||
      (outcome?.status === 'differs' && outcome.evidence.kind !== kind)
    );
  });
}

class Hunt {
  private readonly trials: Trials;
  private readonly folder: string;
  /** Bugs of one release share a check against a named oracle. */
  private readonly reports = new Map<string, Report>();

  constructor(trials: Trials, folder: string) {
    this.trials = trials;
    this.folder = folder;
  }

  async catchesOf(bug: Bug): Promise<Catch[]> {
    const pair = await buildPair(bug, this.folder);
    const catches: Catch[] = [];
    for (const seed of this.trials.seeds) {
      const report = await this.check(pair, seed);
      const finding = await curedBy(pair.fixed, report);
      console.error(
        `${bug.name}, seed ${seed}: ${finding ? `${finding.property}: ${finding.title}` : 'missed'}`,
      );
      if (finding && this.trials.showsCases)
        console.log(`\n${finding.difference}\n${finding.source}`);
      if (finding) catches.push({ seed, finding, scenarios: report.scenarios });
    }
    return catches;
  }

  private async check({ broken, fixed }: Pair, seed: number): Promise<Report> {
    const { oracle = fixed, ...options } = this.trials.options;
    // So that some of the properties are still no more than a part of a default check.
    const runs = options.only && Math.min(...options.only.map(defaultRuns));
    const key = JSON.stringify([broken, oracle, seed]);
    const out = mkdtempSync(join(this.folder, 'cases-'));
    // Worlds ask no oracle, so they pass over the release's other bugs only beside a previous build.
    const againstFix = oracle === fixed && { bail: true, previous: fixed };
    const report =
      this.reports.get(key) ??
      (await check(broken, { ...options, runs, oracle, seed, out, ...againstFix }));
    this.reports.set(key, report);
    return report;
  }
}

function row({ name, release }: Bug, catches: Catch[], seeds: number[]): (string | number)[] {
  const missed = seeds.filter((seed) => !catches.some((each) => each.seed === seed));
  const middle = (values: number[]): number | string => (values.length > 0 ? median(values) : '');
  return [
    `\`${name}\``,
    release,
    `${catches.length} of ${seeds.length}`,
    missed.join(', '),
    middle(catches.map(({ scenarios }) => scenarios)),
    middle(catches.map(({ finding }) => finding.source.trimEnd().split('\n').length)),
    [...new Set(catches.map(({ finding }) => finding.property))].join(', '),
  ];
}

export async function catchBugs(bugs: Bug[], trials: Trials): Promise<void> {
  install(bugs.map(({ release }) => release));
  const folder = mkdtempSync(join(tmpdir(), 'reconform-releases-'));
  try {
    const hunt = new Hunt(trials, folder);
    const rows: (string | number)[][] = [];
    for (const bug of bugs) rows.push(row(bug, await hunt.catchesOf(bug), trials.seeds));
    const head = ['Bug', 'Release', 'Found', 'Seeds missed', 'Scenarios', 'Lines', 'Found by'];
    console.log(`\nShipped bugs; scenarios and lines are medians.\n\n${table(head, rows)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
