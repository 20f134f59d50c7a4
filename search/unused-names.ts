/** Shrinking removes code, and leaves behind the parameters that only it used. This takes them out. */
import { createRequire } from 'node:module';

interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  kind?: string;
  params?: Node[];
  elements?: (Node | null)[];
}

type Range = [start: number, end: number];

const isNode = (value: unknown): value is Node => typeof Object(value).type === 'string';

/** `source` may have marks around its JSX, and keeps them. */
export function withoutUnusedNames(source: string): string {
  // Loaded only now, since a run that finds nothing has no use for a parser.
  const { parsers } = createRequire(import.meta.url)('prettier/plugins/babel');
  const { program } = parsers.babel.parse(source.replace(/[«»]/g, ' '), {});
  return [...unusedIn(program, program, source)]
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end]) => text.slice(0, start) + text.slice(end), source);
}

/** The last parameters of functions, and the last names of patterns such as `[count, setCount]`. */
function* unusedIn(node: Node, outer: Node, source: string): Generator<Range> {
  const scope = node.params ? node : outer;
  const isUnused = (each: Node | null | undefined): boolean =>
    each?.type === 'Identifier' &&
    source
      .slice(scope.start, scope.end)
      .split(/[^\w$]+/)
      .filter((word) => word === each.name).length === 1;
  const isDeclaration = node.type === 'ArrayPattern' && /const $/.test(source.slice(0, node.start));
  const names = (isDeclaration ? node.elements : node.kind !== 'set' && node.params) || [];
  const kept = Math.max(names.findLastIndex((each) => !isUnused(each)) + 1, Number(isDeclaration));
  const [first, before, last] = [names[0], names[kept - 1], names.at(-1)];
  // Without its parentheses, `x => 1` would be no function once `x` is gone.
  if (kept < names.length && first && last && first.start > node.start && before !== null)
    yield [before?.end ?? first.start, last.end];
  for (const child of Object.values(node).flat().filter(isNode))
    yield* unusedIn(child, scope, source);
}
