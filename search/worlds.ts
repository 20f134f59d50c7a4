/** The search of worlds: each is played on the candidate alone, and held to what its model says. */
import { isRunaway, type Symptom } from '../oracle/difference.ts';
import { type Feature, lineage } from '../properties/features.ts';
import type { Property } from '../properties/properties.ts';
import { drawWorld } from '../properties/worlds/draw.ts';
import { shrinkCoarsely } from '../properties/worlds/shrink.ts';
import type { Batch } from './batch.ts';
import { judgeOfWorlds, programOf, type WorldDraft, worldDraft } from './draft.ts';
import type { Signature } from './finding.ts';
import type { Shown } from './goal.ts';
import { differenceWith, Pair, type RunOptions, TIMELINE_FACETS } from './pair.ts';
import type { Sides } from './side.ts';

/** Odd, and far from any power of two, so that neighbouring seeds share no worlds. */
const SEED_STRIDE = 0x632be5ab;

export function nthWorld(
  { name }: Property,
  seed: number,
  index: number,
  available: Feature[],
): WorldDraft {
  const [world, plan] = drawWorld(
    name === 'timelines',
    available,
    seed + Math.imul(index, SEED_STRIDE),
  );
  return worldDraft(world, available, plan) as WorldDraft;
}

export async function searchWorlds(batch: Batch, sides: Sides, property: Property): Promise<void> {
  const { worldsPerRun = 1 } = property;
  const { seed, count, available } = batch.order;
  const search = new WorldSearch(batch, new Pair(sides, TIMELINE_FACETS));
  // After a known bug, the next world goes without something that it needs, to see what it hides.
  let avoided: string[] = [];
  for (const run of batch.inTime([...Array(count).keys()])) {
    for (let each = 0; each < worldsPerRun && !batch.mustStop; each++) {
      const index = run * worldsPerRun + each;
      const off = [...avoided, ...batch.featuresThatHang()];
      const on = available.filter((feature) => !lineage(feature).some((f) => off.includes(f)));
      const { features = [] } = (await search.play(nthWorld(property, seed, index, on))) ?? {};
      avoided =
        features.length > 0 ? [...avoided, features[index % features.length] as Feature] : [];
    }
    batch.count();
  }
}

interface Failing {
  draft: WorldDraft;
  shown: Shown;
}

class WorldSearch {
  private readonly batch: Batch;
  private readonly pair: Pair;
  private played = 0;
  /** The runs spent on what looked like a known bug, in case it was not. They are kept to `played`. */
  private spent = 0;

  constructor(batch: Batch, pair: Pair) {
    [this.batch, this.pair] = [batch, pair];
  }

  /** Returns the finding that explains its failure, if it fails. */
  async play(drawn: WorldDraft): Promise<Signature | undefined> {
    const { batch } = this;
    const fresh = this.played++ === 0 ? 'copy' : undefined;
    const first = await this.show(drawn, { fresh, ...batch.limits(true) });
    if (!first || batch.mustStop) return undefined;
    const { draft, shown } = await this.atRest({ draft: drawn, shown: first });
    const symptom = shown.difference;
    const causeOf = ({ features }: WorldDraft): Signature | undefined =>
      batch.recognise({ symptom, features: features(), change: symptom.change });
    const likely = causeOf(draft);
    // A hang takes seconds each time that it shows.
    if (likely && (isRunaway(symptom) || this.spent > this.played)) return likely;
    const small = isRunaway(symptom) ? { draft, shown } : await this.narrow(draft, shown);
    const cause = causeOf(small.draft);
    // No world can keep clear of a cause that needs no feature, so it would hide all with its symptom.
    const mayHide = cause?.features.length === 0 && small.draft.features().length > 0;
    if (cause && !mayHide) return cause;
    return batch.pursue(this.pair, { draft: small.draft, earlier: [] }, small.shown);
  }

  /** A paint that is wrong for good is told as a wrong screen, so that one bug has one symptom. */
  private async atRest(failing: Failing): Promise<Failing> {
    const { world } = failing.draft;
    if (!/^(tearing|order|atomic)$/.test(failing.shown.difference.subject ?? '')) return failing;
    const checks = world.checks.filter((check) => check !== 'paints');
    const draft = worldDraft({ ...world, checks }, this.batch.order.available);
    const shown = draft && (await this.show(draft, this.batch.limits(false)));
    return shown?.difference.subject === 'screen' && draft ? { draft, shown } : failing;
  }

  /** A world has most features in it. This leaves few but those that its failure needs. */
  private async narrow(draft: WorldDraft, first: Shown): Promise<Failing> {
    let best = { draft, shown: first };
    const keepIfFailing = async (smaller: WorldDraft): Promise<boolean> => {
      this.spent++;
      const shown = await this.show(smaller, this.batch.limits(false), first.difference);
      if (shown) best = { draft: smaller, shown };
      return !!shown;
    };
    await keepIfFailing(draft.upToStep(first.difference.step));
    const fails = judgeOfWorlds(best.draft, this.batch.order.available, keepIfFailing);
    await shrinkCoarsely(best.draft.world, fails);
    return best;
  }

  private async show(
    draft: WorldDraft,
    options: RunOptions,
    symptom?: Symptom,
  ): Promise<Shown | undefined> {
    const result = await this.pair.run(programOf(draft), options);
    if ('discard' in result) return undefined;
    this.batch.noteStop(result.actual);
    const difference = symptom ? differenceWith(symptom, result) : result.differences[0];
    return difference && { ...result, difference };
  }
}
