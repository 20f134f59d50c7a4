/** React's bundle as a syntax tree, and the production code of the modules under study. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type AnyNode, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { readPrebuilt } from '../../impl/loader/built-in.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Subject } from './subject.ts';
import { SUBJECTS } from './subjects.ts';

/** A node of the bundle, with its place in React's own files. */
export interface Site {
  node: AnyNode;
  ancestors: AnyNode[];
  /** `react-dom/ReactMount`, or in a build of one file a function: `beginWork`. */
  module: string;
  area: string;
  line: number;
  column: number;
}

export interface ReactSource {
  subject: Subject;
  bundle: Bundle;
  sites: Site[];
}

export async function loadReactSource(version: string): Promise<ReactSource> {
  const subject = SUBJECTS[version] as Subject;
  const bundle = readPrebuilt(subject.name);
  const map = new TraceMap(bundle.sourceMap);
  const sites: Site[] = [];
  fullAncestor(
    parse(bundle.code, { ecmaVersion: 2022, locations: true }),
    (node, _state, nodes) => {
      const { source, line, column } = originalPositionFor(
        map,
        node.loc?.start ?? { line: 1, column: 0 },
      );
      if (source === null) return;
      const path = [...nodes] as AnyNode[];
      const place = subject.locate({ file: source, line, column, path });
      if (place && !isDevelopmentOnly(path))
        sites.push({ node: node as AnyNode, ancestors: path.slice(0, -1), ...place, line, column });
    },
  );
  return { subject, bundle, sites };
}

/** The bundler has replaced each test of `NODE_ENV` with its outcome, but left both branches. */
export function constantOutcome(test: AnyNode): boolean | undefined {
  if (test.type === 'Literal' && typeof test.value === 'boolean') return test.value;
  if (test.type !== 'LogicalExpression') return undefined;
  const decisive = test.operator === '||';
  return [test.left, test.right].some((side) => constantOutcome(side) === decisive)
    ? decisive
    : undefined;
}

function isDevelopmentOnly(path: AnyNode[]): boolean {
  return path.some((node, index) => {
    if (node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') return false;
    const outcome = constantOutcome(node.test);
    return (
      outcome !== undefined && path[index + 1] !== (outcome ? node.consequent : node.alternate)
    );
  });
}

export type Place = Pick<Site, 'module' | 'line' | 'column'>;

export const placeOf = ({ module, line, column }: Place): string => `${module}:${line}:${column}`;

export function excerpt({ code }: Bundle, { start, end }: AnyNode): string {
  return code.slice(start, end).replace(/\s+/g, ' ').slice(0, 90);
}
