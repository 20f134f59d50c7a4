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
  elementMarks,
  elementMarkup,
  emptyMarkup,
  escapeText,
  guard,
  markupProps,
  selectValueOf,
  textMarkup,
  validateProps,
  validateTag,
  withChecksum,
} from '../dom/index.ts';
import { adopt, ServerUpdater } from './instance.ts';

/** Markup that a client can take over. */
export function renderToString(element: Element): string {
  return withChecksum(renderRoot(element, false));
}

/** Plain markup, without the markers. */
export function renderToStaticMarkup(element: Element): string {
  return renderRoot(element, true);
}

function renderRoot(element: Element, isStatic: boolean): string {
  invariant(isValidElement(element), 'Only an element can be rendered to markup.');
  return new Renderer(isStatic).render(element, EMPTY_CONTEXT, null);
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
  private nextId = 1;
  /** From the first error boundary on: what unmounting all that has begun would call, in order. */
  private cleanUps: Callback[] | null = null;

  constructor(isStatic: boolean) {
    this.isStatic = isStatic;
  }

  render(child: Child | null, context: Context, parent: Parent | null): string {
    if (child === null) return this.isStatic ? '' : emptyMarkup(this.nextId++);
    if (typeof child !== 'object')
      return this.isStatic ? escapeText(`${child}`) : textMarkup(`${child}`, this.nextId++);
    if (this.cleanUps) this.noteRef(child);
    return typeof child.type === 'string'
      ? this.renderHost(child as Element<string>, context, parent)
      : this.renderComponent(child as Element<ComponentType>, context, parent);
  }

  private renderHost(element: Element<string>, context: Context, parent: Parent | null): string {
    const tag = validateTag(element.type);
    const marks = this.isStatic ? '' : elementMarks(this.nextId++, parent === null);
    const props = markupProps(tag, element.props, parent?.selectValue, 15);
    validateProps(tag, props);
    const content =
      contentOf(props) ??
      this.renderChildren(props.children, context, asParent(tag, element.props, parent));
    return elementMarkup(element.type, tag, props, marks, content);
  }

  private renderChildren(children: unknown, context: Context, parent: Parent): string {
    if (children == null) return '';
    const flat = flattenChildren(children);
    // An invalid type is refused before any of its siblings is rendered.
    for (const { child } of flat) checkType(child);
    let markup = '';
    let begun = 0;
    try {
      for (const { child } of flat) {
        begun++;
        markup += this.render(child, context, parent);
      }
    } catch (error) {
      for (const { child } of flat.slice(begun)) this.noteRef(child);
      throw error;
    }
    return markup;
  }

  private renderComponent(
    { type, props }: Element<ComponentType>,
    context: Context,
    parent: Parent | null,
  ): string {
    checkComponentType(type);
    const masked = maskContext(type, context);
    const updater = new ServerUpdater(15);
    const instance = (
      isClass(type)
        ? new (type as ClassComponent)(props, masked, updater)
        : (type as FunctionComponent)(props, masked, updater)
    ) as PublicInstance;
    // A function that returns an object with a `render` method is a factory: that is the instance.
    if (!isClass(type) && instance?.render == null)
      return this.render(checkRendered(instance), context, parent);

    adopt(instance, props, masked, updater);
    instance.refs = {};
    checkState(instance.state);
    updater.discard();
    const mount = (): string => {
      const rendered = this.renderInstance(instance, updater);
      return this.render(rendered, extendContext(type, instance, context), parent);
    };
    return instance.unstable_handleError ? this.mountAsBoundary(instance, updater, mount) : mount();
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
  private mountAsBoundary(
    instance: PublicInstance,
    updater: ServerUpdater,
    mount: () => string,
  ): string {
    this.cleanUps ??= [];
    const checkpoint = this.noteInstance(instance);
    try {
      return mount();
    } catch (error) {
      instance.unstable_handleError?.(error);
      updater.flush(instance);
      for (const cleanUp of this.cleanUps.splice(checkpoint)) cleanUp();
      return mount();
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
