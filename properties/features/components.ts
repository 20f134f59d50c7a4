/** Components: how they are used, what they render, and the members that change their lifecycle. */

import type { Feature } from '../features.ts';
import { anyOf, mapped, oneOf, orElse, slot, spaced } from '../generate/choices.ts';
import { fresh, statement, value, view } from '../generate/code.ts';
import { applyEdits, edits, PLAIN_TAGS } from '../generate/edits.ts';
import { element, method, prop } from '../generate/elements.ts';
import type { Grammar, Items, Terms } from '../generate/grammar.ts';
import { ifComponents, ifOn, marked, onlyIf } from '../generate/guards.ts';
import { ANY_COMPONENT } from '../generate/link.ts';
import { many, perhaps, several, some } from '../generate/lists.ts';
import { inClass, inComponent, inScope } from '../generate/scopes.ts';
import { part, type Sort, type Term, withParts } from '../language/term.ts';
import type { Probe } from '../probe/probe.ts';
import { classOf, inEitherKind, render, SHOWS_N } from '../probe/write.ts';
import { children, hostProps, inAnyHook, ownChildren, props, varying } from './common.ts';
import { type Family, produce, setUp } from './family.ts';

export const features = {
  'empty-renders': { about: 'components that render null or false' },
  'pass-children': { about: 'props.children passed through' },
  'default-props': { about: 'defaultProps' },
  'function-components': { about: 'function components' },
  components: { about: 'class components', needs: ['Component'] },
  'pure-components': { about: 'PureComponent', parent: 'components', needs: ['PureComponent'] },
  'factory-components': {
    about: 'functions that return an instance',
    parent: 'components',
    usage: 'unusual',
  },
  'should-update': { about: 'shouldComponentUpdate', parent: 'components' },
  'falsy-verdicts': {
    about: 'a shouldComponentUpdate that returns undefined for false',
    parent: 'should-update',
    usage: 'unusual',
  },
  constructors: { about: 'constructors, with and without super(props)', parent: 'components' },
  'dom-reads': { about: 'the DOM as hooks see it', parent: 'components' },
} satisfies Family['features'];

export const SHOULD_UPDATE = 'shouldComponentUpdate(nextProps, nextState)';

/** With `preferred`, its component has a member of that feature, if any has. */
export function componentElement(
  ownProps: Terms | Items,
  content?: Terms,
  preferred: Feature = 'components',
): Terms {
  const aim = (drawn: Term, { random }: Grammar): Term => ({
    ...drawn,
    feature: preferred,
    picks: [random.forLater()],
  });
  return ifComponents(mapped(element(ANY_COMPONENT, ownProps, content), aim));
}

export const componentProps = props(several('props', 'componentProp', 2));

export const anyComponent = orElse(
  ifOn('pass-children', componentElement(componentProps, children(2))),
  componentElement(componentProps),
);

/** A parent, or siblings, or both, mostly of components that have a member of the feature. */
export function componentsWith(feature: Feature): Terms {
  const one = (content?: Terms): Terms => componentElement(componentProps, content, feature);
  const relatives = many('children', anyOf(one(), one(), slot('child')), 1, 3);
  return anyOf(one(), element('div', [], relatives), ifOn('pass-children', one(relatives)));
}

/** One view or an edit of it, so that a change of state or props is an update, not only a remount. */
export function alternatives(views = slot('element')): Terms {
  return mapped(view`${slot('condition')} ? ${edits} : ${views}`, (drawn) =>
    withParts(drawn, drawn.parts.with(1, applyEdits(part(drawn, 2), part(drawn, 1)))),
  );
}

export function either(first: Terms, second: Terms): Terms {
  const test = slot('condition');
  return anyOf(view`${test} ? ${first} : ${second}`, view`${test} ? ${second} : ${first}`);
}

const verdict = oneOf([
  'false',
  'true',
  'nextProps.n !== this.props.n',
  'nextState.n !== this.state.n',
]);

const construction = anyOf(statement`super(props, context);`, statement`super();`);

/** The component's number or, in a class, perhaps one of `state`. */
const held = (state: string[], sort?: Sort): Terms =>
  orElse(
    inClass(oneOf(['this.props.n', ...state], sort)),
    inComponent(oneOf(['this.props.n'], sort)),
  );

const passed = anyOf(varying(spaced('0 1 2 3 undefined null NaN')), held(['this.state.n']));
const reading = slot('reading');
const readings = view`${reading}`;
const showing = mapped(reading, (_, g) =>
  element('div', hostProps, [many('children', readings, 1, 3), children(2)])(g),
);
const nothing = marked('empty-renders', oneOf(['null', 'false'], 'view'));
const defaults = oneOf(['{ n: 1 }', '{ n: 2, m: 1 }', "{ children: 'z' }"]);
const seeing = inAnyHook(statement`log('sees', this, { text: container.textContent });`);
const onlyChild = view`this.props.children?.type ? this.props.children : <div />`;

