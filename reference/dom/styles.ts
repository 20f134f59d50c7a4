/** The `style` prop: diffed name by name, with "px" added to numbers that need a unit. */
import { words } from '../words.ts';

export type Style = Record<string, unknown>;

const UNITLESS = new Set(
  words(`
    animationIterationCount borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup
    boxOrdinalGroup columnCount columns fillOpacity flex flexGrow flexNegative flexOrder
    flexPositive flexShrink floodOpacity fontWeight gridColumn gridColumnEnd gridColumnSpan
    gridColumnStart gridRow gridRowEnd gridRowSpan gridRowStart lineClamp lineHeight opacity order
    orphans stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth
    tabSize widows zIndex zoom`),
);

export function updateStyle(node: HTMLElement, previous: Style | null, next: Style | null): void {
  for (const name in previous) {
    if (!next || !Object.hasOwn(next, name)) setStyle(node.style, name, '');
  }
  for (const name in next) {
    if (!previous || previous[name] !== next[name]) setStyle(node.style, name, next[name]);
  }
}

function setStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  const text = value == null || typeof value === 'boolean' ? '' : `${value}`;
  if (name.startsWith('--')) {
    style.setProperty(name, text);
    return;
  }
  // A string that reads as a number gets the unit too.
  const needsUnit = text && value !== 0 && !Number.isNaN(Number(value)) && !isUnitless(name);
  Reflect.set(style, name === 'float' ? 'cssFloat' : name, needsUnit ? `${text.trim()}px` : text);
}

function isUnitless(name: string): boolean {
  return UNITLESS.has(
    name.replace(/^(?:Webkit|Moz|ms|O)([A-Z])/, (_, initial: string) => initial.toLowerCase()),
  );
}
