/** The instance of a DOM element such as `<div>`. */
import { ChildList } from './child-list.ts';
import type { Context } from './context.ts';
import { createNode, namespaceFor, namespaceInside, setText } from './dom/nodes.ts';
import { updateProperties } from './dom/properties.ts';
import type { Style } from './dom/styles.ts';
import { validateProps, validateTag, validateUnmount } from './dom/validate.ts';
import type { Element, Props } from './element.ts';
import { listenOnElement } from './events/listen.ts';
import type { Handler } from './events/synthetic-event.ts';
import type { Control } from './forms/control.ts';
import { createControl, needsControl } from './forms/create-control.ts';
import { setHostInstance } from './host-tree.ts';
import { Instance, type Place } from './instance.ts';
import { invariant } from './invariant.ts';
import type { MountReadyQueue } from './reconcile.ts';

const NO_PROPS: Props = {};

export class HostInstance extends Instance<Element<string>> {
  readonly tag: string;
  /** Null before the mount and after the unmount. */
  node: HTMLElement | null = null;
  place!: Place;
  /** Event handlers by prop name. They are never attached to the node; see `events/listen.ts`. */
  handlers: Record<string, Handler | undefined> | null = null;
  /** A copy of the last style, so that the diff still works if the application mutates its own. */
  style: Style | null = null;
  /** The extra behaviour of a form element. */
  control: Control | null = null;

  /** The props as last written to the node. A control rewrites the element's props into these. */
  private props = NO_PROPS;
  private children: ChildList | null = null;

  constructor(element: Element<string>) {
    super(element);
    this.tag = validateTag(element.type);
  }

  mountComponent(mountReady: MountReadyQueue, place: Place, context: Context): Node {
    this.place = place;
    this.control = createControl(this);
    const props = this.hostProps();
    const node = createNode(this.description.type, this.tag, place);
    this.node = node;
    setHostInstance(node, this);
    this.control?.willMount?.(mountReady);
    listenOnElement(this, mountReady);

    updateProperties(this, NO_PROPS, props, mountReady);
    const html = htmlOf(props);
    const text = textOf(props);
    if (html != null) node.innerHTML = html;
    else if (text != null) node.textContent = text;
    else if (props.children != null) this.childList().mount(props.children, mountReady, context);

    this.control?.didMount?.(mountReady);
    if (props.autoFocus && /^(button|input|select|textarea)$/.test(this.tag)) {
      mountReady.push(() => this.node?.focus());
    }
    return node;
  }

  receiveComponent(next: Element<string>, mountReady: MountReadyQueue, context: Context): void {
    // Only an instance whose mount was cut short lacks its node.
    invariant(
      this.node || this.control || !needsControl(this.tag),
      'This element was never mounted.',
    );
    const previous = this.props;
    this.description = next;
    const props = this.hostProps();
    updateProperties(this, previous, props, mountReady);
    this.updateContent(previous, props, mountReady, context);
    this.control?.didUpdate?.(mountReady);
  }

  private hostProps(): Props {
    this.props = this.control ? this.control.hostProps() : this.description.props;
    validateProps(this.tag, this.props);
    return this.props;
  }

  /** Content is one of three things: a lone text, raw HTML, or a list of child instances. */
  private updateContent(
    previous: Props,
    props: Props,
    mountReady: MountReadyQueue,
    context: Context,
  ): void {
    const node = this.getHostNode();
    const text = textOf(props);
    const html = htmlOf(props);
    const oldText = textOf(previous);
    const oldHtml = htmlOf(previous);
    const children = text == null ? props.children : null;

    if (children == null && this.children) {
      this.children.update(null, mountReady, context);
      this.children = null;
    } else if ((oldText ?? oldHtml) != null && (text ?? html) == null) {
      node.textContent = '';
    }

    if (text != null) {
      if (props.children !== previous.children) setText(node, text);
    } else if (html != null) {
      if (html !== oldHtml) node.innerHTML = html;
    } else if (children != null) {
      this.childList().update(children, mountReady, context);
    }
  }

  private childList(): ChildList {
    this.children ??= new ChildList(this.getHostNode(), {
      hostParent: this,
      container: this.place.container,
      namespace: namespaceInside(this.tag, namespaceFor(this.tag, this.place)),
    });
    return this.children;
  }

  unmountComponent(safely: boolean): void {
    validateUnmount(this.tag, this.tag === 'textarea' ? !!this.control : !!this.place);
    this.control?.willUnmount?.();
    this.children?.unmount(safely);
    if (this.node) setHostInstance(this.node, undefined);
    this.node = null;
    this.children = null;
    this.handlers = null;
  }

  getHostNode(): HTMLElement {
    // After a throw, an update can meet an instance whose mount never got as far as its node.
    invariant(this.node || this.place?.hostParent, 'This element was never mounted.');
    return this.node as HTMLElement;
  }

  getPublicInstance(): HTMLElement | null {
    return this.node;
  }
}

/** A lone string or number needs no instance: it is written straight into its parent. */
function textOf({ children }: Props): string | null {
  return typeof children === 'string' || typeof children === 'number' ? `${children}` : null;
}

function htmlOf({ dangerouslySetInnerHTML }: Props): string | null | undefined {
  return (dangerouslySetInnerHTML as { __html: string | null } | null | undefined)?.__html;
}
