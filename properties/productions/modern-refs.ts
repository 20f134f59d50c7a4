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
import { children, dependencies, inAnyHook, mishaps, ownNumber, varying } from './common.ts';
import { componentElement, componentProps } from './components.ts';
import { ref } from './refs.ts';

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

export const MODERN_REFS: Production[] = [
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