function constructing(): Terms {
  const fields = some(
    'commas',
    value`argument: props.n`,
    value`props: this.props?.n`,
    ifOn('context', value`context`),
  );
  const note = statement`log('constructor', props.id, { ${fields} });`;
  // React drops an update that comes this early.
  const update = perhaps(ifOn('hook-updates', statement`this.setState({ n: 1 });`));
  return method('constructor(props, context)', [construction, note, update]);
}

export const productions: Family['productions'] = [
  produce('element', 'components', 16, anyComponent),
  setUp(
    'element',
    'function-components',
    16,
    onlyIf((g) => !g.isOn('components'), anyComponent),
  ),
  produce('componentProp', null, 4, prop('n', passed)),
  produce('condition', null, 2, inComponent(oneOf(['this.props.n % 2', 'this.props.n > 1']))),
  produce('condition', null, 5, inClass(oneOf(['this.state.n % 2', 'this.state.n > 0']))),

  // What a hook or a context gives serves wherever a prop would.
  produce('condition', null, 5, value`${reading} ${oneOf(['% 2', '> 0', '> 1'])}`),
  produce('componentProp', null, 4, prop('n', reading)),
  produce('child', null, 8, readings),
  produce('result', null, 8, showing),

  produce('child', null, 6, held(['this.state.n', 'this.state.n', 'this.state.m'], 'view')),
  produce('child', null, 3, either(slot('child'), slot('child'))),
  produce('child', 'pass-children', 6, ownChildren),

  produce('result', null, 3, slot('element')),
  produce('result', null, 4, element(PLAIN_TAGS, hostProps, [anyComponent, children(2)])),
  produce('result', null, 5, element(PLAIN_TAGS, hostProps, many('children', slot('child'), 1, 3))),
  produce('result', null, 5, alternatives()),
  produce('result', null, 2, either(slot('element'), slot('element'))),
  setUp('result', 'empty-renders', 3, either(slot('element'), nothing)),
  produce('result', 'pass-children', 1, onlyChild),

  produce('member', 'default-props', 2, fresh('static', 'defaultProps', defaults)),
  produce('member', 'should-update', 1, method(SHOULD_UPDATE, [], verdict)),
  produce('member', 'falsy-verdicts', 1, method(SHOULD_UPDATE, [], value`undefined`)),
  produce('member', 'dom-reads', 1, seeing),
  produce('member', 'constructors', 1, inScope('class', constructing())),
];

const A_THEN_B = [render('<A n="a" />'), render('<A n="b" />')];

const verdictProbe = (verdict: string): Probe => ({
  program: [classOf('A', SHOWS_N, `shouldComponentUpdate() { return ${verdict}; }`), ...A_THEN_B],
  ends: 'a',
});

export const probes: Family['probes'] = {
  'function-components': {
    program: ['const A = (props) => <div>{props.n}</div>;', ...A_THEN_B],
    ends: 'b',
  },
  'empty-renders': inEitherKind('null', [render('<div>a<A /></div>')], 'a'),
  'pass-children': inEitherKind('<div>{props.children}</div>', [render('<A>a</A>')], 'a'),
  // Classes first: React 19 has kept it for them alone.
  'default-props': inEitherKind(
    '<div>{props.n}</div>',
    ["A.defaultProps = { n: 'a' };", render('<A />')],
    'a',
  ).reverse(),
  components: { program: [classOf('A', SHOWS_N), ...A_THEN_B], ends: 'b' },
  'pure-components': {
    program: [
      'let renders = 0;',
      classOf('A', '<div>{++renders}</div>').replace('Component', 'PureComponent'),
      render('<A />'),
      render('<A />'),
    ],
    ends: '1',
  },
  'factory-components': {
    program: ['const A = () => ({ render: () => <div>a</div> });', render('<A />')],
    ends: 'a',
  },
  'should-update': verdictProbe('false'),
  'falsy-verdicts': verdictProbe('undefined'),
  constructors: {
    program: [
      classOf('A', '<div>{this.n}</div>', 'constructor(props) { super(props); this.n = props.n; }'),
      render('<A n="a" />'),
    ],
    ends: 'a',
  },
  'dom-reads': {
    program: [
      "let text = 'not called';",
      classOf('A', '<div />', "componentDidMount() { text = 'called'; }"),
      render('<A />'),
      render('<div>{text}</div>'),
    ],
    ends: 'called',
  },
};

export const logs: Family['logs'] = {
  constructor: { runs: 'a constructor' },
  render: { runs: 'render' },
  sees: { runs: 'a lifecycle method', reads: 'the DOM that a lifecycle method sees' },
};

export const helpers: Family['helpers'] = ['const at = {};'];
