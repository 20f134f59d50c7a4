/** The error boundaries of React 16, and throws for them to catch. */

import { anyOf, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { bounded, pending, statement, together, value, view } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { element, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked } from '../generate/guards.ts';
import { all, chance, lines, many, odds, perhaps, some } from '../generate/lists.ts';
import { inFunction, inScope } from '../generate/scopes.ts';
import type { Probe } from '../probe/probe.ts';
import { classOf, render } from '../probe/write.ts';
import { fault, inAnyHook, instance, ownChildren, props, rareThrows, varying } from './common.ts';
import { anyComponent, componentElement, componentProps } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { rerender } from './trees.ts';

export const features = {
  'did-catch': { about: 'componentDidCatch', parent: 'errors', uses: 'components' },
  'derived-errors': { about: 'getDerivedStateFromError', parent: 'did-catch' },
  'uncaught-errors': {
    about: 'an error that nothing catches, in another root',
    parent: 'did-catch',
    uses: 'set-state',
  },
} satisfies Family['features'];

function didCatch(recovery: Terms): Terms {
  const fields = some('commas', value`cause: error.cause`, value`text: container.textContent`);
  const stack = chance('commas', 20, value`hasStack: !!info.componentStack`);
  const note = statement`log('caught', this, { ${all('commas', fields, stack)} });`;
  return method('componentDidCatch(error, info)', [
    note,
    recovery,
    chance('lines', 30, rareThrows),
  ]);
}

function derivedError(): Terms {
  const note = perhaps(statement`log('getDerivedStateFromError', { cause: error.cause });`);
  const result = oneOf(['{ failed: true }', '{ failed: true }', '{ failed: true, n: 2 }', 'null']);
  const body = lines(note, chance('lines', 30, rareThrows));
  return marked('derived-errors', method('static getDerivedStateFromError(error)', body, result));
}

const fallBack = statement`this.setState({ failed: true });`;

/** Its handlers, its fallback, and mostly a way for its children to stand under it. */
function boundary(): Terms {
  const derived = ifOn('derived-errors', lines(derivedError(), perhaps(didCatch(lines()))));
  const handlers = anyOf(didCatch(chance('lines', 80, fallBack)), derived, derived);
  const fallback = anyOf(view`<i />`, view`null`, slot('element'));
  const passing = statement`if (this.props.children) return ${element('div', [], [ownChildren])};`;
  const failing = statement`if (this.state.failed) return ${fallback};`;
  return lines(handlers, failing, ifOn('pass-children', passing));
}

/**
 * Only a render throws whenever a condition holds. A later phase of a fallback that did so would be
 * caught and run again without end.
 */
function throwing(): Terms {
  const whenever = statement`if (${slot('condition')}) { ${fault} }`;
  const inHook = inAnyHook(bounded(fault));
  const early = method('constructor(props, context)', [
    statement`super(props, context);`,
    bounded(fault),
  ]);
  const seldomEarly = inScope('class', chance('lines', 50, early));
  return marked('errors', anyOf(whenever, bounded(fault), inHook, inHook, seldomEarly));
}

/** A boundary does not catch what it throws itself, so few components do both. */
function role(): Terms {
  const [throws, catches] = [throwing(), marked('did-catch', boundary())];
  const any = weighted([4, catches], [2, throws], [1, lines(catches, throws)]);
  return orElse(inScope('class', any), throws);
}

/** Boundaries within boundaries, with components for siblings. */
function guarded(depth: number): Terms {
  const number = prop('n', varying(['0', '1', '2', '3']));
  const numbered = componentElement(props(number), undefined, 'errors');
  const below = anyOf(numbered, numbered, anyComponent, depth > 0 && guarded(depth - 1));
  const content = many('children', anyOf(below, below, below, slot('child')), 1, 3);
  return componentElement(componentProps, content, 'did-catch');
}

/** A boundary has an update of its own waiting when it catches, as when it tries again and fails again. */
function retry(): Terms {
  const boundary = weighted([2, pending('instance with did-catch')], [1, instance]);
  const own = statement`${boundary}?.setState(${oneOf(['{ failed: false }', '{ failed: false }', '{ m: 1 }'])});`;
  const inThrower = statement`${pending('instance with errors')}?.setState({ n: 1 });`;
  const both = lines(own, anyOf(rerender(valueChanges), inThrower));
  const batch = statement`ReactDOM.unstable_batchedUpdates(() => ${both});`;
  return anyOf(own, own, together(both), marked('batches', batch));
}

/** This root has no boundary. It is outside the document, since libraries leave it in different states. */
const unguarded = statement`ReactDOM.render(${componentElement(componentProps, undefined, 'errors')}, document.createElement('div'));`;

export const productions: Family['productions'] = [
  setUp('trait', 'did-catch', 1, chance('lines', odds('did-catch', 90, 50), role())),
  setUp('member', 'errors', 1, inFunction(ifOn('hooks', throwing()))),
  setUp('subject', 'did-catch', 1, guarded(2)),
  produce('step', 'did-catch', 1, retry()),
  produce('step', 'uncaught-errors', 1, lines(unguarded, many('lines', slot('action'), 2, 4))),
];

const boundaryProbe = (handler: string): Probe => ({
  using: ['function-components', 'set-state'],
  program: [
    classOf('A', "<div>{this.state.failed ? 'a' : <Broken />}</div>", 'state = {};', handler),
    render('<A />'),
  ],
  ends: 'a',
});

export const probes: Family['probes'] = {
  'did-catch': boundaryProbe('componentDidCatch() { this.setState({ failed: true }); }'),
  'derived-errors': boundaryProbe('static getDerivedStateFromError() { return { failed: true }; }'),
};

export const logs: Family['logs'] = {
  getDerivedStateFromError: { runs: 'getDerivedStateFromError' },
};

export const helpers: Family['helpers'] = [
  'const expectedError = (...given) => Object.assign(new Error(...given), { isExpected: true });',
  // It tries again when it is given other children.
  `class Boundary extends React.Component {
    componentDidCatch() { this.setState({ failed: this.props.children }); }
    render() { return this.state?.failed === this.props.children ? <hr /> : this.props.children; }
  }`,
];
