/** What a check can ask, given what the candidate and one other side can do, and what the user left out. */
import { type ExportName, standInFor, WRAPS_CREATE_ELEMENT } from '../../impl/loader/adapter.ts';
import {
  FEATURES,
  type Feature,
  lackingExports,
  prerequisites,
} from '../../properties/features.ts';
import { type Ability, BASIC_NAMES, isBasic } from '../../properties/probe/ladder.ts';
import type { Property } from '../../properties/properties.ts';
import type { Standing, Survey } from '../../search/survey.ts';
import type { PropertyResult, Unsupported } from '../files/report.ts';

/** `expected` is the side that the candidate is compared with: the oracle, or a previous build. */
const SIDES = ['candidate', 'expected'] as const;
type SideName = (typeof SIDES)[number];

export interface Abilities {
  exported: ExportName[];
  survey: Survey;
}

/** It needs the other basics to work. So where it works, programs can be run. */
export const LAST_BASIC = BASIC_NAMES.at(-1) as Ability;

/** The ability that every program of the property needs. */
export const requirementOf = ({ requires }: Property): Ability => requires ?? LAST_BASIC;

export const featuresDrawnBy = ({ requires, leansOn, mixesWith }: Property): string[] =>
  [requires ?? [], leansOn, mixesWith].flat().flatMap(prerequisites);

function ownExportsOf({ exported }: Abilities): ExportName[] {
  const standIns = exported.filter((name) => exported.includes(standInFor(name)));
  return exported.filter(
    (name) => !standIns.some((each) => [each, standInFor(each)].includes(name)),
  );
}

export class Scope {
  readonly selected: Property[];
  readonly sides: Record<SideName, Abilities>;
  /** What the selected properties would draw, if both sides had it. */
  readonly relevant: Feature[];
  /** All features but those that `--without` leaves out. */
  private readonly wanted: Feature[];
  private readonly isBetweenBuilds: boolean;

  constructor(
    selected: Property[],
    wanted: Feature[],
    sides: Record<SideName, Abilities>,
    expected: 'oracle' | 'previous',
  ) {
    [this.selected, this.wanted, this.sides] = [selected, wanted, sides];
    this.isBetweenBuilds = expected === 'previous';
    const drawn = selected.flatMap(featuresDrawnBy);
    this.relevant = wanted.filter((feature) => drawn.includes(feature));
  }

  /** The features that a property's programs may use. */
  availableTo(property: Property): Feature[] {
    return this.wanted.filter((feature) => this.isAvailable(property, feature));
  }

  /** The names of the properties that will be searched. */
  get properties(): string[] {
    return this.selected.filter((property) => !this.obstacleTo(property)).map(({ name }) => name);
  }

  standing(side: SideName, ability: Ability): Standing {
    return this.sides[side].survey[ability] ?? { status: 'missing' };
  }

  works(side: SideName, ability: Ability): boolean {
    return this.standing(side, ability).status === 'works';
  }

  worksOnBoth(ability: Ability): boolean {
    return this.works('candidate', ability) && this.works('expected', ability);
  }

  isWanted(ability: Ability): boolean {
    return isBasic(ability) || this.wanted.includes(ability);
  }

  /** The expected side has it, and the candidate has it too, be it broken. */
  isSupported(ability: Ability): boolean {
    return (
      this.worksOnBoth(ability) || (this.works('expected', ability) && !!this.breakUnder(ability))
    );
  }

  supportsAll(features: string[]): boolean {
    return (features as Ability[]).every((each) => this.isWanted(each) && this.isSupported(each));
  }

  /** The ability, this one or one that it needs, which is broken in the candidate. */
  breakUnder(ability: Ability): Ability | undefined {
    const standing = this.standing('candidate', ability);
    if (standing.status === 'waiting') return this.breakUnder(standing.on);
    return standing.status === 'broken' ? ability : undefined;
  }

  /** The features whose probes are worth comparing. Two builds can differ even where both fail one. */
  get probed(): Feature[] {
    const isCompared = (feature: Feature): boolean => {
      const { status } = this.standing('expected', feature);
      return status === 'works' || (status === 'broken' && this.isBetweenBuilds);
    };
    // Any property may borrow a feature, so to lose one counts whichever are selected.
    return [
      ...this.relevant.filter(isCompared),
      ...this.wanted.filter((each) => this.hasLost(each)),
    ];
  }

