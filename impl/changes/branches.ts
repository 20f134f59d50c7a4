/** The pieces of a build that can run or not run by themselves, and a copy that counts chosen ones. */
import { type AnyNode, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { COUNTERS, RAN } from './counters.ts';
import { SYNTAX } from './diff.ts';

/** A function, a block, a statement, an arm of `?:`, or the right of `&&`, `||` or `??`. */
export interface Branch {
  /** The code that it stands for. */
  start: number;
  end: number;
  isFunction: boolean;
  /** What to insert, and where, given the code that counts it. */
  insertions(counter: string): [at: number, text: string][];
}

const isDirective = (node: AnyNode): boolean => 'directive' in node && !!node.directive;

/** After any `'use strict'`, which must stay first. */
const firstPlaceIn = (body: AnyNode[], otherwise: number): number =>
  body.findLast(isDirective)?.end ?? otherwise;

function insertionsOf(node: AnyNode, parent: AnyNode): Branch['insertions'] | undefined {
  const { start, end } = node;
  const inExpression: Branch['insertions'] = (counter) => [
    [start, `(${counter}, `],
    [end, ')'],
  ];
  if (node.type === 'BlockStatement')
    return (counter) => [[firstPlaceIn(node.body, start + 1), `;${counter};`]];
  if (parent.type === 'ArrowFunctionExpression' && parent.body === node) return inExpression;
  if (parent.type === 'LogicalExpression' && parent.right === node) return inExpression;
  if (parent.type === 'ConditionalExpression' && parent.test !== node) return inExpression;

  const isStatement = /Statement$|^(Variable|Class)Declaration$/.test(node.type);
  const isInHead =
    ('init' in parent && parent.init === node) || ('left' in parent && parent.left === node);
  // A label must stay directly before its loop.
  if (!isStatement || isInHead || isDirective(node) || parent.type === 'LabeledStatement')
    return undefined;
  const isInList = /^(Program|BlockStatement|StaticBlock|Switch(Statement|Case))$/.test(
    parent.type,
  );
  return (counter) =>
    isInList
      ? [[start, `${counter};`]]
      : [
          [start, `{${counter};`],
          [end, '}'],
        ];
}

/** Each comes before those that are inside it. The first is the whole build. */
export function branchesOf(code: string): Branch[] {
  const program = parse(code, SYNTAX);
  const branches: Branch[] = [];
  fullAncestor(program, (node, _, ancestors) => {
    const parent = ancestors.at(-2) as AnyNode | undefined;
    const insertions = parent && insertionsOf(node as AnyNode, parent);
    // A function's name and parameters matter only when it is called.
    const isFunction = !!parent && 'params' in parent && parent.body === node;
    if (insertions)
      branches.push({
        start: (isFunction ? parent : node).start,
        end: node.end,
        isFunction,
        insertions,
      });
  });
  const top = firstPlaceIn(program.body, 0);
  const whole = {
    start: 0,
    end: code.length,
    isFunction: true,
    insertions: (counter: string): [number, string][] => [[top, `;${counter};`]],
  };
  // The walk gives the innermost first.
  return [whole, ...branches.reverse().sort((a, b) => a.start - b.start || b.end - a.end)];
}

/** The branches around each of some places, the innermost first. The places must be in order. */
export function branchesAround(places: number[], all: Branch[]): Branch[][] {
  let [open, next] = [[] as Branch[], 0];
  return places.map((place) => {
    for (; next < all.length && (all[next] as Branch).start <= place; next++)
      open.push(all[next] as Branch);
    open = open.filter(({ end }, index) => end > place || index === 0);
    return open.toReversed();
  });
}

/** The same code, on the same lines, with a counter on each of `counted`. `all` is from `branchesOf`. */
export function withCounters(code: string, counted: Branch[], all: Branch[]): string {
  const numbers = new Map(counted.map((branch, index) => [branch, index]));
  const [top] = (all[0] as Branch).insertions('')[0] as [number, string];
  const declaration = `;const $ran = globalThis.${COUNTERS} = new Uint8Array(${counted.length});`;
  const insertions = all.flatMap((branch, depth) => {
    const counter = numbers.has(branch) && `$ran[${numbers.get(branch)}] |= ${RAN.inProgram}`;
    // At one place, inner branches close, then outer ones close, then outer ones open, then inner ones.
    return (counter ? branch.insertions(counter) : []).map(([at, text], isClosing) => ({
      at,
      text,
      rank: isClosing ? -depth - 1 : depth + 1,
    }));
  });
  const sorted = [{ at: top, text: declaration, rank: 0 }, ...insertions].sort(
    (a, b) => a.at - b.at || a.rank - b.rank,
  );
  const pieces = sorted.map(
    ({ at, text }, index) => code.slice(sorted[index - 1]?.at ?? 0, at) + text,
  );
  const afterLoad = `$ran.forEach((ran, index) => { $ran[index] = ran && ${RAN.onLoad}; });`;
  return `${pieces.join('')}${code.slice(sorted.at(-1)?.at)}\n;${afterLoad}`;
}
