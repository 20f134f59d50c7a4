/** Pieces that several productions share. */

import { anyOf, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { bounded, pending, statement, tag, value, view } from '../generate/code.ts';
import { editable, method, prop } from '../generate/elements.ts';
import type { Items, Terms } from '../generate/grammar.ts';
import { ifOn, insteadOf, marked, markedIfOn, onlyIf } from '../generate/guards.ts';
import { all, chance, many, odds, perhaps, several } from '../generate/lists.ts';
import { inClass, inComponent } from '../generate/scopes.ts';

export const HOOKS = {
  willMount: 'componentWillMount()',
  didMount: 'componentDidMount()',
  willReceiveProps: 'componentWillReceiveProps()',
  willUpdate: 'componentWillUpdate()',
  didUpdate: 'componentDidUpdate()',
  willUnmount: 'componentWillUnmount()',
};

export const KEYS = ["'a'", "'b'", "'c'", "'d'", "'e'", "'f'"];
export const anyKey = prop('key', editable(oneOf(KEYS.slice(0, 4))));

export const inAnyHook = (body: Terms): Terms => method(Object.values(HOOKS), body);
export const inDidHook = (body: Terms): Terms => method([HOOKS.didMount, HOOKS.didUpdate], body);

/** In a hook or, less often, in `render`, which is where a member that is a statement goes. */
export const inHookOrRender = (body: Terms): Terms =>
  inClass(weighted([3, inAnyHook(body)], [1, body]));

/** `this`, or any instance by its place: an ancestor, a sibling, a descendant, or an unmounted one. */
export const instance = anyOf(pending('instance'), inClass(value`this`));

export const actions = (least = 1): Terms => many('lines', slot('action'), least, 2);

/** Now and then some actions, behind a bound. */
export const sideEffects = perhaps(
  onlyIf((g) => g.isOn('set-state') || g.isOn('hooks'), bounded(actions())),
);

/** A key, now and then, for an element that can take no ref. */
export const keyOnly = chance('props', 30, markedIfOn('keys', anyKey));

export const planned = statement`throw new Error('planned');`;

/** With `isExpected`, the run goes on even if nothing catches the error. */
const errorClass = orElse(
  ifOn('uncaught-errors', insteadOf('new Error', 'uncaught-errors', value`expectedError`)),
  value`new Error`,
);

/** A throw that a boundary's log can tell from the others. */
export const fault = marked(
  'errors',
  statement`throw ${errorClass}('planned', { cause: ${tag('t')} });`,
);

/** Now and then a throw, in a scenario that has errors. */
export const rareThrows = chance(
  'lines',
  odds('errors', 30, 10),
  markedIfOn('errors', bounded(fault)),
);

/** A number that the component is given or holds. */
export const ownNumber = anyOf(
  value`this.props.n`,
  inClass(value`this.state.n`),
  slot('reading'),
  slot('reading'),
);

/** A value that differs from one render to the next: by an edit, or inside a component by a condition. */
export function varying(values: Terms | readonly string[]): Terms {
  const terms = typeof values === 'function' ? values : oneOf(values);
  return anyOf(editable(terms), value`${slot('condition')} ? ${terms} : ${terms}`);
}

export const children = (most = 3): Terms => many('children', slot('child'), 0, most);

/** The given props, and now and then a key or a ref. */
export const props = (...own: Items): Terms =>
  all('props', several('props', 'identityProp', 2), ...own);

export const hostProps = props(several('props', 'hostProp', 3));

/** A hook's last argument: none, or a list of up to two. */
export function dependencies(item: Terms): Terms {
  const listed = (least: number): Terms => all('rest', value`[${many('commas', item, least, 2)}]`);
  return anyOf(all('rest'), listed(0), listed(1));
}

export const ownChildren = inComponent(markedIfOn('pass-children', view`this.props.children`));

/** Not in a component that a server may render: React 15 then never calls the function. */
export const batched = (body: Terms): Terms =>
  onlyIf(
    (g) => g.scope === 'step' || !g.isOn('server'),
    markedIfOn('batches', statement`ReactDOM.unstable_batchedUpdates(() => ${body});`),
  );

/** Caught, so that one scenario can try much that React rejects. */
export const attempted = (body: Terms): Terms =>
  statement`try { ${body} } catch { log('rejected'); }`;
