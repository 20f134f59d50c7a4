/**
 * React 15 on the server: a first mount that returns markup in place of nodes. Nothing outlives it,
 * so there are no internal instances, and what waits for the DOM (refs, "did" hooks) never happens.
 */

import {
  type Callback,
  type ClassComponent,
  type ComponentType,
  type FunctionComponent,
  isClass,
  type PublicInstance,
} from '../core/component.ts';
import { type Context, EMPTY_CONTEXT, extendContext, maskContext } from '../core/context.ts';
import { type Element, isValidElement, type Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { type Child, flattenChildren } from '../core/key-paths.ts';
import { checkComponentType, checkRendered, checkState } from '../core/validate.ts';
import {
  contentOf,
  dropsFirstNewline,
  elementMarks,
  emptyMarkup,
  endTag,
  escapeText,
  guard,
  keepFirstNewline,
  markupProps,
  selectValueOf,
  startTag,
  textMarkup,
  validateProps,
  validateTag,
  withChecksum,
} from '../dom/index.ts';
import { adopt, ServerUpdater } from './instance.ts';
import { concatenate, Output } from './output.ts';

/** Markup that a client can take over. */
export function renderToString(element: Element): string {
  return concatenate(withChecksum(renderRoot(element, false)));
}

/** Plain markup, without the markers. */
export function renderToStaticMarkup(element: Element): string {
  return concatenate(renderRoot(element, true));
}

function renderRoot(element: Element, isStatic: boolean): string[] {
  invariant(isValidElement(element), 'Only an element can be rendered to markup.');
  const renderer = new Renderer(isStatic);
  return renderer.collect(() => renderer.render(element, EMPTY_CONTEXT, null));
}

/** What an element needs to know of the one around it. The root has none. */
interface Parent {
  tag?: 'select' | 'optgroup';
  selectValue?: unknown;
}

const ORDINARY_PARENT: Parent = {};

/** A select's value reaches the options directly inside it, and those inside one optgroup. */
function asParent(tag: string, props: Props, above: Parent | null): Parent {
  if (tag === 'select') return { tag, selectValue: selectValueOf(props, 15) };
  if (tag === 'optgroup' && above?.tag === 'select') return { tag, selectValue: above.selectValue };
  return ORDINARY_PARENT;
}

function checkType(child: Child | null): void {
  if (typeof child !== 'object' || child === null) return;
  if (typeof child.type === 'string') validateTag(child.type);
  else checkComponentType(child.type);
}

class Renderer {
  private readonly isStatic: boolean;
  private output = new Output();
  private nextId = 1;
  /** From the first error boundary on: what unmounting all that has begun would call, in order. */
  private cleanUps: Callback[] | null = null;

  constructor(isStatic: boolean) {
    this.isStatic = isStatic;
  }

  /** Returns what `write` writes, in place of adding it to the markup so far. */
  collect(write: Callback): string[] {
    const outer = this.output;
    this.output = new Output();
    try {
      write();
      return this.output.toChunks();
    } finally {
      this.output = outer;
    }
  }

  render(child: Child | null, context: Context, parent: Parent | null): void {
    if (child === null) {
      if (!this.isStatic) this.output.write(emptyMarkup(this.nextId++));
    } else if (typeof child !== 'object') {
      const text = `${child}`;
      this.output.write(this.isStatic ? escapeText(text) : textMarkup(text, this.nextId++));
    } else {
      if (this.cleanUps) this.noteRef(child);
      if (typeof child.type === 'string')
        this.renderHost(child as Element<string>, context, parent);
      else this.renderComponent(child as Element<ComponentType>, context, parent);
    }
  }

  private renderHost(
    { type, props: given }: Element<string>,
    context: Context,
    parent: Parent | null,
  ): void {
    const tag = validateTag(type);
    const marks = this.isStatic ? '' : elementMarks(this.nextId++, parent === null);
    const props = markupProps(tag, given, parent?.selectValue, 15);
    validateProps(tag, props);
    this.output.write(startTag(type, tag, props, marks, 15));
    const content = contentOf(props) ?? this.preformatted(tag, props, context);
    if (content !== null) this.output.write(keepFirstNewline(tag, content));
    else this.renderChildren(props.children, context, asParent(tag, given, parent));
    this.output.write(endTag(type, tag));
  }

  /** The children of a `<pre>` have to be seen before they are written: a newline may come first. */
  private preformatted(tag: string, { children }: Props, context: Context): string | null {
    if (!dropsFirstNewline(tag)) return null;
    return concatenate(this.collect(() => this.renderChildren(children, context, ORDINARY_PARENT)));
  }

  private renderChildren(children: unknown, context: Context, parent: Parent): void {
    if (children == null) return;
    if (isValidElement(children)) {
      this.render(children, context, parent);
      return;
    }
    const flat = flattenChildren(children);
    // An invalid type is refused before any of its siblings is rendered.
    for (const { child } of flat) checkType(child);
    let begun = 0;
    try {
      for (const { child } of flat) {
        begun++;
        this.render(child, context, parent);
      }
    } catch (error) {
      for (const { child } of flat.slice(begun)) this.noteRef(child);
      throw error;
    }
  }

  private renderComponent(
    { type, props }: Element<ComponentType>,
    context: Context,
    parent: Parent | null,
  ): void {
    checkComponentType(type);
    const masked = maskContext(type, context);
    const updater = new ServerUpdater(15);
    const instance = (
      isClass(type)
        ? new (type as ClassComponent)(props, masked, updater)
        : (type as FunctionComponent)(props, masked, updater)
    ) as PublicInstance;
    // A function that returns an object with a `render` method is a factory: that is the instance.
    if (!isClass(type) && instance?.render == null) {
      this.render(checkRendered(instance), context, parent);
      return;
    }

    adopt(instance, props, masked, updater);
    instance.refs = {};
    checkState(instance.state);
    updater.discard();
    const mount = (): void => {
      const rendered = this.renderInstance(instance, updater);
      this.render(rendered, extendContext(type, instance, context), parent);
    };
    if (instance.unstable_handleError) this.mountAsBoundary(instance, updater, mount);
    else mount();
  }

  private renderInstance(instance: PublicInstance, updater: ServerUpdater): Element | null {
    if (instance.componentWillMount) {
      instance.componentWillMount();
      updater.flush(instance);
    }
    const rendered = checkRendered(instance.render());
    checkType(rendered);
    if (!instance.unstable_handleError) this.noteInstance(instance);
    return rendered;
  }

  /** As on a client, the first try is unmounted. So `componentWillUnmount` can run on a server. */
  private mountAsBoundary(instance: PublicInstance, updater: ServerUpdater, mount: Callback): void {
    this.cleanUps ??= [];
    const checkpoint = this.noteInstance(instance);
    try {
      for (const chunk of this.collect(mount)) this.output.write(chunk);
    } catch (error) {
      instance.unstable_handleError?.(error);
      updater.flush(instance);
      for (const cleanUp of this.cleanUps.splice(checkpoint)) cleanUp();
      mount();
    }
  }

  private noteInstance(instance: PublicInstance): number {
    return this.cleanUps?.push(() => guard(() => instance.componentWillUnmount?.())) ?? 0;
  }

  /** An unmount detaches a ref, even one that was never attached. */
  private noteRef(child: Child): void {
    const { ref } = child as Element;
    if (typeof ref === 'function') this.cleanUps?.push(() => ref(null));
  }
}
