/** Refs that are objects, that a hook keeps, and that a function passes on or fills itself. */
import {
  all,
  anyOf,
  chance,
  fresh,
  label,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { hook, local } from '../generate/locals.ts';
import { FORWARDED_REF } from '../language/locals.ts';
import { children, dependencies, inAnyHook, mishaps, ownNumber, varying } from './common.ts';
import { componentElement, componentProps } from './components.ts';
import { ref } from './refs.ts';

const useRef = (name: string, initial: Terms): Terms =>
  local(name, tagged('ref-hooks', hook([name], value`const ${name} = React.useRef(${initial});`)));

const nodeRef = useRef('nodeRef', value`null`);
const tally = useRef('tally', oneOf(['0', 'this.props.n ?? 0']));
const forwardedRef = local(FORWARDED_REF, tagged('forward-ref', fresh('wrapper', 'forwardRef')));

/** A field for a log, if the scenario has refs that are objects. */
export function refReadings(grammar: Grammar): Terms | false {
  const fields = [
    grammar.has('ref-objects') && tagged('ref-objects', value`object: refObject.current`),
    grammar.has('ref-hooks') && value`node: ${nodeRef}.current`,
    grammar.has('ref-hooks') && value`tally: ${tally}.current++`,
  ];
  return fields.some(Boolean) && anyOf(...fields);
}

function imperativeHandle(grammar: Grammar): Terms {
  const target = anyOf(forwardedRef, forwardedRef, varying(grammar, anyRef(grammar.in('step'))));
  const body = all(
    'lines',
    some('lines', statement`log('handle', ${label('i')}, {});`),
    mishaps(grammar),
  );
  const create = value`() => { ${body} return { n: ${ownNumber(grammar)} }; }`;
  return hook(
    [],
    value`React.useImperativeHandle(${target}, ${create}${dependencies(ownNumber(grammar))});`,
  );
}

const anyRef = (grammar: Grammar): Terms =>
  anyOf(ref(grammar), grammar.has('ref-objects') && tagged('ref-objects', value`refObject`));

/** A component that forwards its ref, and is given one. */
function forwarder(grammar: Grammar): Terms {
  const own = all(
    'props',
    tagged('refs', prop('ref', varying(grammar, anyRef(grammar)))),
    componentProps(grammar),
  );
  return componentElement(own, children(grammar, 0), 'forward-ref');
}

const readObject = statement`log('ref object', { current: refObject.current });`;

export const MODERN_REFS: Production[] = [
  produce('identityProp', 'ref-objects', 1, (g) =>
    prop('ref', anyOf(value`refObject`, varying(g, anyRef(g)))),
  ),
  produce('step', 'ref-objects', 2, () => readObject),
  produce('member', 'ref-objects', 1, (g) => (g.hasThis ? inAnyHook(readObject) : readObject)),

  produce('identityProp', 'ref-hooks', 1, (g) => g.isFunction && prop('ref', nodeRef)),
  produce('dependency', 'ref-hooks', 1, (g) => g.isFunction && anyOf(nodeRef, tally)),
  produce(
    'member',
    'ref-hooks',
    1,
    (g) => g.isFunction && statement`log('useRef', this.props.id, { ${refReadings(g) as Terms} });`,
  ),

  produce('identityProp', 'forward-ref', 2, (g) => g.isFunction && prop('ref', forwardedRef)),
  produce(
    'trait',
    'forward-ref',
    1,
    (g) =>
      g.isFunction &&
      chance(
        'lines',
        40,
        statement`log('forwarded', this.props.id, { isGiven: ${forwardedRef} !== null });`,
      ),
  ),
  serve('element', 'forward-ref', 1, forwarder),
  serve('subject', 'forward-ref', 1, forwarder),
  serve('subject', 'imperative-handles', 1, forwarder),
  produce('member', 'imperative-handles', 2, (g) => g.isFunction && imperativeHandle(g)),
];
