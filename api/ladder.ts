/** The candidate's ladder: what works, and one finding for each thing that does not work at all. */
import { isSameSymptom, RUNAWAY } from '../oracle/difference.ts';
import { type Feature, lackingExports, prerequisites } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { partsOf } from '../properties/probe/probe.ts';
import {
  aboutRung,
  FIRST_STEPS,
  isBasic,
  probesOf,
  RUNGS,
  type Rung,
} from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import { titleOfBreak } from '../reports/difference-words.ts';
import type { Finding } from '../search/finding.ts';
import type { Standing } from '../search/survey.ts';
import type { LadderRung } from './files/report.ts';
import { asFound, type Found } from './found.ts';
import { lessonFor } from './lesson.ts';
import { footingOf, type Scope } from './scope.ts';
import { type Pairing, sidesFor } from './sides.ts';

export interface Break {
  rung: Rung;
  finding: Found;
  /** The properties that fail for it. */
  under: string[];
}

/** What the selected properties need and the oracle has, the simplest first. */
function rungsIn(scope: Scope): Rung[] {
  const needed = scope.relevant.filter((feature) => scope.isProbed(feature));
  const all = [...needed, ...needed.map((feature) => scope.breakUnder(feature))];
  return RUNGS.filter((rung) => isBasic(rung) || (all.includes(rung) && scope.isWanted(rung)));
}

export async function findBreaks(
  pairing: Pairing,
  warn: (message: string) => void,
): Promise<Break[]> {
  const { scope } = pairing;
  const breaks = rungsIn(scope).map(async (rung): Promise<Break[]> => {
    const standing = scope.standing('candidate', rung);
    if (standing.status !== 'broken') return [];
    const under = propertiesFailing(rung, scope, !!standing.fails);
    if (under.length === 0) return [];

    // A probe shows in the DOM, so it is replayed as a case of a property that compares that.
    const property = under.find(comparesDom)?.name ?? 'dom';
    const features = isBasic(rung) ? [] : [rung];
    const shown = await caseOf(pairing, standing, { property, features });
    if (!shown) {
      if (scope.works('expected', rung))
        warn(`The smallest program for ${rung} failed, but not steadily. It was left out.`);
      return [];
    }
    const finding = asFound(shown, 'probe');
    if (scope.works('expected', rung)) finding.title = titleOfBreak(aboutRung(rung));
    return [{ rung, finding, under: under.map(({ name }) => name) }];
  });
  return (await Promise.all(breaks)).flat();
}

/** A probe that throws or hangs may do so with less than it needs to show that a feature works. */
async function caseOf(
  { pool, sides }: Pairing,
  { source, fails }: Extract<Standing, { status: 'broken' }>,
  header: { property: string; features: string[] },
): Promise<Finding | undefined> {
  const show = async (text: string): ReturnType<typeof caseOf> => {
    const symptom = fails === 'runaway' ? RUNAWAY : undefined;
    const stored = { ...header, source: text, code: compileProgram(text), symptom };
    const outcome = await pool.perform('replay', sidesFor(sides, text), [stored]);
    return outcome.status === 'differs' ? outcome.finding : undefined;
  };
  let smallest = await show(source);
  for (const part of fails ? partsOf(source) : []) {
    const smaller = smallest && (await show(smallest.source.replace(part, '')));
    if (smaller && isSameSymptom(smaller.symptom, smallest?.symptom)) smallest = smaller;
  }
  return smallest;
}

const comparesDom = ({ facets, worldsPerRun }: Property): boolean =>
  facets.includes('dom') && !worldsPerRun;

/** Those that cannot be searched without it. Failing that, the first that would have met it. */
function propertiesFailing(rung: Rung, scope: Scope, throwsOrHangs: boolean): Property[] {
  const blocked = scope.selected.filter(
    (property) =>
      scope.obstacleTo(property)?.cause === 'broken' &&
      scope.breakUnder(footingOf(property)) === rung,
  );
  if (blocked.length > 0) return blocked;
  const searched = scope.selected.filter((property) => !scope.obstacleTo(property));
  const meets = (features: Feature[]): boolean =>
    features.some((feature) => scope.breakUnder(feature) === rung);
  return [
    ...searched.filter(({ leansOn }) => meets(leansOn)),
    ...searched.filter(() => isBasic(rung)),
    ...searched.filter((each) => meets(each.mixesWith) && (throwsOrHangs || comparesDom(each))),
  ].slice(0, 1);
}

const needsClasses = (rung: Rung): boolean =>
  prerequisites(rung).includes('components') ||
  probesOf(rung).every(({ using = [] }) => using.some(needsClasses));

function tierOf(rung: Rung, { sides: { candidate } }: Scope): LadderRung['tier'] {
  const { exported } = candidate;
  if (exported.includes('useState') && !exported.includes('Component') && needsClasses(rung))
    return 'aside';
  return isBasic(rung) || FIRST_STEPS.includes(rung) ? 'first' : 'later';
}

export function ladderOf({ scope, sides }: Pairing, breaks: Break[]): LadderRung[] {
  // What the previous build got wrong too is no news.
  const isTold = (rung: Rung): boolean =>
    isBasic(rung) || scope.works('expected', rung) || breaks.some((each) => each.rung === rung);
  return rungsIn(scope)
    .filter(isTold)
    .map((rung) => {
      const { status } = scope.standing('candidate', rung);
      const finding = breaks.find((each) => each.rung === rung)?.finding;
      const lacks = isBasic(rung) ? [] : lackingExports(rung, scope.sides.candidate.exported);
      return {
        name: rung,
        about: aboutRung(rung),
        status,
        lacks: lacks.length > 0 ? lacks : undefined,
        finding: finding?.id,
        tier: tierOf(rung, scope),
        lesson: /broken|missing/.test(status)
          ? lessonFor(rung, sides.oracle.bundle.react)
          : undefined,
      };
    });
}
