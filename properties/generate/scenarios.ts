/** Draws a scenario for a property. */

import { firstTree, renderRoot } from '../features/trees.ts';
import { PRODUCTIONS } from '../features.ts';
import { tidy } from '../language/needs.ts';
import { type Term, withParts } from '../language/term.ts';
import { UNMARKED } from '../language/unmarked.ts';
import type { DrawOptions } from '../program.ts';
import type { Property } from '../properties.ts';
import type { Random } from '../random.ts';
import { mapped, orElse, slot } from './choices.ts';
import { fresh } from './code.ts';
import { components } from './components.ts';
import { type FeatureChoice, featureChooser } from './feature-choice.ts';
import { Grammar, type ProductionsBySlot } from './grammar.ts';
import { withoutImpossibleEvents } from './impossible-events.ts';
import { link } from './link.ts';
import { eachOf, lines, many } from './lists.ts';
import { withOddLiterals } from './literals.ts';
import { withOuterBoundaries } from './outer-boundaries.ts';
import { parsable } from './parsable.ts';

const WATCHING = ['hooks', 'renders', 'contexts', 'identity'];

const BY_SLOT: ProductionsBySlot = {};
for (const each of PRODUCTIONS) BY_SLOT[each.slot] = [...(BY_SLOT[each.slot] ?? []), each];

export function scenarioDrawer(property: Property, options: DrawOptions): (random: Random) => Term {
  const isWatched = property.traceParts.some((tracePart) => WATCHING.includes(tracePart));
  const [least, most] = property.steps ?? [2, 8];
  const opening = orElse(slot('opening'), renderRoot(firstTree));
  const inspections = eachOf('inspection');
  const steps = lines(
    opening,
    inspections,
    many('lines', slot('step'), least, most),
    most > 0 && inspections,
  );
  const whole = fresh(
    'scenario',
    '',
    components(isWatched),
    property.steps ? mapped(steps, withoutReplacedStart) : steps,
  );
  const chooseFeatures = featureChooser(property, options);
  return (random) => {
    const chosen = chooseFeatures(random);
    return finish(link(whole(new Grammar(chosen, BY_SLOT, random)) as Term), chosen);
  };
}

/** Drops the first render if the next step replaces its whole tree, to keep a short scenario short. */
function withoutReplacedStart(steps: Term): Term {
  const startsAnew = ({ text, parts: [tree] }: Term): boolean =>
    text.startsWith('ReactDOM.render(') &&
    tree?.text === 'tree' &&
    tree.parts[0]?.sort === 'element';
  const first = steps.parts.findIndex(startsAnew);
  const next = first >= 0 && steps.parts[first + 1];
  return next && startsAnew(next) ? withParts(steps, steps.parts.toSpliced(first, 1)) : steps;
}

function finish(linked: Term, chosen: FeatureChoice): Term {
  const { features } = chosen;
  let plain = linked;
  for (const [feature, without] of UNMARKED) {
    // Duplicate keys would hide much else, so only some scenarios keep them.
    const kept = feature === 'duplicate-keys' ? features : chosen.available;
    if (!kept.has(feature)) plain = without(plain);
  }
  const scenario = tidy(plain);
  const whole = withOuterBoundaries(
    features.has('server') ? parsable(scenario, chosen.available.has('effects')) : scenario,
    chosen,
  );
  return withoutImpossibleEvents(withOddLiterals(whole, chosen), features);
}
