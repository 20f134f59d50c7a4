/** `Suspense`, and components that wait for one of three tasks, which the steps settle. */

import type { Feature } from '../features.ts';
import { anyOf, oneOf, slot, weighted } from '../generate/choices.ts';
import { fresh, pending, shared, statement, value } from '../generate/code.ts';
import { clearings, valueChanges } from '../generate/edits.ts';
import { element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, markedIfOn, onlyIf } from '../generate/guards.ts';
import { all, chance, lines, many } from '../generate/lists.ts';
import { inClass } from '../generate/scopes.ts';
import type { Probe } from '../probe/probe.ts';
import { functionOf, once, render, step } from '../probe/write.ts';
import { children, keyOnly, varying } from './common.ts';
import { anyComponent, componentElement, componentProps } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { rerender } from './trees.ts';

export const features = {
  suspense: { about: 'Suspense', needs: ['Suspense'], isClientOnly: true },
  lazy: { about: 'lazy', parent: 'suspense', needs: ['lazy'], isVariant: true },
  'thrown-promises': { about: 'a render that throws a promise', parent: 'suspense' },
} satisfies Family['features'];

export const task = oneOf(['task1', 'task1', 'task1', 'task2', 'task2', 'task3']);

export function suspense(content: Terms, feature: Feature = 'suspense'): Terms {
  const fallback = anyOf(varying(["'wait'", '<i />', 'null']), slot('element'));
  const own = all('props', keyOnly, prop('fallback', fallback));
  return marked(feature, element('React.Suspense', own, content));
}

/** What is hidden while a fallback shows must get its own `display` back. */
function styled(): Terms {
  const style = prop('style', varying(["{ display: 'flex' }", "{ color: 'red' }"]));
  return element('p', [marked('styles', style)]);
}

/** Something that waits, among siblings that do not, and perhaps under a second boundary. */
function waiting(depth: number): Terms {
  const waitingBy = (feature: Feature): Terms =>
    ifOn(feature, componentElement(componentProps, children(1), feature));
  const waiter = anyOf(waitingBy('suspense'), waitingBy('thrown-promises'));
  const others = [anyComponent, slot('child'), ifSupported('styles', styled())];
  const child = anyOf(waiter, ...others, depth > 0 && waiting(depth - 1));
  // It is done before the waiter is, and must not render again when that does.
  const after = many('children', anyOf(child, anyComponent), 0, 2);
  return suspense(
    all('children', many('children', child, 0, 1), anyOf(waiter, waiter, child), after),
  );
}

const rejecting = markedIfOn('errors', statement`${pending('task')}.reject(new Error('planned'));`);

const settling = weighted([3, statement`${pending('task')}.resolve();`], [1, rejecting]);

/** With a condition, what has already been shown suspends on an update. */
function thrownPromise(): Terms {
  const wait = statement`waitFor(${task});`;
  const whenever = statement`if (${slot('condition')}) { ${wait} }`;
  // A class that waits before it has mounted is left half made, and React must finish it later.
  return anyOf(wait, inClass(wait), whenever, whenever, whenever);
}

/** A class suspends on its own update and gets more meanwhile. None may be lost once it is shown again. */
function updatesWhileWaiting(): Terms {
  const waiter = shared(pending('instance with thrown-promises'));
  const change = anyOf(
    oneOf(['{ n: 1 }', '{ n: 3 }', '{ m: 1 }']),
    marked('updaters', value`(state) => ({ n: (state?.n ?? 0) + 1 })`),
  );
  const updates = statement`${waiter}?.setState(${change});
    ${waiter}?.setState(${change});`;
  const resolve = marked(
    'suspense',
    statement`for (const task of [task1, task2, task3]) task.resolve();`,
  );
  return lines(marked('set-state', updates), resolve);
}

/** A style sheet of the page must not be able to show what is hidden. */
const readHiding = statement`log('priority of display', [...container.querySelectorAll('[style]')].map((node) => node.style?.getPropertyPriority('display')));`;
const wrapper = onlyIf(
  (g) => g.supports('lazy') && g.scope !== 'createClass',
  fresh('wrapper', 'lazy', task),
);
const loaded = chance('lines', (g) => (g.isOn('thrown-promises') ? 25 : 45), wrapper);

export const productions: Family['productions'] = [
  setUp('element', 'suspense', 1, suspense(children())),
  setUp('wrapper', 'suspense', 1, suspense(fixed())),
  setUp('subject', 'suspense', 1, waiting(1)),
  produce('trait', 'suspense', 1, loaded),
  produce('trait', 'thrown-promises', 1, chance('lines', 45, thrownPromise())),
  setUp('step', 'suspense', 1, rerender(anyOf(clearings, valueChanges))),
  produce('step', 'suspense', 2, settling),
  produce('step', null, 4, markedIfOn('suspense', readHiding)),
  setUp('step', 'thrown-promises', 1, ifOn('set-state', updatesWhileWaiting())),
  produce('action', null, 2, markedIfOn('suspense', settling)),
];

const suspending = (...definitions: string[]): Probe => ({
  using: ['function-components'],
  program: [
    'let resolve;',
    'const promise = new Promise((done) => (resolve = done));',
    ...definitions,
    render('<React.Suspense fallback={<div>a</div>}><A /></React.Suspense>'),
    step('resolve()'),
  ],
  ends: 'b',
});

export const probes: Family['probes'] = {
  suspense: once('<React.Suspense fallback={null}><div>a</div></React.Suspense>', 'a'),
  lazy: suspending(
    'const A = React.lazy(() => promise.then(() => ({ default: () => <div>b</div> })));',
  ),
  'thrown-promises': suspending(
    'let isDone = false;',
    'promise.then(() => (isDone = true));',
    functionOf('A', '<div>b</div>', 'if (!isDone) throw promise;'),
  ),
};

export const logs: Family['logs'] = {
  'priority of display': { reads: 'the priority of the style that hides suspended content' },
};

export const helpers: Family['helpers'] = [
  `const createTask = (task = {}) => {
    task.promise = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
    task.promise.then(() => (task.isDone = true), (error) => (task.error = error));
    return task;
  };`,
  'const task1 = createTask();',
  'const task2 = createTask();',
  'const task3 = createTask();',
  'const loader = (type, task) => () => task.promise.then(() => ({ default: type }));',
  'const waitFor = (task) => { if (!task.isDone) throw task.error ?? task.promise; };',
];
