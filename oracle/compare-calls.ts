/** How two sequences of hooks and logs differ. */
import { differingField } from './compare-dom.ts';
import { clip, type Description } from './difference.ts';
import type { CallEvent } from './trace.ts';

export function isSameCall(a: CallEvent, b: CallEvent): boolean {
  return a.label === b.label && a.subject === b.subject && a.kind === b.kind;
}

const named = ({ kind, label }: CallEvent): string =>
  kind === 'log' ? `the log "${label}"` : label;
const called = (call: CallEvent): string =>
  named(call) +
  (call.subject && (call.kind === 'log' ? ` (${call.subject})` : ` of ${call.subject}`));
const capitalised = (text: string): string => text.replace(/^the/, 'The');

/** `expected` and `actual` are what is left of one step, from the first calls that disagree. */
export function compareSequences(expected: CallEvent[], actual: CallEvent[]): Description {
  const [wanted, found] = [expected[0], actual[0]];
  const surplus = (call: CallEvent): number =>
    actual.filter((other) => isSameCall(call, other)).length -
    expected.filter((other) => isSameCall(call, other)).length;

  if (
    wanted?.kind === 'hook' &&
    wanted.label === found?.label &&
    surplus(wanted) < 0 &&
    surplus(found) > 0
  ) {
    const sentence = `${wanted.label} should run on ${wanted.subject} but runs on ${found.subject}`;
    return { kind: 'other instance', title: 'A hook runs on another instance', sentence };
  }
  if (wanted && surplus(wanted) < 0) {
    const title = `${capitalised(named(wanted))} is missing`;
    return {
      kind: `missing ${wanted.label}`,
      title,
      sentence: `a call of ${called(wanted)} is missing`,
    };
  }
  if (found && surplus(found) > 0) {
    const title = `${capitalised(named(found))} comes too often`;
    return {
      kind: `extra ${found.label}`,
      title,
      sentence: `there is an extra call of ${called(found)}`,
    };
  }
  return describeOrder(wanted as CallEvent, found as CallEvent);
}

function describeOrder(wanted: CallEvent, found: CallEvent): Description {
  const sentence = `${called(wanted)} should come before ${called(found)} but comes after it`;
  const [first, second] = [phaseOf(wanted), phaseOf(found)];
  const title =
    first === second
      ? `${capitalised(first)} comes in another order across the tree`
      : `${capitalised(first)} comes after ${second} instead of before`;
  return { kind: `order of ${first} and ${second}`.replaceAll(/the |"/g, ''), title, sentence };
}

const RENDER_PHASE =
  /^(constructor|(UNSAFE_)?componentWill(Mount|ReceiveProps|Update)|shouldComponentUpdate|render|getDerivedStateFromProps|useMemo|reducer|initial state|comparer|consumer)$/;

/** Which hook opens a render depends on the component, not on the fault, so they all count as one. */
function phaseOf(call: CallEvent): string {
  if (RENDER_PHASE.test(call.label)) return 'the render phase';
  return /^componentDid/.test(call.label) ? 'the did-mount or did-update hook' : named(call);
}

/** `null` for `{}` is a matter of convention. Another value may be the start of a cascade. */
function shapeOf(value = 'undefined'): string {
  if (value === 'null' || value === 'undefined') return value;
  return value.startsWith('{') ? 'an object' : 'a value';
}

export function compareFields(expected: CallEvent, actual: CallEvent): Description | undefined {
  const field = differingField(expected.fields, actual.fields);
  if (field === undefined) return undefined;
  const [wanted = 'undefined', found = 'undefined'] = [
    expected.fields[field],
    actual.fields[field],
  ];
  const sentence = `in ${called(expected)}, \`${field}\` should be ${clip(wanted)} but is ${clip(found)}`;
  const { label } = expected;

  const what = field === 'value' ? field : `\`${field}\``;
  const seen = { sentence, field, harmless: true };

  if (shapeOf(wanted) !== shapeOf(found)) {
    const shapes = `${shapeOf(found)} instead of ${shapeOf(wanted)}`;
    // One convention shows in `this.state`, `nextState` and `prevState` alike, and in every hook.
    if (/state$/i.test(field))
      return { ...seen, kind: `state is ${shapes}`, title: `State is ${shapes}` };
    if (expected.kind === 'hook') {
      return { ...seen, kind: `${field} is ${shapes}`, title: `In hooks, ${what} is ${shapes}` };
    }
  }
  const kind = `${label} ${field}`;
  if (expected.kind === 'log')
    return { ...seen, kind, title: `The log "${label}" shows another ${what}` };
  return { ...seen, kind, title: `${label} sees another ${what}`, harmless: field === 'node' };
}
