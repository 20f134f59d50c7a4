/** What a check can ask of two sides, given what each can do and what the user left out. */
import type { ExportName } from '../impl/loader/adapter.ts';
import { FEATURES, type Feature, lackingExports, prerequisites } from '../properties/features.ts';
import { BASIC_NAMES, isBasic, type Rung } from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import type { Standing, Survey } from '../search/survey.ts';
import type { PropertyResult, Unsupported } from './files/report.ts';

/** `expected` is the previous build if there is one, or else the oracle. */
const SIDES = ['candidate', 'expected'] as const;
type SideName = (typeof SIDES)[number];

export interface Abilities {
  exported: ExportName[];
  survey: Survey;
}

/** It stands on the other basics, so where it works, scenarios can be run. */
export const LAST_BASIC = BASIC_NAMES.at(-1) as Rung;

/** What every scenario of the property stands on. */
export const footingOf = ({ requires }: Property): Rung => requires ?? LAST_BASIC;

const drawnBy = ({ requires, leansOn, mixesWith }: Property): string[] =>
  [requires ?? [], leansOn, mixesWith].flat().flatMap(prerequisites);

export class Scope {
  readonly selected: Property[];
  readonly sides: Record<SideName, Abilities>;
  /** What may be generated: it works on both sides, or two builds both get it wrong without a throw. */
  readonly available: Feature[];
  /** What the selected properties would generate, if both sides had it. */
  readonly relevant: Feature[];
  private readonly wanted: Feature[];
  /** The expected side is no previous build. */
  private readonly hasOracle: boolean;

  constructor(
    selected: Property[],
    wanted: Feature[],
    sides: Record<SideName, Abilities>,
    hasOracle = true,
  ) {
    this.hasOracle = hasOracle;
    this.selected = selected;
    this.sides = sides;
    this.wanted = wanted;
    this.available = wanted.filter((each) => this.worksOnBoth(each) || this.isWrongInBoth(each));
    const drawn = selected.flatMap(drawnBy);
    this.relevant = wanted.filter((feature) => drawn.includes(feature));
  }

  /** The same for worlds, which ask nothing of an oracle. */
  get availableToWorlds(): Feature[] {
    return this.wanted.filter((each) =>
      this.hasOracle ? this.works('candidate', each) : this.worksOnBoth(each),
    );
  }

  /** The names of those that will be searched. */
  get properties(): string[] {
    return this.selected.filter((property) => !this.obstacleTo(property)).map(({ name }) => name);
  }

  standing(side: SideName, rung: Rung): Standing {
    return this.sides[side].survey[rung] ?? { status: 'missing' };
  }

  works(side: SideName, rung: Rung): boolean {
    return this.standing(side, rung).status === 'works';
  }

  isWanted(rung: Rung): boolean {
    return isBasic(rung) || this.wanted.includes(rung);
  }

  /** The rung, this one or one below it, that is broken in the candidate and so keeps it from working. */
  breakUnder(rung: Rung): Rung | undefined {
    const standing = this.standing('candidate', rung);
    if (standing.status === 'waiting') return this.breakUnder(standing.on);
    return standing.status === 'broken' ? rung : undefined;
  }

  /** Why a property is not searched, if it is not. */
  obstacleTo(property: Property): PropertyResult['obstacle'] {
    const feature = footingOf(property);
    if (!this.isWanted(feature)) return { cause: 'left out', feature };
    if (!this.isSupported(feature) && !this.standsAlone(property, feature))
      return { cause: 'unsupported', feature };
    const broken = this.breakUnder(feature);
    return broken && { cause: 'broken', feature: broken };
  }

  /** Leaves out those that only follow from their parent's being listed. */
  get unsupported(): Unsupported[] {
    const isFirst = (feature: Feature): boolean => {
      const { parent, needs } = FEATURES[feature];
      return !!needs || !parent || this.isSupported(parent as Feature);
    };
    // What only worlds use needs no oracle.
    const isPlayed = (feature: Feature): boolean =>
      this.selected.every(
        (each) => this.standsAlone(each, feature) || !drawnBy(each).includes(feature),
      );
    const { candidate, expected } = this.sides;
    const shared = candidate.exported.filter((name) => expected.exported.includes(name));
    return this.relevant
      .filter((feature) => !this.isSupported(feature) && !this.available.includes(feature))
      .filter((feature) => isFirst(feature) && !isPlayed(feature))
      .map((feature) => ({
        feature,
        lacks: lackingExports(feature, shared),
        side: this.sideWithout(feature),
      }));
  }

  supportsAll(features: string[]): boolean {
    return (features as Rung[]).every((each) => this.isWanted(each) && this.isSupported(each));
  }

  /** Whether this check has a say on a stored case. */
  includes({ property = 'mixed', features }: { property?: string; features: string[] }): boolean {
    const chosen = this.selected.find(({ name }) => name === property);
    return (
      !!chosen &&
      [footingOf(chosen), ...features].every(
        (each) => this.standsAlone(chosen, each) || this.canReplay(each as Rung),
      )
    );
  }

  /** Whether a case that no longer shows its difference is fixed, rather than hidden by a worse fault. */
  canClear(stored: { property?: string; features: string[] }): boolean {
    const rungs = [LAST_BASIC, ...stored.features] as Rung[];
    return this.includes(stored) && rungs.every((rung) => this.works('candidate', rung));
  }

  /** The expected side has it, and the candidate claims to. */
  isSupported(rung: Rung): boolean {
    return this.worksOnBoth(rung) || (this.works('expected', rung) && !!this.breakUnder(rung));
  }

  worksOnBoth(rung: Rung): boolean {
    return this.works('candidate', rung) && this.works('expected', rung);
  }

  /** Whether its probe says something of the candidate. Two builds can differ on what both get wrong. */
  isProbed(rung: Rung): boolean {
    const { status } = this.standing('expected', rung);
    return status === 'works' || (status === 'broken' && !this.hasOracle);
  }

  private isWrongInBoth(rung: Rung): boolean {
    const isWrong = (each: Standing): boolean => each.status === 'broken' && !each.fails;
    return !this.hasOracle && SIDES.every((side) => isWrong(this.standing(side, rung)));
  }

  private canReplay(rung: Rung): boolean {
    const isClaimed = (side: SideName): boolean => this.standing(side, rung).status !== 'missing';
    return (
      this.isWanted(rung) && (this.hasOracle ? this.isSupported(rung) : SIDES.every(isClaimed))
    );
  }

  private standsAlone({ worldsPerRun }: Property, feature: string): boolean {
    return !!worldsPerRun && this.availableToWorlds.includes(feature as Feature);
  }

  private sideWithout(feature: Feature): Unsupported['side'] {
    if (this.works('expected', feature)) return 'implementation';
    return this.works('candidate', feature) ? 'oracle' : 'both';
  }
}
