/** From a property and a seed to scenarios. */

import { firstTree, renderRoot } from '../features/trees.ts';
import { type Feature, PRODUCTIONS } from '../features.ts';
import { withoutDuplicateKeys } from '../language/keys.ts';
import { tidy } from '../language/needs.ts';
import { withoutOddValues } from '../language/odd-values.ts';
import { type Term, withParts } from '../language/term.ts';
import type { Property } from '../properties.ts';
import { mapped, orElse, slot } from './choices.ts';
import { fresh } from './code.ts';
import { components } from './components.ts';
import { Grammar, type ProductionsBySlot } from './grammar.ts';
import { withoutImpossibleEvents } from './impossible-events.ts';
import { link } from './link.ts';
import { lines, many } from './lists.ts';
import { withOddLiterals } from './literals.ts';
import { withOuterBoundaries } from './outer-boundaries.ts';
import { parsable } from './parsable.ts';
import { Drawn } from './random.ts';
import { type Swarm, swarms } from './swarm.ts';

const WATCHING = ['hooks', 'renders', 'contexts', 'identity'];

export { sample } from './random.ts';

const BY_SLOT: ProductionsBySlot = {};
for (const each of PRODUCTIONS) BY_SLOT[each.slot] = [...(BY_SLOT[each.slot] ?? []), each];

/** `size` multiplies the number of steps. */
export function scenarios(
  property: Property,
  available: readonly Feature[],
  size = 1,
): Drawn<Term> {
  const isWatched = property.facets.some((facet) => WATCHING.includes(facet));
  const [least, most] = property.steps ?? [2, 8];
  const opening = orElse(slot('opening'), renderRoot(firstTree));
  const steps = lines(opening, many('lines', slot('step'), least * size, most * size));
  const whole = fresh(
    'scenario',
    '',
    components(isWatched),
    property.steps ? mapped(steps, withoutIdleStart) : steps,
  );
  const drawSwarm = swarms(property, available);
  return new Drawn((random) => {
    const swarm = drawSwarm(random);
    return finish(link(whole(new Grammar(swarm, BY_SLOT, random)) as Term), swarm);
  });
}

/** A short scenario has no time for a first tree that a drill replaces at once. */
function withoutIdleStart(steps: Term): Term {
  const startsAnew = ({ text, parts: [tree] }: Term): boolean =>
    text.startsWith('ReactDOM.render(') &&
    tree?.text === 'tree' &&
    tree.parts[0]?.sort === 'element';
  const first = steps.parts.findIndex(startsAnew);
  const next = first >= 0 && steps.parts[first + 1];
  return next && startsAnew(next) ? withParts(steps, steps.parts.toSpliced(first, 1)) : steps;
}

function finish(linked: Term, swarm: Swarm): Term {
  const { features } = swarm;
  const plain = swarm.available.has('odd-values') ? linked : withoutOddValues(linked);
  const scenario = tidy(features.has('duplicate-keys') ? plain : withoutDuplicateKeys(plain));
  const whole = withOuterBoundaries(features.has('server') ? parsable(scenario) : scenario, swarm);
  return withoutImpossibleEvents(withOddLiterals(whole, swarm), features);
}
