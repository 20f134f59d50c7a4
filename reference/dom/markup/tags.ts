/** One element as markup. `type` is its tag as it was written, and `tag` is that in lower case. */
import type { Props } from '../../core/element.ts';
import { isText, toText } from '../../core/text.ts';
import type { Version } from '../../core/version.ts';
import { attributeFor, attributeText, isCustomElement, isSafeName } from '../attributes.ts';
import { EVENT_TABLES } from '../events/event-types.ts';
import { htmlOf } from '../properties.ts';
import { type Style, styleText } from '../styles.ts';
import { SELF_CLOSING } from '../validate.ts';
import { escapeText } from './escape.ts';

/** `marks` are the attributes that React adds for its own use. */
export function startTag(
  type: string,
  tag: string,
  props: Props,
  marks: string,
  version: Version,
): string {
  const isCustom = isCustomElement(tag, props, version);
  let markup = `<${type}`;
  for (const name in props) {
    const value = props[name];
    if (value == null || name === 'children' || name === 'dangerouslySetInnerHTML') continue;
    if (name === 'style') markup += styleAttribute(value as Style, version);
    else if (isCustom) markup += customAttribute(name, value, version);
    else markup += ordinaryAttribute(name, value, version);
  }
  return markup + marks + (SELF_CLOSING.has(tag) ? '/>' : '>');
}

export function endTag(type: string, tag: string): string {
  return SELF_CLOSING.has(tag) ? '' : `</${type}>`;
}

/** The lone text or the raw HTML that an element holds. Null if it has children instead. */
export function contentOf(props: Props): string | null {
  if (isText(props.children)) return escapeText(`${props.children}`);
  const html = htmlOf(props);
  return html == null ? null : toText(html);
}

export function dropsFirstNewline(tag: string): boolean {
  return tag === 'pre' || tag === 'textarea' || tag === 'listing';
}

/** Where a parser would drop it, it is given another to drop. */
export function keepFirstNewline(tag: string, content: string): string {
  return dropsFirstNewline(tag) && content.startsWith('\n') ? `\n${content}` : content;
}

function attribute(name: string, text: string): string {
  return ` ${name}="${escapeText(text)}"`;
}

function ordinaryAttribute(prop: string, value: unknown, version: Version): string {
  const known = attributeFor(prop, version);
  const text = known && attributeText(known, value, version);
  return known && text !== null ? attribute(known.name, text) : '';
}

/** On a custom element, React 16 writes even a handler, as its source code. */
function customAttribute(prop: string, value: unknown, version: Version): string {
  const isLeftOut =
    prop === 'suppressContentEditableWarning' ||
    (version === 15 ? EVENT_TABLES[15].nativeTypes.has(prop) : prop === 'suppressHydrationWarning');
  return isLeftOut || !isSafeName(prop) ? '' : attribute(prop, toText(value));
}

/** React 15 ends each declaration with a semicolon. React 16 only puts one between them. */
function styleAttribute(style: Style, version: Version): string {
  let text = '';
  for (const name of Object.keys(style)) {
    if (style[name] == null) continue;
    text += `${text && ';'}${cssName(name, version)}:${styleText(name, style[name], version)}`;
  }
  return text && attribute('style', version === 15 ? `${text};` : text);
}

const cssNames = new Map<string, string>();

/** React 15 hyphenates even a custom property, and so changes which one it is. */
function cssName(name: string, version: Version): string {
  if (version === 16 && name.startsWith('--')) return name;
  let hyphenated = cssNames.get(name);
  if (hyphenated === undefined) {
    hyphenated = name.replace(/[A-Z]/g, '-$&').toLowerCase().replace(/^ms-/, '-ms-');
    cssNames.set(name, hyphenated);
  }
  return hyphenated;
}
