/** The search of worlds: each is played on the candidate alone, and held to what its model says. */
import { isRunaway, isSameSymptom, type Symptom } from '../oracle/difference.ts';
import type { Feature } from '../properties/features.ts';
import type { Property } from '../properties/properties.ts';
import { drawWorld } from '../properties/worlds/draw.ts';
import { shrinkCoarsely } from '../properties/worlds/shrink.ts';
import type { Batch } from './batch.ts';
import { programOf, type WorldDraft, worldDraft } from './draft.ts';
import type { Shown } from './goal.ts';
import { differenceWith, Pair, type RunOptions, TIMELINE_FACETS } from './pair.ts';
import type { Sides } from './side.ts';

/** How often in a batch a known symptom is looked into, in case it has another cause: briefly, and to the end. */
const LOOKS = { brief: 6, full: 1 };

export async function searchWorlds(
  batch: Batch,
  sides: Sides,
  { name, worldsPerRun = 1 }: Property,
): Promise<void> {
  const { seed, count } = batch.order;
  const avoided = batch.featuresThatHang();
  const available = batch.order.available.filter((feature) => !avoided.includes(feature));
  const search = new WorldSearch(batch, new Pair(sides, TIMELINE_FACETS), available);
  for (const run of batch.inTime([...Array(count).keys()])) {
    for (
      let index = run * worldsPerRun;
      index < (run + 1) * worldsPerRun && !batch.mustStop;
      index++
    ) {
      const world = drawWorld(name === 'timelines', available, seed + Math.imul(index, 0x632be5ab));
      await search.play(
        worldDraft(world, available) as WorldDraft,
        index === 0 ? 'copy' : undefined,
      );
    }
    batch.count();
  }
}

class WorldSearch {
  private readonly batch: Batch;
  private readonly pair: Pair;
  private readonly available: Feature[];
  /** The known symptoms, once for each time that one has shown. */
  private readonly met: Symptom[] = [];

  constructor(batch: Batch, pair: Pair, available: Feature[]) {
    [this.batch, this.pair, this.available] = [batch, pair, available];
  }

  async play(draft: WorldDraft, fresh: RunOptions['fresh']): Promise<void> {
    const { batch } = this;
    const first = await this.show(draft, { fresh, ...batch.limits(true) });
    if (!first || batch.mustStop) return;
    const symptom = first.difference;
    const isKnown = (each: WorldDraft): boolean =>
      !!batch.recognise({ symptom, features: each.features(), change: symptom.change });
    const looks = this.met.filter((each) => isSameSymptom(each, symptom)).length;
    if (isKnown(draft) && (isRunaway(symptom) || looks >= LOOKS.brief)) return;

    let best = { draft, shown: first };
    const keepIfFailing = async (smaller?: WorldDraft): Promise<boolean> => {
      const shown = smaller && (await this.show(smaller, batch.limits(false), symptom));
      if (shown) best = { draft: smaller, shown };
      return !!shown;
    };
    // A hang takes seconds each time that it shows.
    if (!isRunaway(symptom)) {
      await keepIfFailing(draft.upToStep(symptom.step));
      await shrinkCoarsely(best.draft.world, (world) =>
        keepIfFailing(worldDraft(world, this.available)),
      );
    }
    this.met.push(symptom);
    if (!isKnown(best.draft) || looks < LOOKS.full)
      await batch.pursue(this.pair, { draft: best.draft, earlier: [] }, best.shown);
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
