/** A probe: the smallest program for one feature, and what it must leave on the page. */
import { markup } from '../../oracle/markup.ts';
import { failureOf, type NodeSnapshot, type Trace } from '../../oracle/trace.ts';
import type { Feature } from '../features.ts';
import { withHelpers } from '../language/helpers.ts';
import { inStyle, type JsxStyle } from '../language/jsx-style.ts';
import { indent, THROWS } from './write.ts';

/**
 * A probe asks whether a feature is there at all, and leaves its details to the search. So it asks
 * for the least that it can: nothing on which two Reacts differ, and nothing about order or timing.
 */
export interface Probe {
  /** The lines of the case's body. */
  program: string[];
  /** The whole text of the page after the last step, or a pattern that its markup matches. */
  ends: string | RegExp | typeof THROWS;
  /** Features that the program relies on, besides the ancestors of its own. */
  using?: Feature[];
  jsx?: JsxStyle;
}

/** Of several probes for one feature, the first whose `using` all work is run. */
export type Probes = Partial<Record<Feature, Probe | Probe[]>>;

export function sourceOf({ program, jsx }: Probe): string {
  const body = indent(withHelpers(program.join('\n')));
  const more = ['log', 'work'].filter((tool) => new RegExp(`\\b${tool}\\(`).test(body));
  const tools = ['React', 'ReactDOM', 'container', 'step', ...more].join(', ');
  return inStyle(`export default function ({ ${tools} }) {\n${body}\n}\n`, jsx);
}

/** What may be cut from a probe's source and leave a program: steps but the first, and plain props. */
export function partsOf(source: string): string[] {
  const steps = source.match(/^ {2}step\(.*\);\n/gm) ?? [];
  return [...steps.slice(1).reverse(), ...(source.match(/ \w+="\w*"/g) ?? [])];
}

export function endsWell({ ends }: Probe, trace: Trace): boolean {
  const failure = failureOf(trace);
  if (failure || ends === THROWS) return ends === THROWS && failure?.cause === 'throw';
  if (trace.events.some(({ kind }) => kind === 'breach')) return false;
  const page = trace.events.findLast((event) => event.kind === 'dom')?.roots.flat() ?? [];
  return typeof ends === 'string' ? textOf(page) === ends : ends.test(page.map(markup).join(''));
}

function textOf(nodes: NodeSnapshot[]): string {
  return nodes.map((node) => (typeof node === 'string' ? node : textOf(node.children))).join('');
}
