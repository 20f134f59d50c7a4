/** Mechanical faults in React 15: negate a condition, drop a statement, swap arguments or statements. */
import type { AnyNode } from 'acorn';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { constantOutcome, excerpt, type ReactSource, type Site } from './react-source.ts';

export interface Mutant extends Pick<Site, 'module' | 'line'> {
  /** Stable, because React's version is pinned: `react-dom/ReactMount:120:4 drop`. */
  id: string;
  excerpt: string;
  start: number;
  end: number;
  replacement: string;
}

/** Declarations are left alone: without one, the module does not run at all. */
const DROPPABLE = [
  'ExpressionStatement',
  'ReturnStatement',
  'BreakStatement',
  'ContinueStatement',
  'ThrowStatement',
];
const SWAPPABLE = [
  'ExpressionStatement',
  'IfStatement',
  'ForStatement',
  'ForInStatement',
  'SwitchStatement',
];

export function findMutants({ bundle, sites }: ReactSource): Mutant[] {
  const live = new Set(sites.map(({ node }) => node));
  const text = ({ start, end }: AnyNode): string => bundle.code.slice(start, end);
  // A statement that was all development code is an empty shell by now.
  const isShell = (node: AnyNode): boolean =>
    (node.type === 'IfStatement' && !node.alternate && constantOutcome(node.test) === false) ||
    /^("use strict"|false \?.*: void 0);$/s.test(text(node));

  return sites.filter(isInFunction).flatMap((site) => {
    const { node, module, line, column } = site;
    const mutants: Mutant[] = [];
    const add = (operator: string, first: AnyNode, last: AnyNode, replacement: string): void => {
      const range = { ...first, end: last.end };
      mutants.push({
        id: `${module}:${line}:${column} ${operator}`,
        module,
        line,
        excerpt: excerpt(bundle, range),
        start: first.start,
        end: last.end,
        replacement,
      });
    };
    const swap = (operator: string, a: AnyNode, b: AnyNode): void => {
      if (text(a) !== text(b))
        add(operator, a, b, text(b) + bundle.code.slice(a.end, b.start) + text(a));
    };

    if (
      (node.type === 'IfStatement' || node.type === 'ConditionalExpression') &&
      constantOutcome(node.test) === undefined
    ) {
      add('negate', node.test, node.test, `!(${text(node.test)})`);
    }
    if (DROPPABLE.includes(node.type) && !isShell(node)) add('drop', node, node, ';');
    // The arguments of an invariant are only the wording of its error.
    if (node.type === 'CallExpression' && !/nvariant$/.test(text(node.callee))) {
      const [first, second] = node.arguments.slice(-2);
      if (first && second) swap('swap-arguments', first, second);
    }
    const next = nextStatement(site);
    if (
      next &&
      live.has(next) &&
      [node, next].every((each) => SWAPPABLE.includes(each.type) && !isShell(each))
    )
      swap('swap-statements', node, next);
    return mutants;
  });
}

/** The bundler wraps each module in a function of its own, which does not count. */
function isInFunction({ ancestors }: Site): boolean {
  return ancestors.filter(({ type }) => type.startsWith('Function')).length > 1;
}

function nextStatement({ node, ancestors }: Site): AnyNode | undefined {
  const parent = ancestors.at(-1);
  const siblings: AnyNode[] = parent?.type === 'BlockStatement' ? parent.body : [];
  return siblings.includes(node) ? siblings[siblings.indexOf(node) + 1] : undefined;
}

/** The mutants must not overlap. */
export function mutate(bundle: Bundle, mutants: Mutant[]): Bundle {
  const code = mutants
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end),
      bundle.code,
    );
  return { ...bundle, code, sourceMap: '' };
}

/** Deals mutants into at least `least` groups, with no two that overlap in one. */
export function dealApart<Each extends Mutant>(mutants: Each[], least: number): Each[][] {
  const groups = Array.from({ length: least }, (): Each[] => []);
  for (const mutant of mutants) {
    const fits = (group: Each[]): boolean =>
      group.every(({ start, end }) => end <= mutant.start || mutant.end <= start);
    const group = groups.toSorted((a, b) => a.length - b.length).find(fits);
    if (group) group.push(mutant);
    else groups.push([mutant]);
  }
  return groups.filter((group) => group.length > 0);
}
