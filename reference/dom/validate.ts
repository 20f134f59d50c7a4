/** The host elements that React refuses to render, and the containers that it refuses. */
import type { Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { words } from '../core/words.ts';

/** These have no end tag, and so no content. */
export const SELF_CLOSING = new Set(
  words('area base br col embed hr img input keygen link meta param source track wbr'),
);

const VOID_TAGS = new Set([...SELF_CLOSING, 'menuitem']);

const checkedTags = new Map<string, string>();

/** A tag goes into markup as it is, so React checks it. Returns it in lower case. */
export function validateTag(type: string): string {
  let tag = checkedTags.get(type);
  if (!tag) {
    invariant(/^[a-z][\w:.-]*$/i.test(type), `"${type}" is not a valid tag.`);
    tag = type.toLowerCase();
    checkedTags.set(type, tag);
  }
  return tag;
}

export function validateProps(tag: string, props: Props): void {
  const { children, dangerouslySetInnerHTML: html, style } = props;
  invariant((children ?? html) == null || !VOID_TAGS.has(tag), 'A void element has no content.');
  invariant(
    html == null || (children == null && typeof html === 'object' && '__html' in html),
    'dangerouslySetInnerHTML takes { __html }, and no children beside it.',
  );
  invariant(style == null || typeof style === 'object', 'style must be an object.');
}

export function checkContainer(container: Node | null | undefined): void {
  const type = container?.nodeType;
  invariant(type === 1 || type === 9 || type === 11, 'A container must be a DOM element.');
}
