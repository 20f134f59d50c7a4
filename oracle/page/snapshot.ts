/**
 * The DOM as data, normalised: no comments, no marker attributes, adjacent texts joined, and no
 * order among attributes or among style declarations. A frame holds what its body does.
 */
import type { ElementSnapshot, Fields, NodeSnapshot, TracePart } from '../trace.ts';
import { numberIdsIn } from './ids.ts';

const NAMESPACE_PREFIXES: Record<string, string> = {
  'http://www.w3.org/1999/xhtml': '',
  'http://www.w3.org/2000/svg': 'svg:',
  'http://www.w3.org/1998/Math/MathML': 'math:',
};

const MARKERS = ['data-reactroot', 'data-reactid', 'data-react-checksum'];

export class Camera {
  private readonly traceParts: ReadonlySet<TracePart>;
  private readonly observer: MutationObserver | null = null;
  private readonly inserted = new Set<Node>();
  /** Each element's number in document order: in the last snapshot, and in the one being taken. */
  private before = new Map<Element, number>();
  private now = new Map<Element, number>();
  private focused: Element | null = null;

  constructor(traceParts: ReadonlySet<TracePart>) {
    this.traceParts = traceParts;
    if (traceParts.has('moves')) {
      this.observer = new MutationObserver((records) => this.noteInsertions(records));
      this.observer.observe(document.body, { childList: true, subtree: true });
    }
  }

  take(): NodeSnapshot[][] {
    this.noteInsertions(this.observer?.takeRecords() ?? []);
    if (this.traceParts.has('live')) this.focused = focusedIn(document);
    const roots: NodeSnapshot[][] = [];
    for (let root = document.body.firstElementChild; root; root = root.nextElementSibling) {
      roots.push(numberIdsIn(this.childrenOf(contentOf(root, root.localName))));
    }
    this.before = this.now;
    this.now = new Map();
    this.inserted.clear();
    return roots;
  }

  stop(): void {
    this.observer?.disconnect();
  }

  private noteInsertions(records: MutationRecord[]): void {
    for (const { addedNodes } of records) for (const node of addedNodes) this.inserted.add(node);
  }

  childrenOf(parent: Node): NodeSnapshot[] {
    const children: NodeSnapshot[] = [];
    let text = '';
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const type = node.nodeType;
      if (type === 3) text += (node as Text).data;
      if (type !== 1) continue;
      if (text) children.push(text);
      text = '';
      children.push(this.element(node as Element));
    }
    if (text) children.push(text);
    return children;
  }

  private element(node: Element): ElementSnapshot {
    const { traceParts } = this;
    const namespace = `${node.namespaceURI}`;
    const tag = (NAMESPACE_PREFIXES[namespace] ?? `{${namespace}}`) + node.localName;
    const snapshot: ElementSnapshot = { tag, attributes: attributesOf(node), children: [] };
    if (traceParts.has('identity') || traceParts.has('moves')) {
      this.now.set(node, this.now.size + 1);
      snapshot.was = this.before.get(node);
      if (snapshot.was && this.inserted.has(node)) snapshot.moved = true;
    }
    if (traceParts.has('live')) snapshot.live = liveStateOf(node, tag, node === this.focused);
    snapshot.children = this.childrenOf(contentOf(node, tag));
    return snapshot;
  }
}

const contentOf = (node: Element, tag: string): Element =>
  (tag === 'iframe' && (node as HTMLIFrameElement).contentDocument?.body) || node;

function focusedIn({ activeElement }: Document): Element | null {
  const inner = (activeElement as HTMLIFrameElement | null)?.contentDocument;
  return inner ? focusedIn(inner) : activeElement;
}

function attributesOf(node: Element): Fields {
  const attributes: Fields = {};
  for (const name of node.getAttributeNames()) {
    if (MARKERS.includes(name)) continue;
    const value = node.getAttribute(name) ?? '';
    // What React 19 writes where an action is a function.
    if (value.startsWith('javascript:throw') && name.endsWith('action')) continue;
    const lacksNamespace = name.includes(':') && !node.getAttributeNode(name)?.namespaceURI;
    const shownName = lacksNamespace ? `${name}(no namespace)` : name;
    attributes[shownName] = name === 'style' ? sortDeclarations(value) : value;
  }
  return attributes;
}

function sortDeclarations(style: string): string {
  // Markup may space them as it likes.
  const declarations = style.split(';').map((each) => each.trim().replace(/\s*:\s*/, ': '));
  return declarations
    .filter((each) => each && !each.endsWith(': '))
    .sort()
    .join('; ');
}

/** What a user sees in an element but its markup does not say. */
function liveStateOf(node: Element, tag: string, hasFocus: boolean): Fields {
  const field = node as HTMLInputElement;
  const live: Fields = {};
  if (tag === 'input' || tag === 'textarea') live.value = JSON.stringify(field.value);
  if (tag === 'input' && field.checked) live.checked = 'true';
  if (tag === 'option' && (node as HTMLOptionElement).selected) live.selected = 'true';
  if ((tag === 'video' || tag === 'audio') && (node as HTMLMediaElement).muted) live.muted = 'true';
  if (hasFocus) live.focus = 'true';
  if (hasFocus && field.selectionStart != null) {
    live.selection = `${field.selectionStart}-${field.selectionEnd}`;
  }
  return live;
}
