/** The instance of a DOM element such as `<div>`. The DOM layer's `Host` does all but its children. */

import type { Context } from '../core/context.ts';
import type { Element } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import {
  Host,
  hasContent,
  type Later,
  placeBelow,
  type Reconciler,
  validateTag,
} from '../dom/index.ts';
import { afterFlush, batchedUpdates } from './batching.ts';
import { ChildList } from './child-list.ts';
import { findChildNodes, findNodesDownTo } from './find-nodes.ts';
import { Instance, type Place } from './instance.ts';
import type { MountReadyQueue } from './reconcile.ts';
import { type OwnMarkup, ownMarkupOf } from './reuse-markup.ts';

/** What the DOM layer is told of this reconciler, for the sake of events. */
const reconciler: Reconciler = {
  version: 15,
  parentOf: (host) => (host.place as Place).hostParent,
  containerOf,
  findNodesDownTo: (node) => findNodesDownTo(node),
  batchEvent: (dispatch) => batchedUpdates(dispatch),
  afterEvent: (callback) => afterFlush(callback),
};

/** Wherever the root's node is by now: the page may have moved it. */
function containerOf(host: Host): Node {
  let top = host;
  for (let above: Host | null = host; above; above = reconciler.parentOf(above)) top = above;
  return top.node?.parentNode ?? host.place.container;
}

export class HostInstance extends Instance<Element<string>> {
  private readonly tag: string;
  /** Null until the mount begins. */
  host: Host | null = null;
  children: ChildList | null = null;
  /** Only when it mounts over a server's markup. */
  ownMarkup: OwnMarkup | null = null;

  constructor(element: Element<string>) {
    super(element);
    this.tag = validateTag(element.type);
  }

  /** Null before the mount and after the unmount. */
  get node(): HTMLElement | null {
    return this.host?.node ?? null;
  }

  mountComponent(mountReady: MountReadyQueue, place: Place, context: Context): Node | null {
    const { type, props } = this.description;
    const later = queueOn(mountReady);
    const host = new Host(reconciler, this, this.tag, props, place);
    this.host = host;
    this.id = place.root.nextId++;
    if (place.root.expectsMarkup) this.expectMarkup(host, later);
    const node = place.root.expectsMarkup ? null : host.createNode(type, later);
    if (props.children != null && !hasContent(host.hostProps(props))) {
      const childNodes = this.childList(host).mount(props.children, mountReady, context);
      if (node) for (const child of childNodes) node.appendChild(child as Node);
    }
    host.finishMount(later);
    if (host.wantsFocus) mountReady.push(() => host.node?.focus());
    return node;
  }

  private expectMarkup(host: Host, later: Later): void {
    host.expectMarkup(later, () => findChildNodes(reconciler.parentOf(host)));
    this.ownMarkup = ownMarkupOf(this);
  }

  /** An element holds either content (a lone text, or raw HTML) or a list of child instances. */
  receiveComponent(next: Element<string>, mountReady: MountReadyQueue, context: Context): void {
    const host = this.host as Host;
    const later = queueOn(mountReady);
    const previous = this.description.props;
    this.description = next;
    const update = host.prepareUpdate(previous, next.props);
    if (update) host.commitProperties(update, later);

    const heldContent = hasContent(host.hostProps(previous));
    const holdsContent = hasContent(host.hostProps(next.props));
    const children = holdsContent ? null : next.props.children;
    if (children == null && previous.children != null && !heldContent) {
      this.children?.update(null, mountReady, context);
      this.children = null;
    } else if (heldContent && !holdsContent) {
      this.getHostNode().textContent = '';
    }
    if (update) host.commitContent(update);
    if (children != null) this.childList(host).update(children, mountReady, context);
    host.finishUpdate(later);
  }

  private childList(host: Host): ChildList {
    if (!this.children) {
      const { container, document, namespace } = placeBelow(this.tag, host.place);
      const { root } = host.place as Place;
      const place = { container, document, namespace, hostParent: host, root };
      this.children = new ChildList(place);
    }
    return this.children;
  }

  unmountComponent(safely: boolean): void {
    const { tag } = this;
    invariant(tag !== 'html' && tag !== 'head' && tag !== 'body', 'This tag cannot be unmounted.');
    this.children?.unmount(safely);
    this.children = null;
    this.host?.release();
  }

  getHostNode(): HTMLElement {
    return this.node as HTMLElement;
  }

  getPublicInstance(): HTMLElement {
    return this.getHostNode();
  }
}

function queueOn(mountReady: MountReadyQueue): Later {
  return (callback) => mountReady.push(callback);
}
