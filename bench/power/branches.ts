/** The branches of React's modules, and a copy of React that notes each one that it takes. */
import type { AnyNode } from 'acorn';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { constantOutcome, excerpt, type Place, type ReactSource } from './react-source.ts';
import type { Subject } from './subject.ts';

/** A function's body, an arm of `if` or `?:` (an absent `else` too), a `case`, a `catch`, or the right of `&&` or `||`. */
export interface Branch extends Place {
  label: string;
  start: number;
  end: number;
  /** What to put before and after it, given the code of its probe. */
  wrap(probe: string): [string, string];
}

const inExpression: Branch['wrap'] = (probe) => [`(${probe}, `, ')'];
const inStatement: Branch['wrap'] = (probe) => [`{${probe};`, '}'];

export function findBranches({ bundle, sites }: ReactSource): Branch[] {
  const siteOf = new Map(sites.map((site) => [site.node, site]));
  return sites.flatMap((site): Branch[] => {
    const { node } = site;
    const arm = (target: AnyNode, wrap: Branch['wrap'], label: string, range = target): Branch => {
      const { module, line, column } = siteOf.get(target) ?? site;
      return { module, line, column, label, start: range.start, end: range.end, wrap };
    };
    const shown = (part: AnyNode): string => excerpt(bundle, part);
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'CatchClause':
        return [arm(node.body, inStatement, shown(node).split('{')[0] as string)];
      case 'LogicalExpression':
        return constantOutcome(node) === undefined
          ? [arm(node.right, inExpression, `${node.operator} ${shown(node.right)}`)]
          : [];
      case 'ConditionalExpression':
        if (constantOutcome(node.test) !== undefined) return [];
        return [
          arm(node.consequent, inExpression, `then of ${shown(node.test)}`),
          arm(node.alternate, inExpression, `else of ${shown(node.test)}`),
        ];
      case 'IfStatement': {
        if (constantOutcome(node.test) !== undefined) return [];
        const label = `else of ${shown(node.test)}`;
        const otherwise = node.alternate
          ? arm(node.alternate, inStatement, label)
          : arm(node, (probe) => [` else ${probe};`, ''], label, { ...node, start: node.end });
        return [arm(node.consequent, inStatement, `then of ${shown(node.test)}`), otherwise];
      }
      case 'SwitchStatement':
        return node.cases.flatMap(({ consequent: [first], test, end }) =>
          first
            ? arm(first, (probe) => [`${probe};`, ''], `case ${test && shown(test)}`, {
                ...first,
                end,
              })
            : [],
        );
      default:
        return [];
    }
  });
}

/** The copy marks each branch that it takes in the global `takenBranches`. */
export function instrument(bundle: Bundle, branches: Branch[]): Bundle {
  // At one position: inner branches close, an absent `else` is added, outer ones close, then others open.
  const insertions = branches.flatMap(({ start, end, wrap }, index) => {
    const [before, after] = wrap(`$taken[${index}] = 1`);
    if (start === end)
      return [{ at: start, rank: -(branches[index - 1] as Branch).start + 0.5, text: before }];
    return [
      { at: start, rank: bundle.code.length - end + 1, text: before },
      { at: end, rank: -start, text: after },
    ];
  });
  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank);
  const pieces = insertions.map(
    ({ at, text }, index) => bundle.code.slice(insertions[index - 1]?.at ?? 0, at) + text,
  );
  const code = pieces.join('') + bundle.code.slice(insertions.at(-1)?.at);
  const prologue = `"use strict"; const $taken = new Uint8Array(${branches.length});`;
  return {
    ...bundle,
    code: `${prologue}${code}; globalThis.takenBranches = $taken;`,
    sourceMap: '',
  };
}

type Range = Pick<Branch, 'start' | 'end'>;

/** `takenBy` counts, for each branch, the scenarios that took it. */
export function reachability(
  branches: Branch[],
  takenBy: number[],
  subject: Subject,
): (range: Range) => boolean {
  const excused = branches.filter(
    (branch, index) => !takenBy[index] && subject.isOutOfReach(branch),
  );
  const isInside = (inner: Range, outer: Range): boolean =>
    inner === outer ||
    (outer.start <= inner.start && inner.start < outer.end && inner.end <= outer.end);
  return (range) => !excused.some((branch) => isInside(range, branch));
}
