/** Mechanical faults in React: negate a condition, drop a statement, swap arguments or statements. */
import type { AnyNode } from 'acorn';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { constantOutcome, excerpt, placeOf, type ReactSource, type Site } from './react-source.ts';

export interface Mutant extends Pick<Site, 'module' | 'area'> {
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
const EFFECTS = ['AssignmentExpression', 'CallExpression', 'UpdateExpression'];
const SWAPPABLE = [
  'ExpressionStatement',
  'IfStatement',
  'ForStatement',
  'ForInStatement',
  'SwitchStatement',
];

/** What replaces the code from one node to another. */
type Change = [operator: string, first: AnyNode, last: AnyNode, replacement: string];

export function findMutants(source: ReactSource): Mutant[] {
  const mutator = new Mutator(source);
  return source.sites.filter(isInFunction).flatMap((site) =>
    mutator.changesAt(site).map(([operator, first, { end }, replacement]) => ({
      id: `${placeOf(site)} ${operator}`,
      module: site.module,
      area: site.area,
      excerpt: excerpt(source.bundle, { ...first, end }),
      start: first.start,
      end,
      replacement,
    })),
  );
}

class Mutator {
  private readonly code: string;
  private readonly isMinified: boolean;
  private readonly live: Set<AnyNode>;

  constructor({ bundle, subject, sites }: ReactSource) {
    this.code = bundle.code;
    this.isMinified = subject.isMinified;
    this.live = new Set(sites.map(({ node }) => node));
  }

  changesAt(site: Site): Change[] {
    const { node } = site;
    const changes = [
      this.negation(site),
      this.drop(site),
      this.argumentSwap(node),
      this.statementSwap(site),
    ];
    return changes.filter((change) => change !== undefined);
  }

  private negation({ node, ancestors }: Site): Change | undefined {
    let test: AnyNode | undefined;
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') test = node.test;
    else if (this.isMinified && node.type === 'LogicalExpression' && isForEffect(node, ancestors))
      test = node.left;
    if (!test || constantOutcome(test) !== undefined) return undefined;
    return ['negate', test, test, `!(${this.text(test)})`];
  }

  private drop({ node, ancestors }: Site): Change | undefined {
    if (this.isMinified && EFFECTS.includes(node.type))
      return isForEffect(node, ancestors) ? ['drop', node, node, 'void 0'] : undefined;
    if (this.isMinified && node.type === 'ExpressionStatement') return undefined;
    return DROPPABLE.includes(node.type) && !this.isShell(node)
      ? ['drop', node, node, ';']
      : undefined;
  }

  /** The arguments of an invariant are only the wording of its error. */
  private argumentSwap(node: AnyNode): Change | undefined {
    if (node.type !== 'CallExpression' || /^u$|nvariant$/.test(this.text(node.callee)))
      return undefined;
    const [first, second] = node.arguments.slice(-2);
    return first && second && this.swap('swap-arguments', first, second);
  }

  private statementSwap({ node, ancestors }: Site): Change | undefined {
    const next = siblingAfter(node, ancestors, this.isMinified);
    const isStep = (each: AnyNode): boolean =>
      ancestors.at(-1)?.type === 'SequenceExpression'
        ? isForEffect(each, ancestors)
        : SWAPPABLE.includes(each.type) && !this.isShell(each);
    if (!next || !this.live.has(next) || !isStep(node) || !isStep(next)) return undefined;
    return this.swap('swap-statements', node, next);
  }

  private swap(operator: string, a: AnyNode, b: AnyNode): Change | undefined {
    if (this.text(a) === this.text(b)) return undefined;
    return [operator, a, b, this.text(b) + this.code.slice(a.end, b.start) + this.text(a)];
  }

  /** A statement that was all development code is an empty shell by now. */
  private isShell(node: AnyNode): boolean {
    return (
      (node.type === 'IfStatement' && !node.alternate && constantOutcome(node.test) === false) ||
      /^("use strict"|false \?.*: void 0);$/s.test(this.text(node))
    );
  }

  private text({ start, end }: AnyNode): string {
    return this.code.slice(start, end);
  }
}

/** Whether nothing uses an expression's value, so that before minifying it was a statement. */
function isForEffect(node: AnyNode, ancestors: AnyNode[]): boolean {
  const parent = ancestors.at(-1);
  const asParent = (): boolean => !!parent && isForEffect(parent, ancestors.slice(0, -1));
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'SequenceExpression':
      return node !== parent.expressions.at(-1) || asParent();
    case 'LogicalExpression':
      return node === parent.right && asParent();
    case 'ConditionalExpression':
      return node !== parent.test && asParent();
    default:
      return false;
  }
}

/** The bundler wraps each module in a function of its own, which does not count. */
function isInFunction({ ancestors }: Site): boolean {
  return ancestors.filter(({ type }) => type.startsWith('Function')).length > 1;
}

function siblingAfter(
  node: AnyNode,
  ancestors: AnyNode[],
  isMinified: boolean,
): AnyNode | undefined {
  const parent = ancestors.at(-1);
  let siblings: AnyNode[] = [];
  if (parent?.type === 'BlockStatement') siblings = parent.body;
  if (parent?.type === 'SequenceExpression' && isMinified) siblings = parent.expressions;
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
