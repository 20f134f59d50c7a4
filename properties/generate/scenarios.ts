/** From a property and a seed to scenarios. */
import fc from 'fast-check';
import type { Feature } from '../features.ts';
import { withoutDuplicateKeys } from '../language/keys.ts';
import { tidy } from '../language/needs.ts';
import { type Term, term, withParts } from '../language/term.ts';
import { PRODUCTIONS } from '../productions/index.ts';
import { firstTree, renderRoot } from '../productions/trees.ts';
import type { Property } from '../properties.ts';
import { all, many, type Terms } from './arbitraries.ts';
import { components } from './components.ts';
import { Grammar } from './grammar.ts';
import { link } from './link.ts';
import { withOddLiterals } from './literals.ts';
import { avoidOracleBugs } from './oracle-bugs.ts';
import { withOuterBoundaries } from './outer-boundaries.ts';
import { parsable } from './parsable.ts';
import { type Swarm, swarms } from './swarm.ts';

const WATCHING = ['hooks', 'renders', 'contexts', 'identity'];

/** `size` multiplies the number of steps. */
export function scenarios(property: Property, available: readonly Feature[], size = 1): Terms {
  const isWatched = property.facets.some((facet) => WATCHING.includes(facet));
  const [least, most] = property.steps ?? [2, 8];
  return swarms(property, available).chain((swarm) => {
    const grammar = new Grammar(swarm, PRODUCTIONS);
    const steps = all(
      'lines',
      grammar.maybe('opening') ?? renderRoot(firstTree(grammar)),
      many('lines', grammar.of('step'), least * size, most * size),
    );
    return fc
      .tuple(components(grammar, isWatched), property.steps ? steps.map(withoutIdleStart) : steps)
      .map((parts) => finish(link(term('scenario', '', parts)), swarm));
  });
}

export function sample(arbitrary: Terms, seed: number, count: number): Term[] {
  return fc.sample(arbitrary, { seed, numRuns: count, unbiased: true });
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
  const scenario = tidy(features.has('duplicate-keys') ? linked : withoutDuplicateKeys(linked));
  const whole = withOuterBoundaries(features.has('server') ? parsable(scenario) : scenario, swarm);
  return avoidOracleBugs(withOddLiterals(whole, swarm), features);
}
