/** `Suspense`, and components that wait for one of three tasks, which the steps settle. */
import {
  all,
  anyOf,
  chance,
  element,
  fresh,
  many,
  oneOf,
  pending,
  prop,
  shared,
  statement,
  type Terms,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { clearings, valueChanges } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { children, keyOnly, varying } from './common.ts';
import { anyComponent, componentElement, componentProps } from './components.ts';
import { renderRoot } from './trees.ts';

const task = oneOf(['task1', 'task1', 'task1', 'task2', 'task2', 'task3']);

function suspense(grammar: Grammar, content: Terms): Terms {
  const fallback = anyOf(varying(grammar, ["'wait'", '<i />', 'null']), grammar.of('element'));
  const own = all('props', keyOnly(grammar), prop('fallback', fallback));
  return tagged('suspense', element('React.Suspense', own, content));
}

/** What is hidden while a fallback shows must get its own `display` back. */
function styled(grammar: Grammar): Terms {
  const style = prop('style', varying(grammar, ["{ display: 'flex' }", "{ color: 'red' }"]));
  return element('p', all('props', tagged('styles', style)));
}

/** Something that waits, among siblings that do not, and perhaps under a second boundary. */
function waiting(grammar: Grammar, depth: number): Terms {
  const waiters = (['suspense', 'thrown-promises'] as const)
    .filter((feature) => grammar.has(feature))
    .map((feature) => componentElement(componentProps(grammar), children(grammar, 1), feature));
  const waiter = anyOf(...waiters);
  const child = anyOf(
    waiter,
    anyComponent(grammar),
    grammar.of('child'),
    grammar.supports('styles') && styled(grammar),
    depth > 0 && waiting(grammar, depth - 1),
  );
  return suspense(
    grammar,
    all(
      'children',
      many('children', child, 0, 1),
      anyOf(waiter, waiter, child),
      // It is done before the waiter is, and must not render again when that does.
      many('children', anyOf(child, anyComponent(grammar)), 0, 2),
    ),
  );
}

function settling(grammar: Grammar): Terms {
  const resolve = statement`${pending('task')}.resolve();`;
  const reject =
    grammar.has('errors') &&
    tagged('errors', statement`${pending('task')}.reject(new Error('planned'));`);
  return anyOf(resolve, resolve, resolve, reject);
}

/** With a condition, what has already been shown suspends on an update. */
function thrownPromise(grammar: Grammar): Terms {
  const wait = statement`waitFor(${task});`;
  const whenever = statement`if (${grammar.maybe('condition') as Terms}) { ${wait} }`;
  // A class that waits before it has mounted is left half made, and React must finish it later.
  return anyOf(wait, grammar.hasThis && wait, whenever, whenever, whenever);
}

/** A class suspends on its own update and gets more meanwhile. None may be lost once it is shown again. */
function updatesWhileWaiting(grammar: Grammar): Terms {
  const waiter = shared(pending('instance with thrown-promises'));
  const change = anyOf(
    oneOf(['{ n: 1 }', '{ n: 3 }', '{ m: 1 }']),
    grammar.supports('updaters') &&
      tagged('updaters', value`(state) => ({ n: (state?.n ?? 0) + 1 })`),
  );
  const updates = statement`${waiter}?.setState(${change});
    ${waiter}?.setState(${change});`;
  const resolve = tagged(
    'suspense',
    statement`for (const task of [task1, task2, task3]) task.resolve();`,
  );
  return all('lines', tagged('set-state', updates), resolve);
}

/** A style sheet of the page must not be able to show what is hidden. */
const readHiding = statement`log('priority of display', [...container.querySelectorAll('[style]')].map((node) => node.style?.getPropertyPriority('display')));`;

export const SUSPENSE: Production[] = [
  serve('element', 'suspense', 1, (g) => suspense(g, children(g))),
  serve('subject', 'suspense', 1, (g) => waiting(g, 1)),
  produce(
    'trait',
    'suspense',
    1,
    (g) =>
      g.scope !== 'createClass' &&
      g.supports('lazy') &&
      chance('lines', g.has('thrown-promises') ? 25 : 45, fresh('wrapper', 'lazy', task)),
  ),
  produce('trait', 'thrown-promises', 1, (g) => chance('lines', 45, thrownPromise(g))),
  serve('step', 'suspense', 1, () => renderRoot(all('lines', anyOf(clearings, valueChanges)))),
  produce('step', 'suspense', 2, settling),
  produce('step', null, 4, (g) => g.has('suspense') && tagged('suspense', readHiding)),
  serve('step', 'thrown-promises', 1, (g) => g.has('set-state') && updatesWhileWaiting(g)),
  produce('action', null, 2, (g) => g.has('suspense') && tagged('suspense', settling(g))),
];
