/** Element factories, from before JSX: `DOM.p(null, 'text')` is `<p>text</p>`. */
import { createElement, type Element, type ElementType, type Props } from './element.ts';
import { words } from './words.ts';

export interface Factory {
  (config?: Props | null, ...children: unknown[]): Element;
  type: ElementType;
}

export function createFactory(type: ElementType): Factory {
  return Object.assign(createElement.bind(null, type), { type });
}

const TAGS = `
  a abbr address area article aside audio b base bdi bdo big blockquote body br button canvas
  caption circle cite clipPath code col colgroup data datalist dd defs del details dfn dialog div
  dl dt ellipse em embed fieldset figcaption figure footer form g h1 h2 h3 h4 h5 h6 head header
  hgroup hr html i iframe image img input ins kbd keygen label legend li line linearGradient link
  main map mark mask menu menuitem meta meter nav noscript object ol optgroup option output p param
  path pattern picture polygon polyline pre progress q radialGradient rect rp rt ruby s samp script
  section select small source span stop strong style sub summary sup svg table tbody td text
  textarea tfoot th thead time title tr track tspan u ul var video wbr`;

export function createDomFactories(): Record<string, Factory> {
  return Object.fromEntries(words(TAGS).map((tag) => [tag, createFactory(tag)]));
}
