/** What only `createClass` has. */

import type { Feature } from '../features.ts';
import { anyOf, oneOf, slot } from '../generate/choices.ts';
import { fresh, shared, statement, tag, value } from '../generate/code.ts';
import { merged } from '../generate/components.ts';
import { method } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { markedIfOn } from '../generate/guards.ts';
import { all, lines, many, perhaps, some } from '../generate/lists.ts';
import { inScope } from '../generate/scopes.ts';
import type { Probe } from '../probe/probe.ts';
import { indent, once, render } from '../probe/write.ts';
import { batched, inAnyHook, instance } from './common.ts';
import { typesOf } from './context.ts';
import { type Family, produce, setUp } from './family.ts';
import { callback } from './updates.ts';

export const features = {
  classes: { about: 'createClass', parent: 'components', needs: ['createClass'] },
  mixins: { about: 'mixins and their merge rules', parent: 'classes' },
  statics: { about: 'statics', parent: 'classes' },
  autobinding: { about: 'methods bound to their instance', parent: 'classes' },
  'replace-state': { about: 'replaceState', parent: 'classes' },
  'is-mounted': { about: 'isMounted', parent: 'classes' },
  'create-mixin': { about: 'createMixin', uses: 'mixins', needs: ['createMixin'] },
} satisfies Family['features'];

/** Its keys are tags, unique in the scenario, so that merging them never clashes. */
function mixin(depth: number): Terms {
  const note = statement`log('mixin', ${tag('m')}, { ${some('commas', value`state: this.state`, value`props: Object.keys(this.props).sort()`, value`first: arguments[0]?.n`)} });`;
  const result = anyOf(value`({ ${tag('m')}: 1 })`, value`({ ${tag('m')}: 1 })`, value`null`);
  const key = shared(tag('m'));
  const provides = value`childContextTypes: { ${key}: () => null }, getChildContext: () => ({ ${key}: 1 })`;
  const extras = some(
    'commas',
    value`getInitialState: () => ${result}`,
    value`getDefaultProps: () => ${result}`,
    markedIfOn('context', value`contextTypes: ${typesOf(['y'])}`),
    markedIfOn('context', provides),
    depth > 0 && value`mixins: [${mixin(depth - 1)}]`,
  );
  return value`{ ${all('commas', merged(many('commas', inAnyHook(note), 1, 3)), extras)} }`;
}

const ownStatics = oneOf(['{ answer: 1 }', '{ answer() { return typeof this; } }']);
const readStatic = statement`log('static', this, { onClass: this.constructor.answer?.call?.(1) ?? this.constructor.answer, onInstance: this.answer });`;

const callUnbound = statement`log('unbound call', this, { this: this.getThis.call(undefined), own: Object.hasOwn(this, 'render') });`;

const boundMethod = lines(
  method('getThis()', [], value`this`),
  inAnyHook(callUnbound),
  perhaps(fresh('static', 'autobind', oneOf(['true', 'false']))),
);

const wholeState = oneOf(['{ n: 1 }', '{ n: 2 }', '{ n: 0, m: 2 }']);
const target = shared(instance);

/** Unlike `setState`, it makes no copy. */
const askSameState = statement`for (const next of [${wholeState}]) { ${target}?.replaceState?.(next); log('same state', ${target}?.state === next); }`;
const replacing = statement`${instance}?.replaceState?.(${all('commas', wholeState, some('commas', markedIfOn('callbacks', callback())))});`;
const readState = statement`log('hook', this, { state: this.state, props: this.props.n });`;

const member = (feature: Feature, weight: number, terms: Terms): Production =>
  produce('member', feature, weight, inScope('createClass', terms));
const mixins = (items: Terms): Terms => fresh('static', 'mixins', value`[${items}]`);

export const productions: Family['productions'] = [
  member('mixins', 3, mixins(many('commas', mixin(1), 1, 2))),
  member('create-mixin', 1, fresh('static', 'mixins', value`[React.createMixin(${mixin(0)})]`)),
  member('classes', 2, inAnyHook(readState)),
  member('statics', 1, lines(fresh('static', 'statics', ownStatics), inAnyHook(readStatic))),
  member('autobinding', 1, boundMethod),
  member('is-mounted', 2, inAnyHook(statement`log('isMounted', this, this.isMounted());`)),
  produce('step', 'is-mounted', 1, statement`log('isMounted', ${instance}?.isMounted?.());`),
  setUp('step', 'replace-state', 1, batched(many('lines', slot('action'), 2, 4))),
  produce('step', 'replace-state', 1, askSameState),
  produce('action', 'replace-state', 1, replacing),
];

function classic(view: string, members: string[], ends: string): Probe {
  const spec = indent([...members, `render() { return <div>{${view}}</div>; }`].join(',\n'));
  return { program: [`const A = React.createClass({\n${spec},\n});`, render('<A />')], ends };
}

export const probes: Family['probes'] = {
  classes: classic("'a'", [], 'a'),
  mixins: classic('this.n?.()', ["mixins: [{ n: () => 'a' }]"], 'a'),
  statics: classic('A.n', ["statics: { n: 'a' }"], 'a'),
  autobinding: classic(
    'String(this.self.call(null) === this)',
    ['self() { return this; }'],
    'true',
  ),
  'replace-state': classic(
    'this.state?.n',
    ["componentDidMount() { this.replaceState({ n: 'a' }); }"],
    'a',
  ),
  'is-mounted': classic('typeof this.isMounted', [], 'function'),
  'create-mixin': once("<div>{React.createMixin({ n: 'a' }).n}</div>", 'a'),
};

export const logs: Family['logs'] = {
  hook: { runs: 'a lifecycle method of createClass' },
  mixin: { runs: "a mixin's lifecycle method" },
  isMounted: { reads: 'the result of isMounted' },
  'same state': { reads: 'the state that replaceState sets' },
  static: { reads: 'a static of createClass' },
  'unbound call': { reads: 'the `this` of an unbound method' },
};
