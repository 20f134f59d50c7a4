/** Refs that are objects, that a hook keeps, and that a function passes on or fills itself. */

import { anyOf, chance, lines, oneOf, orElse, perhaps } from '../generate/choices.ts';
import { fresh, label, statement, value } from '../generate/code.ts';
import { prop } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { ifHas, tagged, when } from '../generate/guards.ts';
import { hook, hookResult, local } from '../generate/locals.ts';
import { produce, serve } from '../generate/production.ts';
import { asIn, inFunction } from '../generate/scopes.ts';
import { FORWARDED_REF } from '../language/locals.ts';
import type { Probes } from '../probe/probe.ts';
import { render, step, twice } from '../probe/write.ts';
import { children, dependencies, inAnyHook, mishaps, ownNumber, varying } from './common.ts';
import { componentElement, componentProps } from './components.ts';
import type { FeatureRows, Helper, LogWords } from './family.ts';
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
} satisfies FeatureRows;

const nodeRef = hookResult('ref-hooks', 'nodeRef', value`React.useRef(${value`null`})`);
const tally = hookResult(
  'ref-hooks',
  'tally',
  value`React.useRef(${oneOf(['0', 'this.props.n ?? 0'])})`,
);
const forwardedRef = inFunction(
  local(FORWARDED_REF, tagged('forward-ref', fresh('wrapper', 'forwardRef'))),
);

/** A field for a log, if the scenario has refs that are objects. */
export const refReadings = anyOf(
  when('ref-objects', value`object: refObject.current`),
  ifHas('ref-hooks', value`node: ${nodeRef}.current`),
  ifHas('ref-hooks', value`tally: ${tally}.current++`),
);

function imperativeHandle(): Terms {
  const target = anyOf(forwardedRef, forwardedRef, varying(asIn('step', anyRef)));
  const body = lines(perhaps(statement`log('handle', ${label('i')}, {});`), mishaps);
  const create = value`() => { ${body} return { n: ${ownNumber} }; }`;
  return hook(
    [],
    value`React.useImperativeHandle(${target}, ${create}${dependencies(ownNumber)});`,
  );
}

const anyRef = anyOf(ref(), when('ref-objects', value`refObject`));

const givenRef = tagged('refs', prop('ref', varying(anyRef)));

/** A component that forwards its ref, and is given one. */
const forwarder = componentElement([givenRef, componentProps], children(0), 'forward-ref');

const readObject = statement`log('ref object', { current: refObject.current });`;
const readRefs = statement`log('useRef', this.props.id, { ${refReadings} });`;
const readForwarded = statement`log('forwarded', this.props.id, { isGiven: ${forwardedRef} !== null });`;

export const productions: Production[] = [
  produce('identityProp', 'ref-objects', 1, prop('ref', anyOf(value`refObject`, varying(anyRef)))),
  produce('step', 'ref-objects', 2, readObject),
  produce('member', 'ref-objects', 1, orElse(inAnyHook(readObject), readObject)),

  produce('identityProp', 'ref-hooks', 1, prop('ref', nodeRef)),
  produce('dependency', 'ref-hooks', 1, anyOf(nodeRef, tally)),
  produce('member', 'ref-hooks', 1, inFunction(readRefs)),

  produce('identityProp', 'forward-ref', 2, prop('ref', forwardedRef)),
  produce('trait', 'forward-ref', 1, chance('lines', 40, readForwarded)),
  serve('element', 'forward-ref', 1, forwarder),
  serve('subject', 'forward-ref', 1, forwarder),
  serve('subject', 'imperative-handles', 1, forwarder),
  produce('member', 'imperative-handles', 2, imperativeHandle()),
];

export const probes: Probes = {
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
  'imperative-handles': {
    program: [
      "const A = React.forwardRef((props, ref) => { React.useImperativeHandle(ref, () => 'a', []); return <div />; });",
      render('<A ref={(handle) => { if (handle) note(handle); }} />'),
    ],
    ends: 'a',
  },
};

export const logs: LogWords = {
  handle: { runs: 'the function of useImperativeHandle' },
  forwarded: { reads: 'a forwarded ref' },
  'ref object': { reads: 'the value of a ref object' },
  useRef: { reads: 'the value of useRef' },
};

export const helpers: Helper[] = ['const refObject = React.createRef();'];
