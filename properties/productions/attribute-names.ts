/** The names to try come from React's own tables, so that they owe nothing to the reference's. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

type Table = Record<string, number>;

const html: Table = require('react-dom/lib/HTMLDOMPropertyConfig').Properties;
const svg: Table = require('react-dom/lib/SVGDOMPropertyConfig').Properties;
const { HAS_BOOLEAN_VALUE, HAS_OVERLOADED_BOOLEAN_VALUE, HAS_NUMERIC_VALUE } =
  require('react-dom/lib/DOMProperty').injection;

/** Other features own these. */
const RESERVED = ['id', 'is', 'style'];

const htmlWhere = (test: (flags: number) => unknown): string[] =>
  Object.keys(html).filter((name) => !RESERVED.includes(name) && test(html[name] ?? 0));

export const PLAIN_ATTRIBUTES = htmlWhere((flags) => flags === 0);
export const BOOLEAN_ATTRIBUTES = htmlWhere(
  (flags) => flags & (HAS_BOOLEAN_VALUE | HAS_OVERLOADED_BOOLEAN_VALUE),
);
export const NUMERIC_ATTRIBUTES = htmlWhere((flags) => flags & HAS_NUMERIC_VALUE);
export const SVG_ATTRIBUTES = Object.keys(svg);
export const UNITLESS_STYLES = Object.keys(require('react-dom/lib/CSSProperty').isUnitlessNumber);
