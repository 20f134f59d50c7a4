/**
 * A host's props: its content, its style, event handlers and attributes. They are compared with the
 * last props, never with the DOM, so changes from outside go unnoticed.
 */

import type { Props } from '../core/element.ts';
import { isText, toText } from '../core/text.ts';
import type { Version } from '../core/version.ts';
import { isCustomElement, setCustomAttribute, setProperty } from './attributes.ts';
import { EVENT_TABLES } from './events/event-types.ts';
import { setHandler } from './events/listen.ts';
import type { Host, Later } from './host.ts';
import { diffStyle, type Style, setStyle } from './styles.ts';

export interface Change {
  name: string;
  /** Undefined if the prop has gone. */
  value: unknown;
  /** Whether to write it as a custom element's. */
  isCustom: boolean;
}

/** What an element holds in place of children. */
export type Content = { text: string } | { html: string };

export function setInitialProperties(host: Host, props: Props, later: Later): void {
  const isCustom = isCustomElement(host.tag, props, host.version);
  for (const name in props) {
    const value = props[name];
    if (name === 'style' && host.version === 16) setInitialStyle(host, value, later);
    else if (value != null && isPlain(name) && !isAutoFocus(host, name))
      writeProperty(host, { name, value, isCustom }, later);
  }
  if (host.version === 15) setInitialStyle(host, props.style, later);

  const node = host.node as HTMLElement;
  const html = htmlOf(props);
  if (html != null) node.innerHTML = html;
  else if (isText(props.children)) node.textContent = `${props.children}`;
}

/** React 15 writes it last, and React 16 in its turn. That order shows in `innerHTML`. */
function setInitialStyle(host: Host, style: unknown, later: Later): void {
  const value = styleChanges(host, null, style);
  if (value) writeProperty(host, { name: 'style', value, isCustom: false }, later);
}

/** For a node from markup, which has its attributes and its content already. */
export function setInitialHandlers(host: Host, props: Props, later: Later): void {
  const { nativeTypes } = EVENT_TABLES[host.version];
  for (const name in props) if (nativeTypes.has(name)) setHandler(host, name, props[name], later);
  if (host.version === 15) host.style = { ...(props.style as Style) };
}

/** Other text for text, or other elements for elements. Then there is nothing to check again. */
export function differOnlyInChildren(previous: Props, next: Props): boolean {
  let surplus = 0;
  for (const name in next) {
    const value = next[name];
    const isAlike =
      name === 'children' ? areAlike(previous.children, value) : previous[name] === value;
    if (!isAlike || value === undefined) return false;
    surplus++;
  }
  for (const _ in previous) surplus--;
  return surplus === 0;
}

function areAlike(a: unknown, b: unknown): boolean {
  return isObject(a) ? isObject(b) : a === b || (isText(a) && isText(b));
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

export function diffProperties(host: Host, previous: Props, next: Props): Change[] | null {
  const { tag, version } = host;
  let changes: Change[] | null = null;
  for (const name in previous) {
    const isGone = isPlain(name) && !Object.hasOwn(next, name) && previous[name] != null;
    if (isGone && !isAutoFocus(host, name)) {
      // React 15 removes a prop in the way that it was written.
      const isCustom = isCustomElement(tag, version === 15 ? previous : next, version);
      changes = append(changes, { name, value: undefined, isCustom });
    }
  }
  for (const name in next) {
    const value = next[name];
    const old = previous[name];
    if (value !== old && isPlain(name) && (value ?? old) != null) {
      changes = append(changes, { name, value, isCustom: isCustomElement(tag, next, version) });
    }
  }
  const style = styleChanges(host, previous.style, next.style);
  return style ? append(changes, { name: 'style', value: style, isCustom: false }) : changes;
}

/** Most updates change nothing, so the list is made only for a first change. */
function append(changes: Change[] | null, change: Change): Change[] {
  if (!changes) return [change];
  changes.push(change);
  return changes;
}

/** The content and the style have diffs of their own. */
function isPlain(name: string): boolean {
  return name !== 'children' && name !== 'style' && name !== 'dangerouslySetInnerHTML';
}

/** React 16 calls `focus()` in its place, and writes the attribute only if an update changes it. */
function isAutoFocus(host: Host, name: string): boolean {
  return name === 'autoFocus' && host.version === 16;
}

/** React 15 compares with a copy, and so notices a style that was mutated. React 16 does not. */
function styleChanges(host: Host, previous: unknown, next: unknown): Style | null {
  if (!previous && !next) return null;
  if (host.version === 16) return diffStyle(previous as Style | null, next as Style | null);
  const copy = host.style;
  host.style = { ...(next as Style) };
  return diffStyle(copy, host.style);
}

export function writeProperty(host: Host, { name, value, isCustom }: Change, later: Later): void {
  const { version } = host;
  const node = host.node as HTMLElement;
  if (name === 'style') {
    for (const [key, each] of Object.entries(value as Style))
      setStyle(node.style, key, each, version);
  } else if (EVENT_TABLES[version].nativeTypes.has(name)) {
    setHandler(host, name, value, later);
  } else if (isCustom) {
    setCustomAttribute(node, name, value, version);
  } else {
    setProperty(node, name, value, version);
  }
}

/** A lone text or raw HTML is written straight into its element, and the reconciler skips it. */
export function hasContent(props: Props): boolean {
  return isText(props.children) || htmlOf(props) != null;
}

/** The content, if it is new. Content that gives way to children is the reconciler's to clear. */
export function diffContent(previous: Props, next: Props, version: Version): Content | null {
  if (isText(next.children)) return diffText(previous.children, next.children);
  const html = htmlOf(next);
  if (html == null || html === htmlOf(previous)) return null;
  // React 16 leaves an object to the DOM, which may trust it as HTML.
  return { html: version === 15 ? toText(html) : html };
}

export function diffText(previous: unknown, next: unknown): Content | null {
  return isText(next) && next !== previous ? { text: `${next}` } : null;
}

export function writeContent(node: HTMLElement, content: Content): void {
  if ('html' in content) node.innerHTML = content.html;
  else setText(node, content.text);
}

/** Keeps the text node when there is one: that is faster than replacing it. */
export function setText(node: Node, text: string): void {
  const { firstChild } = node;
  if (text && firstChild?.nodeType === 3 && !firstChild.nextSibling) firstChild.nodeValue = text;
  else node.textContent = text;
}

export function htmlOf({ dangerouslySetInnerHTML }: Props): string | null | undefined {
  return (dangerouslySetInnerHTML as { __html: string | null } | null | undefined)?.__html;
}
