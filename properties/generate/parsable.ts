/** A page for a server has no open portal, and none of the nestings that the HTML parser rearranges. */
import { isView, mapParts, rewrite, type Term } from '../language/term.ts';

/** The parser drops a `<col>` outside a table, and no longer takes `<menuitem>` for void. */
const MISREAD = /^(col|menuitem)$/;

/** The parser closes a `<p>` at any block inside it. */
const RENAMED = new Map([
  ['p', 'article'],
  ['Portal', 'LatePortal'],
]);

export function parsable(scenario: Term, hasEffects: boolean): Term {
  const isOpenPortal = ({ text }: Term): boolean =>
    text.startsWith('ReactDOM.createPortal(') || (text === 'Portal' && !hasEffects);
  return within(
    rewrite(scenario, (each) => (isOpenPortal(each) ? null : undefined)) as Term,
    false,
  ) as Term;
}

function within(each: Term, isInSvg: boolean): Term | null {
  const { sort, text, feature } = each;
  if (sort !== 'element') {
    // The parser closes an `<svg>` at an HTML element, and any code but a literal may give one.
    const mayBeHtml = isView(each) && each.parts.length === 0 && !/^['\d]/.test(text);
    return isInSvg && mayBeHtml ? null : mapParts(each, (part) => within(part, isInSvg));
  }
  if (MISREAD.test(text) || (isInSvg && feature !== 'svg')) return null;
  const holdsSvg = feature === 'svg' && text !== 'foreignObject';
  const renamed = RENAMED.has(text) ? { ...each, text: RENAMED.get(text) as string } : each;
  return mapParts(renamed, (part) => within(part, holdsSvg));
}
