/**
 * React 16 on the server. It has no fibers, since nothing is ever updated, but like them it does not
 * recurse: a stack of frames holds the children that are still to be written at each level.
 */

import type { ComponentType } from '../core/component.ts';
import { EMPTY_CONTEXT } from '../core/context.ts';
import { type Element, isValidElement } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { type Child, traverseChildren } from '../core/key-paths.ts';
import { Fragment, isPortal, isThenable, type SpecialType } from '../core/special-types.ts';
import { isText } from '../core/text.ts';
import {
  contentOf,
  endTag,
  escapeText,
  keepFirstNewline,
  markupProps,
  ROOT_ATTRIBUTE,
  selectValueOf,
  startTag,
  validateProps,
  validateTag,
} from '../dom/index.ts';
import { renderComponent, renderSpecial, type Scope } from './components-16.ts';
import { concatenate, Output } from './output.ts';

/** Markup that a client can hydrate. */
export function renderToString(children: unknown): string {
  return new Renderer(false).renderRoot(children);
}

/** Plain markup, without the root's attribute and the comments between texts. */
export function renderToStaticMarkup(children: unknown): string {
  return new Renderer(true).renderRoot(children);
}

interface Frame {
  children: Child[];
  index: number;
  scope: Scope;
  /** What to write after the last child. */
  closing: string;
}

/** Keys mean nothing here, so the common shapes are flattened without working out their paths. */
function flatten(children: unknown, into: Child[]): Child[] {
  if (Array.isArray(children)) for (const child of children) flatten(child, into);
  else if (isText(children) || isValidElement(children)) into.push(children);
  else traverseChildren(children, 16, (child) => child !== null && into.push(child));
  return into;
}

class Renderer {
  private readonly isStatic: boolean;
  private readonly stack: Frame[] = [];
  private readonly output = new Output();
  private endsInText = false;
  /** The value of the select that is open. */
  private selectValue: unknown = null;

  constructor(isStatic: boolean) {
    this.isStatic = isStatic;
  }

  renderRoot(root: unknown): string {
    const children = isValidElement(root) && root.type === Fragment ? root.props.children : root;
    this.push(children, { provided: new Map(), legacyContext: EMPTY_CONTEXT });
    try {
      for (let frame = this.stack.at(-1); frame; frame = this.stack.at(-1)) this.advance(frame);
    } catch (thrown) {
      invariant(!isThenable(thrown), 'Nothing can suspend on the server.');
      throw thrown;
    }
    return concatenate(this.output.toChunks());
  }

  private advance(frame: Frame): void {
    const child = frame.children[frame.index++];
    if (child === undefined) this.close((this.stack.pop() as Frame).closing);
    else if (isText(child)) this.writeText(`${child}`);
    else this.renderElement(child, frame.scope);
  }

  private push(children: unknown, scope: Scope, closing = ''): void {
    this.stack.push({ children: flatten(children, []), index: 0, scope, closing });
  }

  private renderElement(element: Element, inherited: Scope): void {
    invariant(!isPortal(element), 'A portal cannot be rendered on the server.');
    let child: unknown = element;
    let scope = inherited;
    while (isValidElement(child) && typeof child.type === 'function')
      [child, scope] = renderComponent(child as Element<ComponentType>, scope);
    if (!isValidElement(child)) this.push(child, scope);
    else if (typeof child.type === 'string') this.renderHost(child as Element<string>, scope);
    else this.push(...renderSpecial(child as Element<SpecialType>, scope));
  }

  private renderHost({ type, props: given }: Element<string>, scope: Scope): void {
    const tag = validateTag(type);
    const props = markupProps(tag, given, this.selectValue, 16);
    validateProps(tag, props);
    // Only plain components leave no frame. So below a provider or `memo`, a root goes unmarked.
    const marks = this.stack.length === 1 && !this.isStatic ? ` ${ROOT_ATTRIBUTE}=""` : '';
    this.writeTags(startTag(type, tag, props, marks, 16));
    const content = contentOf(props);
    if (content === null) {
      if (tag === 'select') this.selectValue = selectValueOf(given, 16);
      this.push(props.children, scope, endTag(type, tag));
    } else {
      this.writeTags(keepFirstNewline(tag, content));
      this.close(endTag(type, tag));
    }
  }

  private close(closing: string): void {
    if (this.selectValue != null && /^<\/select>$/i.test(closing)) this.selectValue = null;
    this.writeTags(closing);
  }

  private writeTags(markup: string): void {
    if (!markup) return;
    this.output.write(markup);
    this.endsInText = false;
  }

  /** A parser would join two texts into one node. A comment keeps them apart, for hydration. */
  private writeText(text: string): void {
    if (!text) return;
    if (this.endsInText && !this.isStatic) this.output.write('<!-- -->');
    this.output.write(escapeText(text));
    this.endsInText = true;
  }
}
