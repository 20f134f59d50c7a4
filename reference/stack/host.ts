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
import { built } from './half-built.ts';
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

/** React's clean-up of these needs what their mount sets up. */
const NEEDS_SETUP = /^(audio|form|iframe|img|input|link|object|source|textarea|video)$/;

export class HostInstance extends Instance<Element<string>> {
  private readonly tag: string;
  /** Null until the mount begins. */
  host: Host | null = null;
  children: ChildList | null = null;
  /** Only when it mounts over a server's markup. */
  ownMarkup: OwnMarkup | null = null;
  /** An update that fails can leave it in the tree all the same. */
  private isUnmounted = false;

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
    const host = built(this.host);
    const later = queueOn(mountReady);
    const previous = this.description.props;
    this.description = next;
    if (host.control) this.checkSetUp();
    const update = host.prepareUpdate(previous, next.props);
    if (update) host.commitProperties(update, later);

    const node = this.getHostNode();
    const heldContent = hasContent(host.hostProps(previous));
    const holdsContent = hasContent(host.hostProps(next.props));
    const children = holdsContent ? null : next.props.children;
    if (children == null && previous.children != null && !heldContent) {
      this.children?.update(null, mountReady, context);
      this.children = null;
    } else if (heldContent && !holdsContent) {
      this.refuseLeftovers();
      node.textContent = '';
    }
    if (update?.content) this.refuseLeftovers();
    if (update) host.commitContent(update);
    if (children != null) this.childList(host).update(children, mountReady, context);
    host.finishUpdate(later);
  }

  /** React goes by the last props, so children whose removal an error cut short are still here. */
  private refuseLeftovers(): void {
    this.children?.unmount(false);
    invariant(!this.children?.instances.length, 'An earlier error left children in this element.');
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
    if (NEEDS_SETUP.test(tag)) this.checkSetUp();
    this.children?.unmount(safely);
    this.children = null;
    this.host?.release();
    this.isUnmounted = true;
  }

  private checkSetUp(): void {
    built(this.isUnmounted ? null : this.host);
  }

  /** Below another host, React looks for a missing node in the parent's, and comes back with null. */
  getHostNode(): HTMLElement {
    const host = built(this.host);
    return reconciler.parentOf(host) ? (host.node as HTMLElement) : built(host.node);
  }

  getPublicInstance(): HTMLElement {
    return this.getHostNode();
  }
}

function queueOn(mountReady: MountReadyQueue): Later {
  return (callback) => mountReady.push(callback);
}
