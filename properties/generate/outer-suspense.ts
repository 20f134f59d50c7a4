/** To suspend with no boundary above is an error in React 16, and a wait without end in React 19. */
import { descendants, isView, list, rewrite, type Term, term } from '../language/term.ts';

const RENDERS_A_ROOT = /ReactDOM\.(render|unstable_renderSubtreeIntoContainer)\(/;

/** Puts a boundary around every root of a scenario in which something can suspend. */
export function withOuterSuspense(scenario: Term): Term {
  const canSuspend = ({ text, feature }: Term): boolean =>
    text === 'lazy' || feature === 'thrown-promises';
  const terms = descendants(scenario);
  if (!terms.some(canSuspend)) return scenario;

  const trees = terms
    .filter(({ text }) => RENDERS_A_ROOT.test(text))
    .flatMap((call) => descendants(call).find(isView) ?? []);
  // One boundary, so that its copies share their origins.
  const fallback = term('prop', 'fallback', [term('value', "'wait'")], { feature: 'suspense' });
  const [props, children] = [list('props', [fallback]), list('children', [])];
  const boundary = term('element', 'React.Suspense', [], { feature: 'suspense' });
  const wrap = (root: Term): Term =>
    rewrite(root, (each) => {
      if (each === root || !trees.includes(each)) return undefined;
      return { ...boundary, parts: [props, { ...children, parts: [wrap(each)] }] };
    }) as Term;
  return wrap(scenario);
}
