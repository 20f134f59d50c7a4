/** Markup parses to what a client mount shows, and no text or attribute value becomes markup. */

import { compareDom } from '../../compare-dom.ts';
import type { Library } from '../../page/library.ts';
import { Camera } from '../../page/snapshot.ts';
import type { NodeSnapshot } from '../../trace.ts';
import type { Call } from '../ledger.ts';
import type { TreeNode } from '../tree.ts';
import { mismatchIn } from './mismatch.ts';
import { freshElement, UNSEEN } from './screen.ts';

const SPECIAL = /[<>&"']/g;
const MASKED = /zqx(\d\d)x/g;

/** Spells each special character in letters, which no renderer needs to escape. */
function mask(value: unknown, prop?: string): unknown {
  if (typeof value === 'string')
    return value.replace(SPECIAL, (each) => `zqx${each.charCodeAt(0)}x`);
  if (prop !== 'style' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, mask(each)]));
}

/** The tree is rendered as it is, and with masks that are then escaped here. Both must parse alike. */
export function escapingFault(
  content: TreeNode[],
  render: Call,
  library: Library,
): string | undefined {
  const masked = `${render(freshElement(content, library, mask))}`;
  const escaped = masked.replace(MASKED, '&#$1;');
  if (escaped === masked) return undefined;
  const sides = [escaped, `${render(freshElement(content, library))}`].map(parse);
  // Both are inside the one element that `freshElement` adds.
  return difference(...(sides.map((side) => side.firstElementChild ?? side) as [Element, Element]));
}

/** `fresh` is an element in which the client has mounted the same tree. */
export const markupFault = (markup: string, fresh: Element): string | undefined =>
  difference(fresh, parse(markup));

function parse(markup: string): Element {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  // A client writes its styles through this object, which spells them anew and drops invalid ones.
  for (const node of holder.querySelectorAll<HTMLElement>('[style]'))
    if (node.style) node.style.cssText = node.getAttribute('style') ?? '';
  return holder;
}

function difference(wanted: Element, found: Element): string | undefined {
  const camera = new Camera(new Set(['live']));
  const [expected, actual] = [
    [shown(camera.childrenOf(wanted))],
    [shown(camera.childrenOf(found))],
  ];
  const mismatch = compareDom(expected, actual, 'dom') ?? compareDom(expected, actual, 'live');
  return mismatch && mismatchIn(mismatch);
}

/** Markup has only attributes and text for a control's state, so that is compared live instead. */
function shown(nodes: NodeSnapshot[]): NodeSnapshot[] {
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    const isControl = /^(input|textarea|select|option)$/.test(node.tag);
    const attributes = Object.entries(node.attributes).filter(
      ([name, value]) =>
        !UNSEEN.test(name) &&
        !(name === 'style' && !value) &&
        !(isControl && /^(value|checked|selected)$/.test(name)),
    );
    const children = node.tag === 'textarea' ? [] : shown(node.children);
    return { ...node, attributes: Object.fromEntries(attributes), children };
  });
}
