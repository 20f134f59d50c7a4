/** Pieces that several productions share. */
import {
  all,
  anyOf,
  bounded,
  chance,
  many,
  method,
  oneOf,
  pending,
  prop,
  some,
  statement,
  type Terms,
  tag,
  tagged,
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

export const KEYS = ["'a'", "'b'", "'c'", "'d'", "'e'", "'f'"];
export const anyKey = prop('key', withSpare(oneOf(KEYS.slice(0, 4))));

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
  some('lines', (grammar.has('set-state') || grammar.has('hooks')) && bounded(actions(grammar)));

/** A key, now and then, for an element that can take no ref. */
export const keyOnly = (grammar: Grammar): Terms =>
  chance('props', 30, grammar.has('keys') && tagged('keys', anyKey));

export const planned = statement`throw new Error('planned');`;

/** A throw that a boundary's log can tell from the others. */
export const fault = tagged(
  'errors',
  statement`throw new Error('planned', { cause: ${tag('t')} });`,
);

/** Now and then a throw, in a scenario that has errors. */
export const mishaps = (grammar: Grammar): Terms =>
  chance(
    'lines',
    grammar.isAbout('errors') ? 30 : 10,
    grammar.has('errors') && tagged('errors', bounded(fault)),
  );

/** A number that the component is given or holds. */
export function ownNumber(grammar: Grammar): Terms {
  const reading = grammar.maybe('reading') ?? false;
  return anyOf(value`this.props.n`, grammar.hasThis && value`this.state.n`, reading, reading);
}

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

/** A hook's last argument: none, or a list of up to two. */
export function dependencies(item: Terms): Terms {
  const listed = (least: number): Terms => all('rest', value`[${many('commas', item, least, 2)}]`);
  return anyOf(all('rest'), listed(0), listed(1));
}
