/** Boundaries around every root, so that a scenario outlives what suspends or throws in it. */
import { descendants, isView, list, rewrite, type Term, term } from '../language/term.ts';
import type { FeatureChoice } from './feature-choice.ts';

const RENDERS_A_ROOT = /ReactDOM\.(render|unstable_renderSubtreeIntoContainer)\(/;

const waits = ({ text, feature }: Term): boolean =>
  text === 'lazy' || feature === 'thrown-promises';

/**
 * To suspend with no boundary above is an error in React 16, and a wait without end in React 19.
 * An error that nothing catches is valid, but it ends the run, so it is kept for one scenario in four.
 */
export function withOuterBoundaries(scenario: Term, { features, seeds }: FeatureChoice): Term {
  let whole = scenario;
  if (features.has('suspense') && descendants(whole).some(waits)) {
    const fallback = term('prop', 'fallback', [term('value', "'wait'")], { feature: 'suspense' });
    whole = aroundRoots(
      whole,
      term('element', 'React.Suspense', [list('props', [fallback])], { feature: 'suspense' }),
    );
  }
  const isGuarded = features.has('uncaught-errors') || (seeds.at(-1) as number) % 4 > 0;
  if (features.has('did-catch') && isGuarded)
    whole = aroundRoots(
      whole,
      term('element', 'Boundary', [list('props', [])], { feature: 'did-catch' }),
    );
  return whole;
}

/** The copies of the boundary share their origins, so they are reduced together. */
function aroundRoots(scenario: Term, boundary: Term): Term {
  const trees = descendants(scenario)
    .filter(({ text, feature }) => RENDERS_A_ROOT.test(text) && feature !== 'uncaught-errors')
    .flatMap((call) => descendants(call).find(isView) ?? []);
  const children = list('children', []);
  const wrap = (root: Term): Term =>
    rewrite(root, (each) => {
      if (each === root || !trees.includes(each)) return undefined;
      return { ...boundary, parts: [...boundary.parts, { ...children, parts: [wrap(each)] }] };
    }) as Term;
  return wrap(scenario);
}
