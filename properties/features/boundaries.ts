/** The error boundaries of React 16, and throws for them to catch. */

import { anyOf, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { bounded, pending, statement, together, value, view } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { element, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifHas, tagged } from '../generate/guards.ts';
import { all, chance, lines, many, odds, perhaps, some } from '../generate/lists.ts';
import { inFunction, inScope } from '../generate/scopes.ts';
import type { Probe } from '../probe/probe.ts';
import { classOf, render } from '../probe/write.ts';
import {
  actions,
  batched,
  fault,
  HOOKS,
  inAnyHook,
  instance,
  mishaps,
  ownChildren,
  props,
  varying,
} from './common.ts';
import { anyComponent, componentElement, componentProps } from './components.ts';
import { type Family, produce, serve } from './family.ts';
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
  return method('componentDidCatch(error, info)', [note, recovery, chance('lines', 30, mishaps)]);
}

function derivedError(): Terms {
  const note = perhaps(statement`log('getDerivedStateFromError', { cause: error.cause });`);
  const result = oneOf(['{ failed: true }', '{ failed: true }', '{ failed: true, n: 2 }', 'null']);
  const body = lines(note, chance('lines', 30, mishaps));
  return tagged('derived-errors', method('static getDerivedStateFromError(error)', body, result));
}

const fallBack = statement`this.setState({ failed: true });`;

/** Its handlers, its fallback, and mostly a way for its children to stand under it. */
function boundary(): Terms {
  const derived = ifHas('derived-errors', lines(derivedError(), perhaps(didCatch(lines()))));
  const handlers = anyOf(didCatch(chance('lines', 80, fallBack)), derived, derived);
  const fallback = anyOf(view`<i />`, view`null`, slot('element'));
  const passing = statement`if (this.props.children) return ${element('div', [], [ownChildren])};`;
  const failing = statement`if (this.state.failed) return ${fallback};`;
  return lines(handlers, failing, ifHas('pass-children', passing));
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
  return tagged('errors', anyOf(whenever, bounded(fault), inHook, inHook, seldomEarly));
}

/** A boundary does not catch what it throws itself, so few components do both. */
function role(): Terms {
  const [throws, catches] = [throwing(), tagged('did-catch', boundary())];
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
  return anyOf(own, own, together(both), tagged('batches', batch));
}

const UNCAUGHT = "throw Object.assign(new Error('planned'), { isExpected: true });";

/** A component that throws at some point of the update that `fail` starts. */
function doomed(): Terms {
  const inHook = oneOf([HOOKS.willUpdate, HOOKS.didUpdate]);
  const keeping = 'fail = () => this.setState({ fails: true });';
  const stateful =
    'const [fails, setFails] = React.useState(false); fail = () => setFails(() => true);';
  const effect = oneOf(['React.useEffect', 'React.useLayoutEffect']);
  return anyOf(
    value`class extends React.Component { render() { ${keeping} if (this.state?.fails) ${UNCAUGHT} return <i />; } }`,
    value`class extends React.Component { ${inHook} { ${UNCAUGHT} } render() { ${keeping} return <i />; } }`,
    tagged('hook-updaters', value`() => { ${stateful} if (fails) ${UNCAUGHT} return <i />; }`),
    tagged(
      'effects',
      value`() => { ${stateful} ${effect}(() => { if (fails) ${UNCAUGHT} }); return <i />; }`,
    ),
  );
}

/** The root that fails is outside the document, since libraries leave it in different states. */
function failingElsewhere(): Terms {
  const mount = statement`ReactDOM.render(React.createElement(${doomed()}), document.createElement('div'));`;
  const failing = tagged('uncaught-errors', statement`try { fail?.(); } catch {}`);
  const amongOthers = lines(actions(0), failing, actions(0));
  return lines(
    tagged('uncaught-errors', mount),
    anyOf(failing, together(amongOthers), batched(amongOthers)),
    actions(),
  );
}

export const productions: Family['productions'] = [
  serve('trait', 'did-catch', 1, chance('lines', odds('did-catch', 90, 50), role())),
  serve('member', 'errors', 1, inFunction(ifHas('hooks', throwing()))),
  serve('subject', 'did-catch', 1, guarded(2)),
  produce('step', 'did-catch', 1, retry()),
  serve('step', 'uncaught-errors', 1, failingElsewhere()),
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
  'let fail;',
  // It tries again when it is given other children.
  `class Boundary extends React.Component {
    componentDidCatch() { this.setState({ failed: this.props.children }); }
    render() { return this.state?.failed === this.props.children ? <hr /> : this.props.children; }
  }`,
];
