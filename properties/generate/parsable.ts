/** The HTML parser rearranges some nestings that the DOM allows. A page for a server has none of them. */
import { isView, mapParts, type Term } from '../language/term.ts';

/** Outside a table the first is dropped, and the second is no longer void. */
const MISREAD = /^(col|menuitem)$/;

export const parsable = (scenario: Term): Term => within(scenario, false) as Term;

function within(each: Term, isDrawing: boolean): Term | null {
  const { sort, text, feature } = each;
  if (sort !== 'element') {
    // An HTML element ends a drawing, and only a literal is sure to hold none.
    const mayBeHtml = isView(each) && each.parts.length === 0 && !/^['\d]/.test(text);
    return isDrawing && mayBeHtml ? null : mapParts(each, (part) => within(part, isDrawing));
  }
  if (MISREAD.test(text) || (isDrawing && feature !== 'svg')) return null;
  const holdsDrawing = feature === 'svg' && text !== 'foreignObject';
  // A block ends a paragraph.
  const renamed = text === 'p' ? { ...each, text: 'article' } : each;
  return mapParts(renamed, (part) => within(part, holdsDrawing));
}
