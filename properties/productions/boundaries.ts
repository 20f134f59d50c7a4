/** The error boundaries of React 16, and throws for them to catch. */
import {
  all,
  anyOf,
  bounded,
  chance,
  element,
  many,
  method,
  oneOf,
  pending,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  together,
  value,
  view,
} from '../generate/arbitraries.ts';
import { valueChanges } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { fault, inAnyHook, instance, mishaps, props, varying } from './common.ts';
import { anyComponent, componentElement, componentProps } from './components.ts';
import { renderRoot } from './trees.ts';

function didCatch(grammar: Grammar, recovery: Terms): Terms {
  const fields = some('commas', value`cause: error.cause`, value`text: container.textContent`);
  const stack = chance('commas', 20, value`hasStack: !!info.componentStack`);
  const note = statement`log('caught', this, { ${all('commas', fields, stack)} });`;
  return method(
    'componentDidCatch(error, info)',
    all('lines', note, recovery, chance('lines', 30, mishaps(grammar))),
  );
}

function derivedError(grammar: Grammar): Terms {
  const note = some('lines', statement`log('getDerivedStateFromError', { cause: error.cause });`);
  const result = oneOf(['{ failed: true }', '{ failed: true }', '{ failed: true, n: 2 }', 'null']);
  const body = all('lines', note, chance('lines', 30, mishaps(grammar)));
  return tagged('derived-errors', method('static getDerivedStateFromError(error)', body, result));
}

const fallBack = statement`this.setState({ failed: true });`;

/** Its handlers, its fallback, and mostly a way for its children to stand under it. */
function boundary(grammar: Grammar): Terms {
  const derived =
    grammar.has('derived-errors') &&
    all('lines', derivedError(grammar), some('lines', didCatch(grammar, all('lines'))));
  const handlers = anyOf(didCatch(grammar, chance('lines', 80, fallBack)), derived, derived);
  const fallback = anyOf(view`<i />`, view`null`, grammar.of('element'));
  const own = tagged('pass-children', view`this.props.children`);
  const passing =
    grammar.has('pass-children') &&
    statement`if (this.props.children) return ${element('div', all('props'), all('children', own))};`;
  return all('lines', handlers, statement`if (this.state.failed) return ${fallback};`, passing);
}

/**
 * Only a render throws whenever a condition holds. A later phase of a fallback that did so would be
 * caught and run again without end.
 */
function throwing(grammar: Grammar): Terms {
  const whenever = statement`if (${grammar.maybe('condition') as Terms}) { ${fault} }`;
  const early = all('lines', statement`super(props, context);`, bounded(fault));
  const choices = anyOf(
    whenever,
    bounded(fault),
    grammar.hasThis && inAnyHook(bounded(fault)),
    grammar.hasThis && inAnyHook(bounded(fault)),
    grammar.scope === 'class' && chance('lines', 50, method('constructor(props, context)', early)),
  );
  return tagged('errors', choices);
}

/** A boundary does not catch what it throws itself, so few components do both. */
function role(grammar: Grammar): Terms {
  const throws = throwing(grammar);
  if (grammar.scope !== 'class') return throws;
  const catches = tagged('did-catch', boundary(grammar));
  return anyOf(catches, catches, catches, catches, throws, throws, all('lines', catches, throws));
}

/** Boundaries within boundaries, with components for siblings. */
function guarded(grammar: Grammar, depth: number): Terms {
  const numbered = componentElement(
    props(grammar, prop('n', varying(grammar, ['0', '1', '2', '3']))),
    undefined,
    'errors',
  );
  const below = anyOf(
    numbered,
    numbered,
    anyComponent(grammar),
    depth > 0 && guarded(grammar, depth - 1),
  );
  const content = many('children', anyOf(below, below, below, grammar.of('child')), 1, 3);
  return componentElement(componentProps(grammar), content, 'did-catch');
}

/** A boundary has an update of its own waiting when it catches, as when it tries again and fails again. */
function retry(grammar: Grammar): Terms {
  const boundary = anyOf(
    pending('instance with did-catch'),
    pending('instance with did-catch'),
    instance(grammar),
  );
  const own = statement`${boundary}?.setState(${oneOf(['{ failed: false }', '{ failed: false }', '{ m: 1 }'])});`;
  const provoke = anyOf(
    renderRoot(all('lines', valueChanges)),
    statement`${pending('instance with errors')}?.setState({ n: 1 });`,
  );
  const both = all('lines', own, provoke);
  const batch =
    grammar.supports('batches') &&
    tagged('batches', statement`ReactDOM.unstable_batchedUpdates(() => ${both});`);
  return anyOf(own, own, together(both), batch);
}

export const BOUNDARIES: Production[] = [
  serve('trait', 'did-catch', 1, (g) => chance('lines', g.isAbout('did-catch') ? 90 : 50, role(g))),
  serve('member', 'errors', 1, (g) => g.isFunction && g.has('hooks') && throwing(g)),
  serve('subject', 'did-catch', 1, (g) => guarded(g, 2)),
  produce('step', 'did-catch', 1, retry),
];
