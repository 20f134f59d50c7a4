/** A check is one way in which printed code might see a fault. The first that does see it is printed. */
import type { Assertion } from '../../../reports/repro/assertion.ts';
import type { CaseToPlay } from '../../../reports/repro/program.ts';
import { Code, type Edit, type Node, nameOf } from '../../../reports/repro/syntax.ts';
import type { Evidence } from '../../../search/finding.ts';
import type { Read } from '../trial.ts';

export type Difference = Evidence['difference'];

/** Without `expected`, the value is the one that the other side gives. The default matcher is `equals`. */
export type Proposal = Pick<Assertion, 'actual'> & Partial<Assertion>;

export interface Reads {
  actual: Read;
  expected: Read;
}

export interface Check extends Partial<Omit<CaseToPlay, 'earlier' | 'lastStep' | 'afterEach'>> {
  /** It declares a `log` of its own, for these labels. */
  keepsLogs?: string[];
  /** What might be asserted, the most telling first. It may look at both pages once the steps are played. */
  propose(reads: Reads): Proposal[];
}

/** `code` is that of the case. */
export type Checks = (code: Code, difference: Difference) => Check[];

export const reading =
  (...expressions: string[]): Check['propose'] =>
  () =>
    expressions.map((actual) => ({ actual }));

/** A check in which the case, with some edits, takes notes in the declared variables. */
export const noting = (
  code: Code,
  edits: Edit[],
  declarations: string,
  ...expressions: string[]
): Check => ({ source: code.edited(edits), declarations, propose: reading(...expressions) });

/** The calls of one of the case's own tools. */
export const callsOfTool = (code: Code, tool: 'log' | 'watch'): Node[] =>
  code.nodes.filter(({ callee }) => nameOf(callee) === tool);

const isInert = (code: Code, call: Node): boolean =>
  code.within(call).every((node) => node === call || !/Call|Assignment|Update/.test(node.type));

/** Drops the calls of `log` and `watch` that a check has left, unless their arguments do something. */
export function withoutRecording(source: string, keepsLogs?: string[]): string {
  const code = new Code(source);
  const isKept = ({ arguments: [label] = [] }: Node): boolean =>
    !!keepsLogs && (typeof label?.value !== 'string' || keepsLogs.includes(label.value));
  const logs = callsOfTool(code, 'log').filter((call) => !isKept(call));
  const calls = [...logs, ...callsOfTool(code, 'watch')];
  const removals = calls.filter((call) => isInert(code, call)).map((call) => removal(code, call));
  // A note that stands for a `log` returns nothing, which matters only where its value is used.
  const voids = code.nodes
    .filter(({ parent, start }) => parent?.expression && source.startsWith('void ', start))
    .filter(({ parent }) => parent.type === 'ExpressionStatement')
    .map(({ start }): Edit => [start, start + 'void '.length, '']);
  return code.edited([...removals, ...voids]);
}

function removal({ text }: Code, { parent, start, end }: Node): Edit {
  if (parent.type === 'ArrowFunctionExpression') return [start, end, '{}'];
  if (parent.type !== 'ExpressionStatement') return [start, end, 'undefined'];
  if (!Array.isArray(parent.parent.body)) return [parent.start, parent.end, '{}'];
  return [text.slice(0, parent.start).trimEnd().length, parent.end, ''];
}
