/** Pieces that several productions share. */
import {
  all,
  anyOf,
  bounded,
  many,
  method,
  oneOf,
  pending,
  some,
  type Terms,
  value,
  withSpare,
} from '../generate/arbitraries.ts';
import type { Grammar } from '../generate/grammar.ts';

export const HOOKS = {
  willMount: 'componentWillMount()',
  didMount: 'componentDidMount()',
  willReceiveProps: 'componentWillReceiveProps()',
  willUpdate: 'componentWillUpdate()',
  didUpdate: 'componentDidUpdate()',
  willUnmount: 'componentWillUnmount()',
};

export const inAnyHook = (body: Terms): Terms => method(Object.values(HOOKS), body);
export const inDidHook = (body: Terms): Terms => method([HOOKS.didMount, HOOKS.didUpdate], body);

/** In a hook or, less often, in `render`, which is where a member that is a statement goes. */
export const inHookOrRender = (body: Terms): Terms =>
  anyOf(inAnyHook(body), inAnyHook(body), inAnyHook(body), body);

/** `this`, or any instance by its place: an ancestor, a sibling, a descendant, or an unmounted one. */
export function instance(grammar: Grammar): Terms {
  return anyOf(pending('instance'), grammar.hasThis && value`this`);
}

export const actions = (grammar: Grammar, least = 1): Terms =>
  many('lines', grammar.of('action'), least, 2);

/** Now and then some actions, behind a bound. */
export const sideEffects = (grammar: Grammar): Terms =>
  some('lines', grammar.has('set-state') && bounded(actions(grammar)));

/** A value that differs from one render to the next: by an edit, or inside a component by a condition. */
export function varying(grammar: Grammar, values: Terms | readonly string[]): Terms {
  const terms = Array.isArray(values) ? oneOf(values) : (values as Terms);
  const condition = grammar.maybe('condition');
  return anyOf(withSpare(terms), !!condition && value`${condition} ? ${terms} : ${terms}`);
}

export const children = (grammar: Grammar, most = 3): Terms =>
  many('children', grammar.of('child'), 0, most);

/** The given props, and now and then a key or a ref. */
export function props(grammar: Grammar, ...own: (Terms | false | null)[]): Terms {
  return all('props', grammar.several('props', 'identityProp', 2), ...own);
}

export const hostProps = (grammar: Grammar): Terms =>
  props(grammar, grammar.several('props', 'hostProp', 3));
