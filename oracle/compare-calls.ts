/** How two sequences of hooks and logs differ. */
import { codeRun, logName, valueRead } from './call-words.ts';
import { differingField } from './compare-dom.ts';
import { capitalised, clip, contrast, type Description } from './difference.ts';
import { countSpot, fieldSpot, isSameCall, orderSpot } from './spots.ts';
import type { CallEvent } from './trace.ts';

const called = (call: CallEvent): string =>
  logName(call) +
  (call.subject && (call.kind === 'log' ? ` (${call.subject})` : ` of ${call.subject}`));

const countOf = (call: CallEvent, calls: CallEvent[]): number =>
  calls.filter((other) => isSameCall(call, other)).length;

const times = (count: number): string => ['not at all', 'once', 'twice'][count] ?? `${count} times`;

/** The calls of one step on both sides, which first disagree at `index`. */
export function compareSequences(
  expected: CallEvent[],
  actual: CallEvent[],
  index: number,
): Description {
  const [wanted, found] = [expected[index], actual[index]];
  const isMissing = wanted && countOf(wanted, actual) < countOf(wanted, expected);
  const isExtra = found && countOf(found, actual) > countOf(found, expected);
  const counted = (call: CallEvent) => (other: string) =>
    `${called(call)} runs ${times(countOf(call, actual))}, but ${times(countOf(call, expected))} with ${other}`;

  if (isMissing && isExtra && wanted.kind === 'hook' && wanted.label === found.label) {
    return {
      kind: 'other instance',
      title: `${wanted.label} runs on another instance`,
      ...contrast(wanted.label, 'run on', wanted.subject, found.subject),
      spot: countSpot(found, actual),
    };
  }
  if (isMissing) {
    const extent = countOf(wanted, actual) > 0 ? 'runs less often' : 'does not run';
    return {
      kind: `missing ${wanted.label}`,
      title: `${capitalised(codeRun(wanted))} ${extent}`,
      sentence: `a call of ${called(wanted)} is missing`,
      neutral: counted(wanted),
      spot: countSpot(wanted),
    };
  }
  if (isExtra) {
    return {
      kind: `extra ${found.label}`,
      title: `${capitalised(codeRun(found))} runs an extra time`,
      sentence: `there is an extra call of ${called(found)}`,
      neutral: counted(found),
      spot: countSpot(found, actual),
    };
  }
  const pair = [wanted, found] as [CallEvent, CallEvent];
  return { ...describeOrder(...pair), spot: orderSpot([pair[0], expected], [pair[1], actual]) };
}

function describeOrder(wanted: CallEvent, found: CallEvent): Omit<Description, 'spot'> {
  const [first, second] = [codeRun(wanted), codeRun(found)];
  return {
    kind: `order of ${phaseOf(wanted)} and ${phaseOf(found)}`,
    title:
      first === second
        ? `${capitalised(first)} runs in another order across the tree`
        : `${capitalised(first)} runs after ${second} instead of before`,
    sentence: `${called(wanted)} should come before ${called(found)} but comes after it`,
    neutral: (other) => `${called(wanted)} comes after ${called(found)}, but before with ${other}`,
  };
}

const RENDER_PHASE =
  /^(constructor|(UNSAFE_)?componentWill(Mount|ReceiveProps|Update)|shouldComponentUpdate|render|getDerivedStateFromProps|useMemo|reducer|initial state|comparer|consumer)$/;

/** Which hook opens a render depends on the component, not on the fault, so they all count as one. */
function phaseOf(call: CallEvent): string {
  if (RENDER_PHASE.test(call.label)) return 'render phase';
  if (/^componentDid/.test(call.label)) return 'did-mount or did-update hook';
  return logName(call).replaceAll(/the |"/g, '');
}

/** `null` for `{}` is a matter of convention. Another value may be the start of a cascade. */
function shapeOf(value = 'undefined'): string {
  if (value === 'null' || value === 'undefined') return value;
  return value.startsWith('{') ? 'an object' : 'a value';
}

/** `calls` holds the actual calls of the step. */
export function compareFields(
  expected: CallEvent,
  actual: CallEvent,
  calls: CallEvent[],
): Description | undefined {
  const field = differingField(expected.fields, actual.fields);
  if (field === undefined) return undefined;
  const [wanted = 'undefined', found = 'undefined'] = [
    expected.fields[field],
    actual.fields[field],
  ];
  const seen = {
    ...contrast(`in ${called(expected)}, \`${field}\``, 'be', clip(wanted), clip(found)),
    spot: fieldSpot(actual, calls, field),
    field,
    harmless: true,
  };
  if (shapeOf(wanted) !== shapeOf(found)) {
    const shapes = `${shapeOf(found)} instead of ${shapeOf(wanted)}`;
    const isIncidental = expected.kind === 'hook';
    // One convention shows in `this.state`, `nextState` and `prevState` alike, and in every hook.
    if (/state$/i.test(field))
      return { ...seen, isIncidental, kind: `state is ${shapes}`, title: `State is ${shapes}` };
    if (isIncidental) {
      const title = `In lifecycle methods, \`${field}\` is ${shapes}`;
      return { ...seen, isIncidental, kind: `${field} is ${shapes}`, title };
    }
  }
  return {
    ...seen,
    kind: `${expected.label} ${field}`,
    title: capitalised(describeValue(expected, field)),
    harmless: expected.kind === 'log' || field === 'node',
  };
}

function describeValue(call: CallEvent, field: string): string {
  const value = valueRead(call);
  if (!value) return `${codeRun(call)} sees another ${field === 'value' ? field : `\`${field}\``}`;
  return value.includes(field) || field === 'value'
    ? `${value} differs`
    : `${value} differs in \`${field}\``;
}
