/** Refs that are objects, that a hook keeps, and that a function passes on or fills itself. */

import { anyOf, oneOf, orElse } from '../generate/choices.ts';
import { fresh, label, statement, tag, value } from '../generate/code.ts';
import { prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, perhaps } from '../generate/lists.ts';
import { hook, hookResult, local } from '../generate/locals.ts';
import { asIn, inFunction } from '../generate/scopes.ts';
import { FORWARDED_REF } from '../language/locals.ts';
import { render, step, twice } from '../probe/write.ts';
import { children, dependencies, inAnyHook, ownNumber, rareThrows, varying } from './common.ts';
import { componentElement, componentProps } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { ref } from './refs.ts';

export const features = {
  'ref-hooks': { about: 'useRef', parent: 'hooks', needs: ['useRef'] },
  'ref-objects': { about: 'createRef', parent: 'refs', needs: ['createRef'] },
  'forward-ref': {
    about: 'forwardRef',
    parent: 'refs',
    uses: 'function-components',
    needs: ['forwardRef'],
  },
  'imperative-handles': {
    about: 'useImperativeHandle',
    parent: 'forward-ref',
    needs: ['useImperativeHandle'],
  },
  'ref-cleanups': { about: 'a ref callback that returns its cleanup', parent: 'refs' },
  'ref-props': {
    about: 'ref as a prop of a function',
    parent: 'refs',
    uses: 'function-components',
  },
} satisfies Family['features'];

const nodeRef = hookResult('ref-hooks', 'nodeRef', value`React.useRef(${value`null`})`);
const tally = hookResult(
  'ref-hooks',
  'tally',
  value`React.useRef(${oneOf(['0', 'this.props.n ?? 0'])})`,
);
const forwardedRef = inFunction(
  local(FORWARDED_REF, marked('forward-ref', fresh('wrapper', 'forwardRef'))),
);

const refProp = inFunction(markedIfOn('ref-props', value`this.props.ref`));

/** A field for a log, if the scenario has refs that are objects. */
export const refReadings = anyOf(
  markedIfOn('ref-objects', value`object: refObject.current`),
  ifOn('ref-hooks', value`node: ${nodeRef}.current`),
  ifOn('ref-hooks', value`tally: ${tally}.current++`),
);

function imperativeHandle(): Terms {
  const target = anyOf(forwardedRef, forwardedRef, refProp, varying(asIn('step', anyRef)));
  const body = lines(perhaps(statement`log('handle', ${label('i')}, {});`), rareThrows);
  const create = value`() => { ${body} return { n: ${ownNumber} }; }`;
  return hook(
    [],
    value`React.useImperativeHandle(${target}, ${create}${dependencies(ownNumber)});`,
  );
}

/** One that returns no cleanup this time is called with null, and must not be left with the last. */
function refWithCleanup(): Terms {
  const cleanup = statement`return () => { ${lines(statement`log('ref cleanup', ${tag('c')}, {});`, rareThrows)} };`;
  const sometimes = statement`if (++${fresh('counter', 'calls')} % 2) { ${cleanup} }`;
  const body = lines(
    statement`log('ref', ${tag('r')}, value);`,
    anyOf(cleanup, cleanup, sometimes),
  );
  return markedIfOn('ref-cleanups', anyOf(value`cleaningRef`, value`(value) => { ${body} }`));
}

const anyRef = anyOf(ref(), markedIfOn('ref-objects', value`refObject`), refWithCleanup());

const givenRef = marked('refs', prop('ref', varying(anyRef)));

/** A component that forwards its ref, and is given one. */
const forwarder = componentElement([givenRef, componentProps], children(0), 'forward-ref');

const taker = componentElement([givenRef, componentProps], children(0), 'ref-props');
const readRefProp = statement`log('ref prop', this.props.id, { type: typeof ${refProp} });`;

const readObject = statement`log('ref object', { current: refObject.current });`;
const readRefs = statement`log('useRef', this.props.id, { ${refReadings} });`;
const readForwarded = statement`log('forwarded', this.props.id, { isGiven: ${forwardedRef} !== null });`;

export const productions: Family['productions'] = [
  produce('identityProp', 'ref-objects', 1, prop('ref', anyOf(value`refObject`, varying(anyRef)))),
  produce('step', 'ref-objects', 2, readObject),
  produce('member', 'ref-objects', 1, orElse(inAnyHook(readObject), readObject)),

  produce('identityProp', 'ref-hooks', 1, prop('ref', nodeRef)),
  produce('dependency', 'ref-hooks', 1, anyOf(nodeRef, tally)),
  produce('member', 'ref-hooks', 1, inFunction(readRefs)),

  produce('identityProp', 'forward-ref', 2, prop('ref', forwardedRef)),
  produce('trait', 'forward-ref', 1, chance('lines', 40, readForwarded)),
  setUp('element', 'forward-ref', 1, forwarder),
  setUp('subject', 'forward-ref', 1, forwarder),
  setUp('subject', 'imperative-handles', 1, forwarder),
  produce('member', 'imperative-handles', 2, imperativeHandle()),

  setUp(
    'identityProp',
    'ref-cleanups',
    2,
    marked('refs', prop('ref', varying(anyOf(refWithCleanup(), anyRef)))),
  ),
  produce('identityProp', 'ref-props', 2, prop('ref', refProp)),
  produce('trait', 'ref-props', 1, chance('lines', 40, readRefProp)),
  setUp('element', 'ref-props', 1, taker),
  setUp('subject', 'ref-props', 1, taker),
];

export const probes: Family['probes'] = {
  'ref-hooks': twice('a', 'const A = (props) => <div>{React.useRef(props.n).current}</div>;'),
  'ref-objects': {
    program: [
      'const ref = React.createRef();',
      render('<div ref={ref} />'),
      step("ref.current.append('a')"),
    ],
    ends: 'a',
  },
  'forward-ref': {
    using: ['function-components'],
    program: [
      'const A = React.forwardRef((props, ref) => <div ref={ref} />);',
      render("<A ref={(node) => { node?.append('a'); }} />"),
    ],
    ends: 'a',
  },
  'ref-cleanups': {
    program: [render("<div ref={() => () => note('a')} />"), render('<p />')],
    ends: 'a',
  },
  'ref-props': {
    program: [
      'const A = (props) => <div>{typeof props.ref}</div>;',
      render('<A ref={() => {}} />'),
    ],
    ends: 'function',
  },
  'imperative-handles': {
    program: [
      "const A = React.forwardRef((props, ref) => { React.useImperativeHandle(ref, () => 'a', []); return <div />; });",
      render('<A ref={(handle) => { if (handle) note(handle); }} />'),
    ],
    ends: 'a',
  },
};

export const logs: Family['logs'] = {
  handle: { runs: 'the function of useImperativeHandle' },
  forwarded: { reads: 'a forwarded ref' },
  'ref cleanup': { runs: "a ref callback's cleanup" },
  'ref prop': { reads: 'props.ref' },
  'ref object': { reads: 'the value of a ref object' },
  useRef: { reads: 'the value of useRef' },
};

export const helpers: Family['helpers'] = [
  'const refObject = React.createRef();',
  `const cleaningRef = (value) => {
    log('ref', 'cleaningRef', value);
    return () => log('ref cleanup', 'cleaningRef', {});
  };`,
];
