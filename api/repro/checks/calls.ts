/** Checks on the calls of lifecycle methods and of `log`: how many, in which order, and what they see. */
import type { CallEvent } from '../../../oracle/trace.ts';
import {
  type Code,
  type Edit,
  type Node,
  nameOf,
  quoted,
  replace,
} from '../../../reports/repro/syntax.ts';
import { type Check, type Checks, callsOfTool, type Proposal, type Reads } from './check.ts';
import { type ClassComponent, classesIn } from './components.ts';

const NEXT = ['nextProps', 'nextState', 'nextContext'];

function parametersOf(method: string): string[] {
  if (method.endsWith('WillReceiveProps')) return ['nextProps', 'nextContext'];
  if (/WillUpdate$|^should/.test(method)) return NEXT;
  return /DidUpdate$|^getSnapshot/.test(method) ? ['prevProps', 'prevState', 'prevContext'] : [];
}

/** The classes that a call may be of. `A#b(2)` is an instance of `A`. */
function classesOf(code: Code, { subject }: CallEvent): ClassComponent[] {
  const all = classesIn(code);
  const named = all.filter(({ name }) => name === /^[\w$]*/.exec(subject)?.[0]);
  return named.length > 0 ? named : all;
}

const logsOf = (code: Code, { label }: CallEvent): Node[] =>
  callsOfTool(code, 'log').filter(({ arguments: [first] = [] }) => first?.value === label);

/** As in a trace, an instance or a string after the label is the subject, if it is not all that is logged. */
function partsOfLog(code: Code, log: Node, call: CallEvent): { subject?: string; values: Node[] } {
  const [, ...values] = log.arguments ?? [];
  return call.subject ? { subject: code.textOf(values.shift()), values } : { values };
}

