/**
 * The screen equals a fresh mount of the same tree. Mounting is dear, so the DOM is first walked
 * beside the tree. Only where the two differ, or an attribute has changed, is the library asked.
 */
import { compareDom } from '../../compare-dom.ts';
import type { Description } from '../../difference.ts';
import type { Library } from '../../page/library.ts';
import { Camera } from '../../page/snapshot.ts';
import type { NodeSnapshot } from '../../trace.ts';
import type { Bag, Call, Ledger } from '../ledger.ts';
import type { Tree, TreeNode } from '../tree.ts';
import { mismatchIn } from './mismatch.ts';

/** What these show depends on their history, by design. */
const CONTROLS = new Set(['input', 'textarea', 'select']);

/** Props that leave no mark on the screen, or that would act on the page. */
export const UNSEEN = /^(children|key|ref|autoFocus|on.+)$/i;

export interface Doubt {
  container: Element;
  content: TreeNode[];
}

export class Screen {
  private readonly ledger: Ledger;
  private readonly configs = new Map<Element, Bag>();
  private hasChangedProps = false;

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  /** Gives each host element its node, and returns the containers that need a fresh mount. */
  survey(tree: Tree): Doubt[] {
    const doubts: Doubt[] = [];
    for (const [container, wasEmpty] of this.ledger.containers) {
      const fillers = tree.elements.filter(({ source }) => source?.container === container);
      const root = tree.roots.get(container);
      if (root) fillers.push(root);
      // Of two that share a container, whichever came first stands first.
      if (!wasEmpty || fillers.length > 1) continue;
      const content = fillers[0]?.children ?? [];
      this.hasChangedProps = false;
      if (!this.align(content, container as Element) || this.hasChangedProps)
        doubts.push({ container: container as Element, content });
    }
    return doubts;
  }

  private align(content: TreeNode[], parent: Element): boolean {
    const pairs: [TreeNode, Element][] = [];
    let node = parent.firstChild;
    const readText = (): string => {
      let text = '';
      for (let type = node?.nodeType; node && type !== 1; type = node?.nodeType) {
        if (type === 3) text += (node as Text).data;
        node = node.nextSibling;
      }
      return text;
    };
    const { hosts, texts } = flatten(content, { hosts: [], texts: [''] });
    for (const [index, host] of hosts.entries()) {
      if (readText() !== texts[index] || !isTag(node as Element | null, host)) return false;
      pairs.push([host, node as Element]);
      node = (node as Element).nextSibling;
    }
    if (readText() !== texts.at(-1) || node) return false;
    return pairs.every(([host, element]) => this.alignInside(host, element));
  }

  private alignInside(host: TreeNode, element: Element): boolean {
    const { config, role } = host.source as NonNullable<TreeNode['source']>;
    const before = this.configs.get(element);
    this.configs.set(element, config);
    if (before && before !== config && !looksSame(before, config)) this.hasChangedProps = true;
    const isOpaque =
      CONTROLS.has(role.name) ||
      !!config.dangerouslySetInnerHTML ||
      this.ledger.containers.has(element);
    const agrees = isOpaque || this.align(host.children ?? [], element);
    if (agrees) host.node = element;
    return agrees;
  }

  /** How the screen differs from `fresh`, a container in which `freshElement` has settled. */
  compare({ container }: Doubt, fresh: Element): { way: string; sentence: string } | undefined {
    const camera = new Camera(new Set());
    const [expected, actual] = [camera.childrenOf(fresh), camera.childrenOf(container)];
    this.blankOut(container, expected, actual);
    const compareKeeping = (isKept: (name: string) => boolean): Description | undefined =>
      compareDom([keeping(expected, isKept)], [keeping(actual, isKept)], 'dom');
    const structure = compareKeeping(() => false);
    // A library may write an attribute for a prop that the fresh mount was not given.
    const difference = structure ?? compareKeeping((name) => !UNSEEN.test(name));
    return (
      difference && { way: structure ? 'nodes' : 'attributes', sentence: mismatchIn(difference) }
    );
  }

  /** Empties controls, and the containers of other roots, in both snapshots. */
  private blankOut(parent: Element, expected: NodeSnapshot[], actual: NodeSnapshot[]): void {
    const [wanted, found] = [expected, actual].map((nodes) =>
      nodes.filter((node) => typeof node !== 'string'),
    );
    [...parent.children].forEach((element, index) => {
      const pair = [wanted?.[index], found?.[index]];
      if (!CONTROLS.has(element.localName) && !this.ledger.containers.has(element))
        this.blankOut(element, pair[0]?.children ?? [], pair[1]?.children ?? []);
      else for (const node of pair) Object.assign(node ?? {}, { attributes: {}, children: [] });
    });
  }
}

/**
 * The same tree with no state, refs or handlers: each component just returns what it last did.
 * `spell` may change each text, and each prop's value.
 */
export function freshElement(
  content: TreeNode[],
  library: Library,
  spell = (value: unknown, _prop?: string): unknown => value,
): unknown {
  const create = library.createElement as Call;
  const Output = ({ make }: { make(): unknown }): unknown => make();
  const all = (nodes: TreeNode[]): unknown =>
    nodes.length === 1 ? rebuild(nodes[0] as TreeNode) : nodes.map(rebuild);
  const rebuild = ({ source, children, value, render }: TreeNode): unknown => {
    if (!children) return spell(value);
    if (!source) return children.map(rebuild);
    if (source.role.kind === 'portal') return null;
    if (render) return create(Output, { make: () => all(children) });
    if (source.role.kind !== 'host') return children.map(rebuild);
    const props = Object.entries(source.config)
      .filter(([name]) => !UNSEEN.test(name))
      .map(([name, given]) => [name, spell(given, name)]);
    const inside = source.children === undefined ? [] : children.map(rebuild);
    return create(source.role.name, Object.fromEntries(props), ...inside);
  };
  return create('div', null, ...content.map(rebuild));
}

interface Flat {
  hosts: TreeNode[];
  /** The text before each host element, and after the last. */
  texts: string[];
}

function flatten(nodes: TreeNode[], flat: Flat): Flat {
  for (const node of nodes) {
    const { source, children, value } = node;
    if (source?.role.kind === 'host') {
      flat.hosts.push(node);
      flat.texts.push('');
    } else if (children) {
      if (source?.role.kind !== 'portal') flatten(children, flat);
    } else if (typeof value === 'string' || typeof value === 'number') {
      flat.texts[flat.hosts.length] += `${value}`;
    }
  }
  return flat;
}

function isTag(element: Element | null, { source }: TreeNode): boolean {
  const name = element?.localName;
  return name === source?.role.name || name === source?.role.name.toLowerCase();
}

function looksSame(a: Bag, b: Bag): boolean {
  for (const name in a) if (a[name] !== b[name] && !UNSEEN.test(name)) return false;
  for (const name in b) if (!(name in a) && !UNSEEN.test(name)) return false;
  return true;
}

function keeping(nodes: NodeSnapshot[], isKept: (attribute: string) => boolean): NodeSnapshot[] {
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    const attributes = Object.entries(node.attributes).filter(([name]) => isKept(name));
    const children = keeping(node.children, isKept);
    return { ...node, attributes: Object.fromEntries(attributes), children };
  });
}
