/** How two sequences of hooks and logs differ. */
import { differingField } from './compare-dom.ts';
import { clip, type Located } from './difference.ts';
import { countLocator, fieldLocator, isSameCall, orderLocator } from './locators.ts';
import type { CallEvent } from './trace.ts';

const countOf = (call: CallEvent, calls: CallEvent[]): number =>
  calls.filter((other) => isSameCall(call, other)).length;

/** The calls of one step on both sides, which first disagree at `index`. */
export function compareSequences(
  expected: CallEvent[],
  actual: CallEvent[],
  index: number,
): Located {
  const [wanted, found] = [expected[index], actual[index]];
  const isMissing = wanted && countOf(wanted, actual) < countOf(wanted, expected);
  const isExtra = found && countOf(found, actual) > countOf(found, expected);
  const aspect = 'calls';
  const counted = (call: CallEvent): Partial<Located> => ({
    subject: call.label,
    calls: [call],
    expected: `${countOf(call, expected)}`,
    actual: `${countOf(call, actual)}`,
  });

  if (isMissing && isExtra && wanted.kind === 'hook' && wanted.label === found.label)
    return {
      aspect,
      how: 'other instance',
      calls: [wanted, found],
      locator: countLocator(found, actual),
    };
  if (isMissing)
    return { aspect, how: 'missing', ...counted(wanted), locator: countLocator(wanted) };
  if (isExtra)
    return { aspect, how: 'extra', ...counted(found), locator: countLocator(found, actual) };
  const calls = [wanted, found] as [CallEvent, CallEvent];
  const [subject, field] = calls.map(phaseOf);
  const locator = orderLocator([calls[0], expected], [calls[1], actual]);
  return { aspect, how: 'order', subject, field, calls, locator };
}

const RENDER_PHASE =
  /^(constructor|(UNSAFE_)?componentWill(Mount|ReceiveProps|Update)|shouldComponentUpdate|render|getDerivedStateFromProps|useMemo|reducer|initial state|comparer|consumer)$/;

/** Which hook opens a render depends on the component, not on the fault, so they all count as one. */
function phaseOf({ kind, label }: CallEvent): string {
  if (RENDER_PHASE.test(label)) return 'render phase';
  if (label.startsWith('componentDid')) return 'did-mount or did-update hook';
  return kind === 'log' ? `log ${label.replaceAll(/the |"/g, '')}` : label;
}

/** `null` for `{}` is a matter of convention. Another value may be the start of a cascade. */
function shapeOf(value: string): string {
  if (value === 'null' || value === 'undefined') return value;
  return value.startsWith('{') ? 'an object' : 'a value';
}

/** `calls` holds the actual calls of the step. */
export function compareFields(
  expected: CallEvent,
  actual: CallEvent,
  calls: CallEvent[],
): Located | undefined {
  const name = differingField(expected.fields, actual.fields);
  if (name === undefined) return undefined;
  const [wanted = 'undefined', found = 'undefined'] = [expected.fields[name], actual.fields[name]];
  const seen = {
    name,
    calls: [expected],
    expected: clip(wanted),
    actual: clip(found),
    locator: fieldLocator(actual, calls, name),
  };
  // One convention shows in `this.state`, `nextState` and `prevState` alike, and in every hook.
  const isState = /state$/i.test(name);
  const [subject, how] = [shapeOf(wanted), shapeOf(found)];
  if (subject !== how && (isState || expected.kind === 'hook')) {
    const field = isState ? 'state' : name;
    return { aspect: 'convention', how, subject, field, ...seen, harmless: true };
  }
  const harmless = expected.kind === 'log' || name === 'node';
  return {
    aspect: 'values',
    how: 'value',
    subject: expected.label,
    field: name,
    ...seen,
    harmless,
  };
}
