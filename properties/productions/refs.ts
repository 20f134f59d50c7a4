import {
  all,
  anyOf,
  method,
  oneOf,
  pending,
  prop,
  statement,
  type Terms,
  tag,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { HOOKS, inAnyHook, inDidHook, instance, sideEffects, varying } from './common.ts';

export function ref(grammar: Grammar): Terms {
  const effects = grammar.has('hook-updates') && tagged('hook-updates', sideEffects(grammar));
  const inline = value`(value) => ${all('lines', statement`log('ref', ${tag('r')}, value);`, effects)}`;
  const named =
    grammar.hasThis && grammar.has('string-refs') && tagged('string-refs', oneOf(["'x'", "'y'"]));
  return anyOf(oneOf(['firstRef', 'otherRef', 'firstRef', 'null']), inline, named, named);
}

const readRefs = statement`log('refs', this, { refs: this.refs });`;
const findOwnNode = statement`log('findDOMNode', this, ReactDOM.findDOMNode(this));`;

/** It throws for an instance that is unmounted. */
const findOtherNode = statement`try { log('findDOMNode', ReactDOM.findDOMNode(${pending('instance')})); } catch { log('rejected'); }`;

export const REFS: Production[] = [
  produce('identityProp', 'refs', 2, (g) => prop('ref', varying(g, ref(g)))),
  serve(
    'identityProp',
    'string-refs',
    1,
    (g) => g.hasThis && tagged('string-refs', prop('ref', varying(g, ["'x'", "'y'"]))),
  ),
  produce(
    'member',
    'string-refs',
    2,
    (g) => g.hasThis && anyOf(inDidHook(readRefs), inAnyHook(readRefs)),
  ),
  produce('step', 'string-refs', 1, (g) => statement`log('refs', { refs: ${instance(g)}?.refs });`),
  produce(
    'member',
    'find-dom-node',
    1,
    (g) =>
      g.hasThis &&
      method(
        [HOOKS.didMount, HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.willUnmount],
        anyOf(findOwnNode, findOtherNode),
      ),
  ),
  produce(
    'step',
    'find-dom-node',
    1,
    () =>
      statement`log('findDOMNode', ReactDOM.findDOMNode(${anyOf(value`null`, value`byId(${pending('node')})`)}));`,
  ),
];
