/** Takes out of a scenario what no browser would send, and what React 15.7.0 itself gets wrong. */
import type { Feature } from '../features.ts';
import { descendants, HOLE, part, propOf, rewrite, type Term, term } from '../language/term.ts';

export function avoidOracleBugs(scenario: Term, features: Set<Feature>): Term {
  let safe = scenario;
  if (features.has('disabled-controls'))
    safe = withoutFirings(safe, /'(click|dblclick|mousedown|mouseup|key\w+)'/, mayBeDisabled);
  if (features.has('events') && features.has('forms')) {
    // These come only from the helpers that act as a user does.
    safe = withoutFirings(safe, /'input'/, isControl);
    safe = withoutFirings(safe, /'click'/, mayClickRadio);
  }
  if (features.has('error-boundaries')) safe = keepBoundariesFromThrowing(safe);
  return safe;
}

const isControl = ({ text }: Term): boolean => /^(button|input|select|textarea)$/.test(text);
const mayBeDisabled = (element: Term): boolean =>
  isControl(element) && !!propOf(element, 'disabled');
const mayClickRadio = ({ feature }: Term): boolean =>
  feature === 'radios' || feature === 'form-actions';

/** Drops each call of `fire` that sends such an event to such an element. */
function withoutFirings(scenario: Term, event: RegExp, isSpared: (element: Term) => boolean): Term {
  const spared = new Set(
    descendants(scenario)
      .filter((each) => each.sort === 'element' && isSpared(each))
      .map((element) => propOf(element, 'id')?.parts[0]?.text),
  );
  return rewrite(scenario, ({ text, parts: [target, sent] }) => {
    if (!text.includes(`fire(${HOLE}, ${HOLE})`) || !target || !sent) return undefined;
    return spared.has(target.text.split('.').at(-1)) && event.test(sent.text) ? null : undefined;
  }) as Term;
}

/** When a boundary throws before it has rendered, React crashes on the child that is not there. */
function keepBoundariesFromThrowing(scenario: Term): Term {
  return rewrite(scenario, (component) => {
    if (component.sort !== 'component') return undefined;
    const members = part(component, 1).parts;
    if (!members.some(({ feature }) => feature === 'error-boundaries')) return component;
    const willMount = members.find(({ text }) => text.startsWith('componentWillMount'));
    const early = willMount ? descendants(willMount) : [];
    const result = part(component, 2);
    return rewrite(component, (each) => {
      if (each === result && each.feature === 'invalid-elements') return null;
      if (each.feature !== 'errors') return undefined;
      if (early.includes(each)) return null;
      return each.sort === 'statement' && members.includes(each) ? onceUpdated(each) : undefined;
    });
  }) as Term;
}

const onceUpdated = (body: Term): Term =>
  term('statement', `if (this.state.n) { ${HOLE} }`, [body]);
