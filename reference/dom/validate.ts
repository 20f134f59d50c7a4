/** The host elements that React refuses to render. */
import type { Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { words } from '../core/words.ts';

const VOID_TAGS = new Set(
  words('area base br col embed hr img input keygen link menuitem meta param source track wbr'),
);

const checkedTags = new Map<string, string>();

/** React 15 checks a tag itself, and ignores its case. Returns it in lower case. */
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
