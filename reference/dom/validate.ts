/** The host elements that React refuses to render, or to unmount. */
import type { Props } from '../element.ts';
import { invariant } from '../invariant.ts';
import { words } from '../words.ts';

const VOID_TAGS = new Set(
  words('area base br col embed hr img input keygen link menuitem meta param source track wbr'),
);

const checkedTags = new Map<string, string>();

/** Returns the tag in lower case. */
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

/** React's clean-up of these reads state that their mount sets up, and crashes without it. */
const NEEDS_SETUP = /^(audio|form|iframe|img|input|link|object|source|textarea|video)$/;

/** After a throw, an element can be unmounted although its mount never began. */
export function validateUnmount(tag: string, wasSetUp: boolean): void {
  invariant(tag !== 'html' && tag !== 'head' && tag !== 'body', 'This tag cannot be unmounted.');
  invariant(wasSetUp || !NEEDS_SETUP.test(tag), 'This element was never mounted.');
}