  /** It worked in the previous build, and does not now. */
  hasLost(ability: Ability): boolean {
    return (
      this.isBetweenBuilds && this.works('expected', ability) && !this.works('candidate', ability)
    );
  }

  /** What the previous build exported and the candidate does not, unless `--without` leaves it out. */
  get lostExports(): ExportName[] {
    const { candidate, expected } = this.sides;
    const isLeftOut = (name: string): boolean => {
      const users = Object.entries(FEATURES).filter(([, { needs }]) => needs?.includes(name));
      return users.length > 0 && users.every(([feature]) => !this.isWanted(feature as Feature));
    };
    // An adapter that wraps `createElement` is not given its library's runtime, which is still there.
    const wraps = candidate.exported.includes(WRAPS_CREATE_ELEMENT);
    const kept = [
      ...ownExportsOf(candidate),
      WRAPS_CREATE_ELEMENT,
      ...(wraps ? ['jsx', 'jsxs'] : []),
    ];
    const lost = ownExportsOf(expected).filter((name) => !kept.includes(name));
    return this.isBetweenBuilds ? lost.filter((name) => !isLeftOut(name)) : [];
  }

  /** Why a property is not searched, if it is not. */
  obstacleTo(property: Property): PropertyResult['obstacle'] {
    const feature = requirementOf(property);
    if (!this.isWanted(feature)) return { cause: 'left out', feature };
    if (!this.isSupported(feature) && !this.needsNoOracle(property, feature))
      return { cause: 'unsupported', feature };
    const broken = this.breakUnder(feature);
    return broken && { cause: 'broken', feature: broken };
  }

  /** The features that one side lacks. It leaves out those that are lacking only since their parent is. */
  get unsupported(): Unsupported[] {
    const isFirst = (feature: Feature): boolean => {
      const { parent, needs } = FEATURES[feature];
      return !!needs || !parent || this.isSupported(parent as Feature);
    };
    const isMissed = (feature: Feature): boolean =>
      this.selected.some(
        (each) => !this.isAvailable(each, feature) && featuresDrawnBy(each).includes(feature),
      );
    const { candidate, expected } = this.sides;
    const shared = candidate.exported.filter((name) => expected.exported.includes(name));
    return this.relevant
      .filter((feature) => !this.isSupported(feature) && isFirst(feature) && isMissed(feature))
      .map((feature) => ({
        feature,
        lacks: lackingExports(feature, shared),
        side: this.sideWithout(feature),
      }));
  }

  /** Whether a stored case is of a selected property, and uses only what can be run. */
  includes({ property = 'mixed', features }: { property?: string; features: string[] }): boolean {
    const chosen = this.selected.find(({ name }) => name === property);
    return (
      !!chosen &&
      ([requirementOf(chosen), ...features] as Ability[]).every(
        (each) => this.needsNoOracle(chosen, each) || this.canReplay(each),
      )
    );
  }

  /** Whether a case that no longer shows its difference is fixed, rather than hidden by a worse fault. */
  canClear(stored: { property?: string; features: string[] }): boolean {
    const abilities = [LAST_BASIC, ...stored.features] as Ability[];
    return this.includes(stored) && abilities.every((ability) => this.works('candidate', ability));
  }

  private isAvailable(property: Property, feature: Feature): boolean {
    if (this.worksOnBoth(feature) || this.needsNoOracle(property, feature)) return true;
    // Two builds can be compared on a feature that both get wrong, as long as neither throws on it.
    const isWrong = (each: Standing): boolean => each.status === 'broken' && !each.fails;
    const areBothWrong = SIDES.every((side) => isWrong(this.standing(side, feature)));
    return this.isBetweenBuilds && areBothWrong && property.judge !== 'model';
  }

  /** A model judges whatever works in the candidate, even if the oracle lacks it. */
  private needsNoOracle({ judge }: Property, ability: Ability): boolean {
    const isFeature = !isBasic(ability) && this.isWanted(ability);
    return (
      judge === 'model' && !this.isBetweenBuilds && isFeature && this.works('candidate', ability)
    );
  }

  private canReplay(ability: Ability): boolean {
    const isExported = (side: SideName): boolean =>
      this.standing(side, ability).status !== 'missing';
    return (
      this.isWanted(ability) &&
      (this.isBetweenBuilds ? SIDES.every(isExported) : this.isSupported(ability))
    );
  }

  private sideWithout(feature: Feature): Unsupported['side'] {
    if (this.works('expected', feature)) return 'implementation';
    return this.works('candidate', feature) ? 'oracle' : 'both';
  }
}
