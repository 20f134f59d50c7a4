/** The names that a component's members declare, and the rules that keep their use valid. */
import { mapParts, part, rewrite, type Term, term, withParts } from './term.ts';

export const FORWARDED_REF = 'forwardedRef';
export const OWN_CONTEXT = 'this.context';

/** Both take the place in which legacy context would come. */
const IMPLICIT: Record<string, string> = { forwardRef: FORWARDED_REF, contextType: OWN_CONTEXT };

export function declaredBy({ sort, text }: Term): string[] {
  if (sort === 'hook') return text ? text.split(' ') : [];
  return Object.hasOwn(IMPLICIT, text) ? [IMPLICIT[text] as string] : [];
}

const declaredIn = (component: Term): string[] => part(component, 1).parts.flatMap(declaredBy);

/** A component that forwards its ref, or has a `contextType`, cannot read legacy context too. */
export function withoutLegacyContext(component: Term): Term {
  if (!part(component, 1).parts.some(({ text }) => Object.hasOwn(IMPLICIT, text))) return component;
  return rewrite(component, ({ text }) =>
    text === 'contextTypes' || text.includes('this.context.') ? null : undefined,
  ) as Term;
}

const suitsOnlyFunctions = ({ sort, text, feature }: Term): boolean =>
  sort === 'hook' || (sort === 'wrapper' && (text === 'forwardRef' || feature === 'memo'));

/** Drops the hooks of a function that has become a class, and all use of names that are not declared. */
export function withoutUndeclared(scenario: Term): Term {
  const components = mapParts(part(scenario, 0), (component) =>
    keepDeclared(part(component, 0).text === 'function' ? component : withoutHooks(component)),
  ) as Term;
  const steps = withoutLocals(part(scenario, 1), []);
  return components === part(scenario, 0) && steps === part(scenario, 1)
    ? scenario
    : withParts(scenario, [components, steps]);
}

function withoutHooks(component: Term): Term {
  const members = mapParts(part(component, 1), (each) => (suitsOnlyFunctions(each) ? null : each));
  return members === part(component, 1)
    ? component
    : withParts(component, component.parts.with(1, members as Term));
}

/** A declaration may go with a name that it used, and take its own users along. */
function keepDeclared(component: Term): Term {
  const kept = withoutLocals(component, declaredIn(component));
  return kept === component ? kept : keepDeclared(kept);
}

const withoutLocals = (root: Term, declared: string[]): Term =>
  rewrite(root, ({ sort, text, plain, origin }) => {
    if (sort !== 'local' || declared.includes(text)) return undefined;
    return plain ? term('value', plain, [], { origin }) : null;
  }) as Term;
