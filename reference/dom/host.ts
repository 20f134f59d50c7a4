/**
 * A host is one DOM element, such as a `<div>`, with all that React does for it but its children.
 * A mount is `createNode`, then the children, then `finishMount`. An update is worked out by
 * `prepareUpdate`, which touches nothing, and written by the three methods after it.
 */

import type { Callback } from '../core/component.ts';
import type { Props } from '../core/element.ts';
import { isText } from '../core/text.ts';
import type { Version } from '../core/version.ts';
import { listenOnElement } from './events/listen.ts';
import type { Control } from './forms/control.ts';
import { createControl } from './forms/create-control.ts';
import { type Reconciler, setHost } from './host-tree.ts';
import { ROOT_ATTRIBUTE } from './markup/markers.ts';
import { createNode, creationOptions, isInteractive, type Place } from './nodes.ts';
import {
  type Change,
  type Content,
  diffContent,
  differOnlyInChildren,
  diffProperties,
  diffText,
  setInitialHandlers,
  setInitialProperties,
  writeContent,
  writeProperty,
} from './properties.ts';
import { type Style, setStyle } from './styles.ts';
import { validateProps } from './validate.ts';

/** Takes work that needs the finished DOM. React 15 queues it; in React 16 it can run at once. */
export type Later = (callback: Callback) => void;

export interface HostUpdate {
  props: Props;
  changes: Change[] | null;
  content: Content | null;
}

export class Host {
  readonly reconciler: Reconciler;
  readonly version: Version;
  /** The reconciler's own object for this element. The DOM layer never looks inside. */
  readonly owner: object;
  readonly tag: string;
  readonly place: Place;
  /** The element's props, as of the last write. */
  props: Props;
  private attached: HTMLElement | null = null;
  /** React 15 only: looks for its node in markup, and attaches it. */
  findNode: Callback | null = null;
  /** The extra behaviour of a form element. */
  readonly control: Control | null;
  /** React 15 only: the handlers that have started, and a copy of the last style. */
  handlers: Props | null = null;
  style: Style | null = null;

  constructor(reconciler: Reconciler, owner: object, tag: string, props: Props, place: Place) {
    this.reconciler = reconciler;
    this.version = reconciler.version;
    this.owner = owner;
    this.tag = tag;
    this.place = place;
    this.props = props;
    this.control = createControl(this);
  }

  /** Null before `createNode` and after `release`. */
  get node(): HTMLElement | null {
    this.findNode?.();
    return this.attached;
  }

  get wantsFocus(): boolean {
    return !!this.props.autoFocus && isInteractive(this.tag);
  }

  /** The props that go to the node. They are the element's, unless a control rewrites them. */
  hostProps(props: Props): Props {
    return this.control ? this.control.hostProps(props) : props;
  }

  /** `type` is the tag as it was written. */
  createNode(type: string, later: Later): HTMLElement {
    const props = this.hostProps(this.props);
    validateProps(this.tag, props);
    const node = createNode(type, this.tag, this.place, creationOptions(props.is, this.version));
    this.attach(node);
    if (this.version === 15 && !this.reconciler.parentOf(this))
      node.setAttribute(ROOT_ATTRIBUTE, '');
    listenOnElement(this, later);
    setInitialProperties(this, props, later);
    return node;
  }

  attach(node: HTMLElement): void {
    this.attached = node;
    this.findNode = null;
    setHost(node, this);
  }

  /** In place of `createNode`, for a node that comes from markup. Only its events are set up. */
  expectMarkup(later: Later, findNode: Callback | null = null): void {
    this.findNode = findNode;
    const props = this.hostProps(this.props);
    validateProps(this.tag, props);
    listenOnElement(this, later);
    setInitialHandlers(this, props, later);
  }

  /** React 16's whole mount of a node from markup. Returns the repair, if its lone text is wrong. */
  hydrate(node: HTMLElement, later: Later): HostUpdate | null {
    const { props } = this;
    this.attach(node);
    this.expectMarkup(later);
    this.control?.didHydrate?.(later);
    const content = isText(props.children) && diffText(node.textContent, `${props.children}`);
    return content ? { props, changes: null, content } : null;
  }

  finishMount(later: Later): void {
    this.control?.didMount(later);
  }

  /** Null if there is nothing to write. A control always has: the user may have changed its node. */
  prepareUpdate(previousProps: Props, props: Props): HostUpdate | null {
    // The commonest case by far. It is not for React 15, which looks inside an unchanged style.
    if (this.version === 16 && !this.control && differOnlyInChildren(previousProps, props)) {
      const content = diffText(previousProps.children, props.children);
      return content && { props, changes: null, content };
    }
    const previous = this.hostProps(previousProps);
    const next = this.hostProps(props);
    validateProps(this.tag, next);
    const changes = diffProperties(this, previous, next);
    const content = diffContent(previous, next, this.version);
    return changes || content || this.control ? { props, changes, content } : null;
  }

  commitProperties({ props, changes }: HostUpdate, later: Later): void {
    this.props = props;
    this.control?.willUpdate?.();
    if (changes) for (const change of changes) writeProperty(this, change, later);
  }

  commitContent({ content }: HostUpdate): void {
    if (content) writeContent(this.node as HTMLElement, content);
  }

  finishUpdate(later: Later): void {
    this.control?.didUpdate?.(later);
  }

  /** For `Suspense`, which hides what it cannot show yet. */
  setHidden(isHidden: boolean): void {
    const { style } = this.node as HTMLElement;
    if (isHidden) style.setProperty('display', 'none', 'important');
    else setStyle(style, 'display', (this.props.style as Style | null)?.display, this.version);
  }

  /** Lets go of the node, which from now on gets no events. */
  release(): void {
    this.control?.willUnmount?.();
    if (this.attached) setHost(this.attached, undefined);
    this.attached = this.findNode = null;
    this.handlers = null;
  }
}
