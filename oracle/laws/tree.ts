/**
 * The tree that a program has asked for: each root's element, with every component replaced by
 * what it last returned. It owes nothing to how or when the library got there.
 */
import type { Call, Ledger, Render, Role, Root, Source } from './ledger.ts';
import { renderOf, wasNeverRendered } from './renders.ts';

export interface TreeNode {
  /** Absent for an array, a text, a hole or a root. */
  source: Source | undefined;
  /** Null for a text or a hole, which is then the `value`. */
  children: TreeNode[] | null;
  value: unknown;
  render: Render | undefined;
  /** A host element's node, once the screen has been found to match. */
  node: Element | undefined;
}

export interface Tree {
  roots: Map<unknown, TreeNode>;
  /** Every element. */
  elements: TreeNode[];
  /** The renders that stand in it. */
  renders: Set<Render>;
}

/** A component that has no output for its props: a fault, where an `unknown` one is our limit. */
export type Gap = { why: 'unknown' } | { why: 'unrendered' | 'suspended'; source: Source };

type Roots = Iterable<[container: unknown, Pick<Root, 'element' | 'isMounted'>]>;

const UNKNOWN: Gap = { why: 'unknown' };

/** One call of a server renderer. */
export interface Page {
  markup: string;
  render: Call;
  /** What it was asked to render, with each component's output. Absent if that is not known. */
  content?: TreeNode[];
}

export function unfold(ledger: Ledger, roots: Roots = ledger.roots): Tree | Gap {
  return new Unfolding(ledger).run(roots);
}

export function nameOf({ role, key, config }: Source): string {
  const id = typeof config.id === 'string' ? ` id="${config.id}"` : '';
  return `<${role.name}${key === null ? '' : ` key="${key}"`}${id}>`;
}

const treeNode = (source?: Source, children: TreeNode[] | null = null): TreeNode => ({
  source,
  children,
  value: undefined,
  render: undefined,
  node: undefined,
});

class Unfolding {
  private readonly ledger: Ledger;
  private readonly tree: Tree = { roots: new Map(), elements: [], renders: new Set() };
  private gap?: Gap;

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  run(roots: Roots): Tree | Gap {
    for (const [container, { element, isMounted }] of roots) {
      if (isMounted) this.tree.roots.set(container, treeNode(undefined, this.list(element)));
    }
    return this.gap ?? this.tree;
  }

  private list(children: unknown): TreeNode[] {
    if (!Array.isArray(children)) return [this.child(children)];
    const nodes: TreeNode[] = [];
    for (const child of children) {
      const node = this.child(child);
      const key = node.source?.key;
      if (key != null && nodes.some((other) => other.source?.key === key)) this.disturb();
      nodes.push(node);
    }
    return nodes;
  }

  private child(value: unknown): TreeNode {
    if (Array.isArray(value)) return treeNode(undefined, this.list(value));
    const isLeaf = value === null || (typeof value !== 'object' && typeof value !== 'function');
    const source = isLeaf ? undefined : this.ledger.sources.get(value);
    if (source) return this.element(source);
    if (!isLeaf) this.gap = UNKNOWN;
    const leaf = treeNode();
    leaf.value = value;
    return leaf;
  }

  private element(source: Source): TreeNode {
    const node = treeNode(source, []);
    this.tree.elements.push(node);
    const { loaded } = source.role;
    const role = loaded?.role ?? source.role;
    if (role.kind === 'unknown') this.gap = loaded ? this.fault('suspended', source) : UNKNOWN;
    else if (role.kind !== 'class' && role.kind !== 'function' && role.kind !== 'consumer')
      node.children = this.list(source.children);
    else {
      node.render = this.claim(source, role);
      if (node.render) node.children = this.list(node.render.output);
    }
    return node;
  }

  private claim(source: Source, role: Role): Render | undefined {
    const render =
      role.kind === 'consumer'
        ? this.ledger.calls.get(source)
        : source.props && renderOf(source.props, role, this.ledger);
    if (!render) this.gap = this.gapFor(source, role);
    else if (render.isSuspended) this.gap = this.fault('suspended', source);
    else if (render.isIdle) this.gap = UNKNOWN;
    // Two elements that cannot be told apart may be mistaken for each other from now on.
    else if (this.tree.renders.has(render)) this.disturb();
    else {
      this.tree.renders.add(render);
      return render;
    }
    return undefined;
  }

  private gapFor(source: Source, role: Role): Gap {
    const isMissing =
      role.kind === 'consumer' || (source.props && wasNeverRendered(source.props, role));
    if (!isMissing) return UNKNOWN;
    return this.fault(source.role.loaded ? 'suspended' : 'unrendered', source);
  }

  private fault(why: 'unrendered' | 'suspended', source: Source): Gap {
    return this.gap ?? { why, source };
  }

  private disturb(): void {
    this.ledger.isDisturbed = true;
    this.gap = UNKNOWN;
  }
}
