/** Has the experiments made on each finding, and gives it its harm and its cause. */
import { REACTS, readPrebuilt } from '../../impl/loader/built-in.ts';
import { RUNAWAY } from '../../oracle/difference.ts';
import { isLawKind, LAWS, type Law } from '../../oracle/laws/laws.ts';
import type { Diagnosis } from '../../properties/explain/diagnose.ts';
import { FEATURE_NAMES, type Feature } from '../../properties/features.ts';
import type { Match } from '../../properties/search/match.ts';
import type { Side, Workers } from '../../properties/search/workers.ts';
import { compileSource } from '../files/case-code.ts';
import type { Unexplained, Unsaved } from '../stored-cases.ts';
import { attribute } from './causes.ts';
import { harmOf } from './harm.ts';
import type { BrokenRule } from './rules.ts';

/** For the features that a case needs: the Reacts that have a say on it. */
export type Panel = (features: string[]) => Side[];

/** A React that is older than a feature has no say on it. One that has dropped it does. */
export async function convene(workers: Workers, findings: Unexplained[]): Promise<Panel> {
  const needed = FEATURE_NAMES.filter((name) =>
    findings.some(({ features }) => features.includes(name)),
  );
  const members = await Promise.all(
    (findings.length > 0 ? REACTS : []).map(async (name) => {
      const side = await workers.load(readPrebuilt(name));
      const survey = await workers.survey(side, needed);
      return { side, has: (feature: string) => survey[feature as Feature]?.status === 'works' };
    }),
  );
  const predates = (index: number, feature: string): boolean =>
    members.findIndex(({ has }) => has(feature)) > index;
  return (features) =>
    members
      .filter((_, index) => !features.some((feature) => predates(index, feature)))
      .map(({ side }) => side);
}

/** An experiment tells nothing of a case that is unsteady, and takes seconds on one that hangs. */
export async function diagnose(
  finding: Unexplained,
  match: Match,
  panel: Panel,
): Promise<Diagnosis | null> {
  const { id, source, property, kind, features, shows } = finding;
  if (shows !== 'always' || kind === RUNAWAY) return null;
  const { code } = await compileSource(source, `${id}.jsx`);
  return match.diagnose({ code, property, kind, features }, panel(features));
}

export function explained<Each extends Unexplained>(
  finding: Each,
  diagnosis: Diagnosis | null = null,
  broken: BrokenRule[] = [],
): Each & Unsaved {
  const { kind, stack } = finding;
  return {
    ...finding,
    harm: harmOf(finding, diagnosis ?? {}),
    ...attribute(finding, diagnosis, broken),
    law: isLawKind(kind) ? LAWS[kind.split(' ')[1] as Law] : undefined,
    reacts: diagnosis?.reacts ?? {},
    stack: stack.length > 0 ? stack : (diagnosis?.stack ?? []),
    examples: [],
  };
}