/** The expression that tells one call's subject from another's. */
function nameOfCall(call: CallEvent, owner: string, subject: string | undefined): string {
  const isInstance = /^[A-Z][\w$]*(#|\(|$)/.test(call.subject) && subject === 'this';
  if (isInstance && !call.subject.includes('#')) return quoted(`${call.label} ${owner}`.trim());
  if (!subject) return quoted(call.label);
  const start = quoted(`${call.label} ${owner && `${owner}#`}`);
  if (isInstance) return `${start} + this.props.id`;
  return /^'[^'\\]*'$/.test(subject)
    ? `${start.slice(0, -1)}${subject.slice(1)}`
    : `${start} + plain(${subject})`;
}

function notingCalls(code: Code, call: CallEvent): Edit[] {
  if (call.kind === 'hook')
    return classesOf(code, call).flatMap((each) =>
      each.prepend(call.label, `calls.push(${nameOfCall(call, each.name, 'this')});`),
    );
  return logsOf(code, call).map((log) => {
    const { subject, values } = partsOfLog(code, log, call);
    const name = nameOfCall(call, '', subject);
    // What is logged may be the very call that the case is about.
    const acts = values.some((value) => code.within(value).some(({ callee }) => callee));
    const kept = acts ? values.map((value) => `${code.textOf(value)}, `).join('') : '';
    return replace(log, kept ? `(${kept}calls.push(${name}))` : `void calls.push(${name})`);
  });
}

const listOn = (read: Reads['actual'], name: string): unknown[] => [read(name)].flat();

/** The count of one kind of call if that differs, and else their order. */
function ofCalls({ expected, actual }: Reads, isOrder: boolean): Proposal[] {
  const names = [...new Set([...listOn(expected, 'calls'), ...listOn(actual, 'calls')])];
  const counts = names.map((name) =>
    names.length === 1
      ? 'calls.length'
      : `calls.filter((call) => call === ${quoted(String(name))}).length`,
  );
  return [...(isOrder ? [] : counts), 'calls'].map((each) => ({ actual: each }));
}

/** For a case whose labels are not written in its calls of `log`. */
function throughLog(calls: CallEvent[], list: string, note: string): Omit<Check, 'propose'> {
  const labels = [...new Set(calls.map(({ label }) => quoted(label)))].join(', ');
  return {
    declarations: `const ${list} = [];
function log(...values) {
  const label = typeof values[0] === 'string' ? values.shift() : 'log';
  if ([${labels}].includes(label)) ${list}.push(${note});
}`,
    before: `${list}.length = 0;`,
    keepsLogs: calls.map(({ label }) => label),
  };
}

export const callChecks: Checks = (code, { calls = [], how }) => {
  const edits = calls.flatMap((call) => notingCalls(code, call));
  const distinct = [...new Map(edits.map((edit) => [`${edit}`, edit])).values()];
  const propose = (reads: Reads): Proposal[] => ofCalls(reads, how === 'order');
  const start = { declarations: 'const calls = [];', before: 'calls.length = 0;', propose };
  const hooks = calls.filter(({ kind }) => kind === 'hook');
  return [
    { ...start, source: code.edited(distinct) },
    {
      ...throughLog(calls, 'calls', "[label, ...plain(values.slice(0, -1))].join(' ')"),
      source: code.edited(hooks.flatMap((call) => notingCalls(code, call))),
      propose,
    },
    // Two instances with one name differ only in when they were made.
    ...hooks.map((call) => ({
      ...start,
      declarations: 'const calls = [];\nconst instances = new Set();',
      source: code.edited(
        classesOf(code, call).flatMap((each) => [
          ...each.prepend('render', 'instances.add(this);'),
          ...each.prepend(call.label, 'calls.push([...instances].indexOf(this));'),
        ]),
      ),
      propose: () => [{ actual: 'calls' }],
    })),
  ];
};

function notingInHook(code: Code, call: CallEvent, field: string, copy: Copy): Edit[] {
  const parameters = parametersOf(call.label);
  const index = field === 'snapshot' ? 2 : parameters.indexOf(field);
  return classesOf(code, call).flatMap((each) => {
    const method = each.method(call.label);
    const own = method && index >= 0 ? code.parameter(method, index, field) : undefined;
    let value = own?.name ?? field;
    if (field === 'node') value = 'ReactDOM.findDOMNode(this)';
    if (/props$/i.test(field)) value = `${value} && { ...${value}, children: undefined }`;
    const noted = field === 'node' ? `[plain(${value}), ${value}?.isConnected]` : copy(value);
    const added = index < 0 ? '' : [...parameters.slice(0, index), field].join(', ');
    return [...(own?.edits ?? []), ...each.prepend(call.label, `seen.push(${noted});`, added)];
  });
}

function notingInLog(code: Code, call: CallEvent, field: string, copy: Copy): Edit[] {
  return logsOf(code, call).map((log) => {
    const { values } = partsOfLog(code, log, call);
    const [only] = values.length === 1 ? values : [];
    const written = only?.properties?.find(({ key }) => nameOf(key) === field);
    const whole = values.map((value) => code.textOf(value)).join(', ');
    let value = only ? whole : `[${whole}]`;
    if (written) value = code.textOf(written.value as Node);
    else if (only && field !== 'value') value = `(${whole})?.[${quoted(field)}]`;
    return replace(log, `void seen.push(${copy(value)})`);
  });
}

type Copy = (value: string) => string;

function ofValues({ expected }: Reads): Proposal[] {
  return listOn(expected, 'seen').map((_, index) => ({ actual: `seen[${index}]` }));
}

export const valueChecks: Checks = (code, { calls = [], name = 'value' }) => {
  const [call] = calls as [CallEvent];
  const note = call.kind === 'hook' ? notingInHook : notingInLog;
  const copies: Copy[] = [(value) => value, (value) => `plain(${value})`];
  return [
    ...copies.map((copy) => ({
      source: code.edited(note(code, call, name, copy)),
      declarations: 'const seen = [];',
      before: 'seen.length = 0;',
      propose: ofValues,
    })),
    { ...throughLog(calls, 'seen', 'plain(values)'), propose: ofValues },
  ];
};

/** Which of the watched classes' instances a step has made. */
export const instanceChecks: Checks = (code) => {
  const note = (name: string): string =>
    `if (!instances.has(this)) calls.push([${quoted(name)}, this.props.id].join(' ').trim());\ninstances.add(this);`;
  return [
    {
      source: code.edited(
        classesIn(code).flatMap((each) => each.prepend('render', note(each.name))),
      ),
      declarations: 'const instances = new Set();\n// The first render of each.\nconst calls = [];',
      before: 'calls.length = 0;',
      propose: () => [{ actual: 'calls.sort()' }],
    },
  ];
};
