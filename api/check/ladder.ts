/** The candidate's ladder: what works, and one finding for each thing that does not work at all. */
import { isSameSymptom, RUNAWAY } from '../../oracle/difference.ts';
import {
  FEATURE_NAMES,
  FEATURES,
  type Feature,
  lackingExports,
  prerequisites,
} from '../../properties/features.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import {
  type Ability,
  aboutAbility,
  FIRST_STEPS,
  isBasic,
  LADDER,
  probesOf,
} from '../../properties/probe/ladder.ts';
import { partsOf, sourceOf } from '../../properties/probe/probe.ts';
import type { Property } from '../../properties/properties.ts';
import { titleOfBreak, titleOfLoss } from '../../reports/difference-words.ts';
import { WARNINGS } from '../../reports/warnings.ts';
import type { Finding } from '../../search/finding.ts';
import type { Standing } from '../../search/survey.ts';
import type { LadderEntry } from '../files/report.ts';
import { asFound, type Found } from '../report/found.ts';
import { sidesFor } from '../sides.ts';
import { lessonFor } from './lesson.ts';
import type { Pairing } from './pairings.ts';
import { featuresDrawnBy, requirementOf, type Scope } from './scope.ts';

export interface Break {
  /** None for the finding about lost exports. */
  ability?: Ability;
  finding: Found;
  /** The properties that fail for it. */
  under: string[];
}

/** What the selected properties need and the oracle has, the simplest first. */
function abilitiesIn(scope: Scope): Ability[] {
  const needed = scope.probed;
  const all = [...needed, ...needed.map((feature) => scope.breakUnder(feature))];
  return LADDER.filter(
    (ability) => isBasic(ability) || (all.includes(ability) && scope.isWanted(ability)),
  );
}

export async function findBreaks(
  pairing: Pairing,
  warn: (message: string) => void,
): Promise<Break[]> {
  const { scope } = pairing;
  const breaks = abilitiesIn(scope).map(async (ability): Promise<Break[]> => {
    const standing = scope.standing('candidate', ability);
    if (standing.status !== 'broken') return [];
    const under = propertiesFailing(ability, scope, !!standing.fails);
    if (under.length === 0) return [];

    // A probe shows in the DOM, so it is replayed as a case of a property that compares that.
    const property = under.find(comparesDom)?.name ?? 'dom';
    const features = isBasic(ability) ? [] : [ability];
    const shown = await caseOf(pairing, standing, { property, features });
    if (!shown) {
      if (scope.works('expected', ability)) warn(WARNINGS.unsteadyProbe(ability));
      return [];
    }
    const finding = asFound(shown, 'probe');
    if (scope.works('expected', ability)) finding.title = titleOfBreak(aboutAbility(ability));
    return [{ ability, finding, under: under.map(({ name }) => name) }];
  });
  return (await Promise.all([...breaks, findLostExports(pairing)])).flat();
}

/** Without an export, nothing that needs it can be judged, and any application that imports it breaks. */
async function findLostExports(pairing: Pairing): Promise<Break[]> {
  const { scope } = pairing;
  const names = scope.lostExports;
  const features = FEATURE_NAMES.filter(
    (name) => scope.hasLost(name) && FEATURES[name].needs?.some((each) => names.includes(each)),
  );
  // The case says itself what must hold, so that an oracle which lacks the export cannot call this a fix.
  const program = [
    'const isGone = (name) => !React[name] || React[name].isStandIn;',
    `step(() => container.append(${JSON.stringify(names)}.filter(isGone).join()), { shows: '' });`,
  ];
  const source = sourceOf({ program, ends: '' });
  const shown =
    names.length > 0 && (await caseOf(pairing, { source }, { property: 'dom', features: [] }));
  if (!shown) return [];
  const under = (scope.selected.find(({ requires }) => !requires) ?? scope.selected[0]) as Property;
  const finding = asFound({ ...shown, features, harm: 'wrong' }, 'probe');
  return [{ finding: { ...finding, title: titleOfLoss(names) }, under: [under.name] }];
}

/** A probe that throws or hangs may do so with less than it needs to show that a feature works. */
async function caseOf(
  { pool, sides }: Pairing,
  { source, fails }: Omit<Extract<Standing, { status: 'broken' }>, 'status'>,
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

const comparesDom = ({ traceParts }: Property): boolean => traceParts.includes('dom');

/** Those that cannot be searched without it. Failing that, the first that would have met it. */
function propertiesFailing(ability: Ability, scope: Scope, throwsOrHangs: boolean): Property[] {
  const blocked = scope.selected.filter(
    (property) =>
      scope.obstacleTo(property)?.cause === 'broken' &&
      scope.breakUnder(requirementOf(property)) === ability,
  );
  if (blocked.length > 0) return blocked;
  const searched = scope.selected.filter((property) => !scope.obstacleTo(property));
  const meets = (features: Feature[]): boolean =>
    features.some((feature) => scope.breakUnder(feature) === ability);
  const drawsIt = (property: Property): boolean =>
    featuresDrawnBy(property).includes(prerequisites(ability)[1] ?? ability);
  return [
    ...searched.filter(({ leansOn }) => meets(leansOn)),
    ...searched.filter(() => isBasic(ability)),
    ...searched.filter((each) => meets(each.mixesWith) && (throwsOrHangs || comparesDom(each))),
    // To lose a feature is a regression, whichever part of the trace would have shown it.
    ...(scope.hasLost(ability) ? [...searched.filter(drawsIt), ...scope.selected] : []),
  ].slice(0, 1);
}

const needsClasses = (ability: Ability): boolean =>
  prerequisites(ability).includes('components') ||
  probesOf(ability).every(({ using = [] }) => using.some(needsClasses));

function tierOf(ability: Ability, { sides: { candidate } }: Scope): LadderEntry['tier'] {
  const { exported } = candidate;
  if (exported.includes('useState') && !exported.includes('Component') && needsClasses(ability))
    return 'aside';
  return isBasic(ability) || FIRST_STEPS.includes(ability) ? 'first' : 'later';
}

export function ladderOf({ scope, sides }: Pairing, breaks: Break[]): LadderEntry[] {
  // What the previous build got wrong too is no news.
  const isTold = (ability: Ability): boolean =>
    isBasic(ability) ||
    scope.works('expected', ability) ||
    breaks.some((each) => each.ability === ability);
  return abilitiesIn(scope)
    .filter(isTold)
    .map((ability) => {
      const { status } = scope.standing('candidate', ability);
      const finding = breaks.find((each) => each.ability === ability)?.finding;
      const lacks = isBasic(ability) ? [] : lackingExports(ability, scope.sides.candidate.exported);
      return {
        name: ability,
        about: aboutAbility(ability),
        status,
        lacks: lacks.length > 0 ? lacks : undefined,
        finding: finding?.id,
        tier: tierOf(ability, scope),
        lesson: /broken|missing/.test(status)
          ? lessonFor(ability, sides.oracle.bundle.react)
          : undefined,
      };
    });
}
