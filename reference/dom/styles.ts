/** The `style` prop: diffed name by name, with "px" added to numbers that need a unit. */
import { toText } from '../core/text.ts';
import type { Version } from '../core/version.ts';
import { words } from '../core/words.ts';

export type Style = Record<string, unknown>;

const UNITLESS_IN_15 = words(`
  animationIterationCount borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup
  boxOrdinalGroup columnCount columns fillOpacity flex flexGrow flexNegative flexOrder
  flexPositive flexShrink floodOpacity fontWeight gridColumn gridColumnEnd gridColumnSpan
  gridColumnStart gridRow gridRowEnd gridRowSpan gridRowStart lineClamp lineHeight opacity order
  orphans stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth
  tabSize widows zIndex zoom`);

function withPrefixes(names: string[]): Set<string> {
  const capitalized = names.map((name) => name.replace(/./, (initial) => initial.toUpperCase()));
  const prefixed = (prefix: string): string[] => capitalized.map((name) => prefix + name);
  return new Set([...names, ...words('Webkit Moz ms O').flatMap(prefixed)]);
}

const UNITLESS = {
  15: withPrefixes(UNITLESS_IN_15),
  16: withPrefixes([...UNITLESS_IN_15, 'gridArea']),
};

/** The declarations to write, with an empty one for each that has gone. */
export function diffStyle(previous: Style | null, next: Style | null): Style | null {
  if (previous === next) return null;
  const changes: Style = {};
  for (const name of Object.keys(previous ?? {})) {
    if (!next || !Object.hasOwn(next, name)) changes[name] = '';
  }
  for (const name of Object.keys(next ?? {})) {
    if (!previous || previous[name] !== next?.[name]) changes[name] = next?.[name];
  }
  return Object.keys(changes).length > 0 ? changes : null;
}

export function setStyle(
  style: CSSStyleDeclaration,
  name: string,
  value: unknown,
  version: Version,
): void {
  const text = styleText(name, value, version);
  if (name.startsWith('--')) style.setProperty(name, text);
  else Reflect.set(style, name === 'float' ? 'cssFloat' : name, text);
}

export function styleText(name: string, value: unknown, version: Version): string {
  if (value == null || typeof value === 'boolean' || value === '') return '';
  // In React 15, a string that reads as a number gets the unit too.
  const isNumber = version === 15 ? !Number.isNaN(Number(value)) : typeof value === 'number';
  const text = toText(value);
  const isUnitless = value === 0 || name.startsWith('--') || UNITLESS[version].has(name);
  if (isNumber && !isUnitless) return `${typeof value === 'string' ? text.trim() : text}px`;
  return version === 15 ? text : text.trim();
}
