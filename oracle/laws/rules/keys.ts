/** A keyed child that keeps its parent, key and type keeps its node and its state. */
import type { Ledger } from '../ledger.ts';
import { nameOf, type Tree, type TreeNode } from '../tree.ts';

export function checkKeys(before: Tree, tree: Tree, ledger: Ledger): void {
  for (const [container, root] of tree.roots) {
    const old = before.roots.get(container);
    if (old && (ledger.roots.get(container)?.rendersInStep ?? 0) <= 1)
      compareLists(old, root, ledger);
  }
}

/** The library has kept this parent. `keyed` is the child that obliged it to, if one did. */
function compareLists(old: TreeNode, parent: TreeNode, ledger: Ledger, keyed?: TreeNode): void {
  const [earlier, children] = [old.children ?? [], parent.children ?? []];
  // Between two renders in one step, a child may have left and come back.
  const owner = parent.render?.owner;
  if (owner?.step === ledger.step && owner.rendersInStep > 1) return;
  const isSole = earlier.length === 1 && children.length === 1;
  children.forEach((child, index) => {
    if (!child.children) return;
    const key = child.source?.key ?? null;
    const twin = key === null ? earlier[index] : earlier.find(({ source }) => source?.key === key);
    if (!twin?.children || !isSameElement(twin, child)) return;
    // An unkeyed fragment stands for its parent's whole list when it is alone, and only then.
    const staysAsItWas = (earlier.length === 1) === (children.length === 1);
    if (key === null && child.source?.role.kind === 'group' && !staysAsItWas) return;
    // Which unkeyed sibling is which is the library's choice, but an only child leaves it none.
    const reason = key === null ? (isSole ? keyed : undefined) : child;
    compareTwins(twin, child, ledger, reason, isSole);
  });
}

function compareTwins(
  old: TreeNode,
  child: TreeNode,
  ledger: Ledger,
  keyed: TreeNode | undefined,
  isSole: boolean,
): void {
  const [was, is] = [identityOf(old), identityOf(child)];
  if (was && is && was !== is) {
    if (keyed?.source) {
      const lost = child.node ? `gets a new <${child.node.localName}> node` : 'loses its state';
      const sentence = `${nameOf(keyed.source)} keeps its parent, key and type but ${lost}`;
      ledger.accuse('keys', 'lost', sentence);
    }
    return;
  }
  // An array or a fragment is no parent of its own. Nothing shows which plain function is which.
  const isKept = child.source?.role.kind === 'host' || child.render ? !!was && !!is : true;
  if (isKept || (child.render && (keyed || isSole))) compareLists(old, child, ledger, keyed);
}

const identityOf = ({ node, render }: TreeNode): unknown => node ?? render?.owner;

function isSameElement({ source: a }: TreeNode, { source: b }: TreeNode): boolean {
  return a?.role === b?.role && a?.key === b?.key && a?.container === b?.container;
}
