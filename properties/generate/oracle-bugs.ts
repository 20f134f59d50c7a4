/** Takes out of a scenario the combinations on which React 15.7.0 is itself wrong. */
import type { Feature } from '../features.ts';
import { withoutFeature } from '../language/needs.ts';
import { descendants, part, rewrite, type Term } from '../language/term.ts';

export function avoidOracleBugs(scenario: Term, features: Set<Feature>): Term {
  let safe = scenario;
  if (features.has('radios') && features.has('change-bubbling'))
    safe = deafenUncontrolledRadios(safe);
  if (features.has('error-boundaries')) safe = keepBoundariesFromThrowing(safe);
  return safe;
}

/** `onChange` is missed in an uncontrolled group. Its buttons have no handler; nor may an ancestor. */
function deafenUncontrolledRadios(scenario: Term): Term {
  const hasGroup = descendants(scenario).some(({ text }) => text === "'uncontrolled'");
  return hasGroup ? withoutFeature(scenario, 'change-bubbling') : scenario;
}

/** When a boundary throws before it has rendered, React crashes on the child that is not there. */
function keepBoundariesFromThrowing(scenario: Term): Term {
  return rewrite(scenario, (component) => {
    if (component.sort !== 'component') return undefined;
    const members = part(component, 1).parts;
    if (!members.some(({ feature }) => feature === 'error-boundaries')) return component;
    const runsEarly = ({ sort, text }: Term): boolean =>
      sort === 'statement' || text.startsWith('componentWillMount');
    const early = members.filter(runsEarly).flatMap((member) => descendants(member));
    const result = part(component, 2);
    return rewrite(component, (each) =>
      (each.feature === 'errors' && early.includes(each)) ||
      (each === result && each.feature === 'invalid-elements')
        ? null
        : undefined,
    );
  }) as Term;
}
