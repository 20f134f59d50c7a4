import { anyOf, oneOf, slot } from '../generate/choices.ts';
import { pending, shared, statement, tag, value, view } from '../generate/code.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { element, fixed, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { markedIfOn } from '../generate/guards.ts';
import { lines } from '../generate/lists.ts';
import { inClass } from '../generate/scopes.ts';
import { classOf, counting, KEEPS_ITSELF, render, step } from '../probe/write.ts';
import { children, HOOKS, inAnyHook, inDidHook, instance, sideEffects, varying } from './common.ts';
import { componentElement } from './components.ts';
import { type Family, produce } from './family.ts';

export const features = {
  refs: { about: 'callback refs, stable and inline' },
  'string-refs': { about: 'string refs and their owners', parent: 'refs' },
  'find-dom-node': { about: 'findDOMNode', parent: 'refs', needs: ['findDOMNode'] },
} satisfies Family['features'];

export function ref(): Terms {
  const effects = markedIfOn('hook-updates', sideEffects);
  const inline = value`(value) => ${lines(statement`log('ref', ${tag('r')}, value);`, effects)}`;
  const named = inClass(markedIfOn('string-refs', oneOf(["'x'", "'y'"])));
  return anyOf(oneOf(['firstRef', 'otherRef', 'firstRef', 'null']), inline, named, named);
}

const readRefs = statement`log('refs', this, { refs: this.refs });`;
const findOwnNode = statement`log('findDOMNode', this, ReactDOM.findDOMNode(this));`;

/** It throws for an instance that is unmounted. */
const findOtherNode = statement`try { log('findDOMNode', ReactDOM.findDOMNode(${pending('instance')})); } catch { log('rejected'); }`;

const findHost = statement`log('findDOMNode', ReactDOM.findDOMNode(${anyOf(value`null`, value`byId(${pending('node')})`)}));`;
const MOUNTED = [HOOKS.didMount, HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.willUnmount];

/** The very same element, made in this render or in that of another: only its owner changes. */
function changingOwner(): Terms {
  const own = prop('ref', anyOf(oneOf(["'x'", "'y'"]), ref()));
  const made = shared(anyOf(element(PLAIN_TAGS, [own], children(1)), componentElement([own])));
  return inClass(element('Frame', [], fixed(view`${slot('condition')} ? () => ${made} : ${made}`)));
}

export const productions: Family['productions'] = [
  produce('identityProp', 'refs', 2, prop('ref', varying(ref()))),
  produce('identityProp', 'string-refs', 1, inClass(prop('ref', varying(["'x'", "'y'"])))),
  produce('member', 'string-refs', 2, anyOf(inDidHook(readRefs), inAnyHook(readRefs))),
  produce('result', 'string-refs', 1, changingOwner()),
  produce('step', 'string-refs', 1, statement`log('refs', { refs: ${instance}?.refs });`),
  produce('member', 'find-dom-node', 1, method(MOUNTED, anyOf(findOwnNode, findOtherNode))),
  produce('step', 'find-dom-node', 1, findHost),
];

export const probes: Family['probes'] = {
  refs: {
    program: [
      'let node;',
      render('<div ref={(value) => { node = value; }} />'),
      step("node?.append('attached')"),
    ],
    ends: 'attached',
  },
  'string-refs': {
    using: ['components'],
    program: [
      'let a;',
      classOf('A', '<div ref="x" />', KEEPS_ITSELF),
      render('<A />'),
      step("a.refs?.x?.append('attached')"),
    ],
    ends: 'attached',
  },
  'find-dom-node': {
    ...counting('0found', [], "ReactDOM.findDOMNode(a)?.append('found')"),
    using: ['components'],
  },
};

export const logs: Family['logs'] = {
  ref: { runs: 'a ref callback' },
  findDOMNode: { runs: 'the code that calls findDOMNode', reads: 'the result of findDOMNode' },
  refs: { reads: 'this.refs' },
};

export const helpers: Family['helpers'] = [
  `class Frame extends React.Component {
    componentDidUpdate() { log('refs', this, { refs: this.refs }); }
    render() { const { children } = this.props; return <div>{typeof children === 'function' ? children() : children}</div>; }
  }`,
  "const firstRef = (value) => log('ref', 'firstRef', value);",
  "const otherRef = (value) => log('ref', 'otherRef', value);",
];
