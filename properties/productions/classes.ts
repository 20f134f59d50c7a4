/** What only `createClass` has. */
import {
  all,
  anyOf,
  fresh,
  many,
  method,
  oneOf,
  shared,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { mergeMembers } from '../generate/components.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { withParts } from '../language/term.ts';
import { inAnyHook, instance } from './common.ts';
import { typesOf } from './context.ts';
import { callback } from './updates.ts';

const isClassic = (grammar: Grammar): boolean => grammar.scope === 'createClass';

/** Its keys are tags, unique in the scenario, so that merging them never clashes. */
function mixin(grammar: Grammar, depth: number): Terms {
  const note = statement`log('mixin', ${tag('m')}, { ${some('commas', value`state: this.state`, value`props: Object.keys(this.props).sort()`, value`first: arguments[0]?.n`)} });`;
  const hooks = many('commas', inAnyHook(note), 1, 3).map((drawn) =>
    withParts(drawn, mergeMembers(drawn.parts)),
  );
  const result = anyOf(value`({ ${tag('m')}: 1 })`, value`({ ${tag('m')}: 1 })`, value`null`);
  const provided = shared(tag('m'));
  const extras = some(
    'commas',
    value`getInitialState: () => ${result}`,
    value`getDefaultProps: () => ${result}`,
    grammar.has('context') && tagged('context', value`contextTypes: ${typesOf(['y'])}`),
    grammar.has('context') &&
      tagged(
        'context',
        value`childContextTypes: { ${provided}: () => null }, getChildContext: () => ({ ${provided}: 1 })`,
      ),
    depth > 0 && value`mixins: [${mixin(grammar, depth - 1)}]`,
  );
  return value`{ ${all('commas', hooks, extras)} }`;
}

const ownStatics = fresh(
  'static',
  'statics',
  oneOf(['{ answer: 1 }', '{ answer() { return typeof this; } }']),
);
const readStatic = statement`log('static', this, { onClass: this.constructor.answer?.call?.(1) ?? this.constructor.answer, onInstance: this.answer });`;

const boundMethod = all(
  'lines',
  method('getThis()', all('lines'), value`this`),
  inAnyHook(
    statement`log('unbound call', this, { this: this.getThis.call(undefined), own: Object.hasOwn(this, 'render') });`,
  ),
  some('lines', fresh('static', 'autobind', oneOf(['true', 'false']))),
);

const wholeState = oneOf(['{ n: 1 }', '{ n: 2 }', '{ n: 0, m: 2 }']);

export const CLASSES: Production[] = [
  produce(
    'member',
    'mixins',
    3,
    (g) => isClassic(g) && fresh('static', 'mixins', value`[${many('commas', mixin(g, 1), 1, 2)}]`),
  ),
  produce(
    'member',
    'create-mixin',
    1,
    (g) => isClassic(g) && fresh('static', 'mixins', value`[React.createMixin(${mixin(g, 0)})]`),
  ),
  produce(
    'member',
    'classes',
    2,
    (g) =>
      isClassic(g) &&
      inAnyHook(statement`log('hook', this, { state: this.state, props: this.props.n });`),
  ),
  produce(
    'member',
    'statics',
    1,
    (g) => isClassic(g) && all('lines', ownStatics, inAnyHook(readStatic)),
  ),
  produce('member', 'autobinding', 1, (g) => isClassic(g) && boundMethod),

  produce(
    'member',
    'is-mounted',
    2,
    (g) => isClassic(g) && inAnyHook(statement`log('isMounted', this, this.isMounted());`),
  ),
  produce(
    'step',
    'is-mounted',
    1,
    (g) => statement`log('isMounted', ${instance(g)}?.isMounted?.());`,
  ),

  serve(
    'step',
    'replace-state',
    1,
    (g) =>
      g.has('batches') &&
      tagged(
        'batches',
        statement`ReactDOM.unstable_batchedUpdates(() => ${many('lines', g.of('action'), 2, 4)});`,
      ),
  ),
  // Unlike `setState`, it makes no copy.
  produce('step', 'replace-state', 1, (g) => {
    const target = shared(instance(g));
    return statement`for (const next of [${wholeState}]) { ${target}?.replaceState?.(next); log('same state', ${target}?.state === next); }`;
  }),
  produce('action', 'replace-state', 1, (g) => {
    const rest = some('commas', g.has('callbacks') && tagged('callbacks', callback(g)));
    return statement`${instance(g)}?.replaceState?.(${all('commas', wholeState, rest)});`;
  }),
];
