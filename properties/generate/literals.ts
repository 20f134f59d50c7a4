/**
 * Respells the literals of a finished scenario: as objects that stand for them, or as text that looks
 * like markup. So every production that writes a key, an attribute or a value has those forms too.
 */
import type { Feature } from '../features.ts';
import { mapParts, type Term } from '../language/term.ts';
import type { FeatureChoice } from './feature-choice.ts';

type Place = 'key' | 'attribute' | 'html' | 'field' | 'text';

interface Spelling {
  feature: Feature;
  places: Place[];
  spell(literal: string): string[];
}

/** `'' + value` asks `valueOf` first, and `String(value)` asks `toString`. */
export const objectsFor = (literal: string): string[] => [
  `{ valueOf: () => ${literal} }`,
  `{ valueOf: () => ${literal}, toString: () => 'text' }`,
  `{ toString: () => ${literal} }`,
  `Object(${literal})`,
  `[${literal}]`,
];

const SPECIAL_ENDINGS = [
  '<i>',
  '&amp;',
  '"><i title="',
  '" x="',
  "\\' x=\\'",
  '</textarea>',
  '<!--',
  '-->',
  '$&',
  'é😀',
];

function specialTextsFor(literal: string): string[] {
  const text = literal.replaceAll("'", '');
  return [...SPECIAL_ENDINGS.map((ending) => `'${text}${ending}'`), `'\\n${text}'`];
}

const SPELLINGS: Spelling[] = [
  { feature: 'special-characters', places: ['attribute', 'field', 'text'], spell: specialTextsFor },
  { feature: 'object-keys', places: ['key'], spell: objectsFor },
  { feature: 'object-attributes', places: ['attribute', 'html'], spell: objectsFor },
  { feature: 'object-fields', places: ['field'], spell: objectsFor },
];

const LITERAL = /^('[^']*'|-?[\d.]+)$/;
/** These say what an element is or does, and the program relies on them. */
const NO_DATA = /^(id|ref|type|is|name|on[A-Z].*|\.\.\.)$/;

function placeOfProp(name: string, type: string): Place | undefined {
  if (name === 'key') return 'key';
  if (!/^[a-z]/.test(type) || NO_DATA.test(name)) return undefined;
  if (name === 'dangerouslySetInnerHTML') return 'html';
  return /^(input|textarea|select|option)$/.test(type) ? 'field' : 'attribute';
}

const hash = (text: string, seed: number): number =>
  [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65_521, seed % 65_521);

export function withOddLiterals(
  scenario: Term,
  { features, focus, seeds: [seed = 0] }: FeatureChoice,
): Term {
  const spellings = SPELLINGS.filter(({ feature }) => features.has(feature));
  if (spellings.length === 0) return scenario;

  // The text decides, so that a key stays the same from tree to tree, and a select finds its option.
  function respell(literal: Term, place: Place): Term {
    const { text } = literal;
    for (const { feature, places, spell } of spellings) {
      if (!places.includes(place)) continue;
      const forms = spell(text);
      const form =
        forms[hash(text + feature, seed) % (forms.length * (focus.has(feature) ? 1 : 3))];
      if (form) return { ...literal, text: form, feature, plain: text, simplest: text };
    }
    return literal;
  }

  function visit(each: Term, type: string, place?: Place): Term {
    const { sort, text, feature } = each;
    if (place && !feature && (sort === 'view' || place !== 'text') && LITERAL.test(text))
      return respell(each, place);
    if (sort === 'element') return inside(each, text, text === 'textarea' ? 'field' : 'text');
    if (sort === 'prop') return inside(each, type, placeOfProp(text, type));
    // Among children, only a view is shown. A value there is part of some code.
    const isCode = sort === 'statement' || (sort === 'value' && place === 'text');
    return inside(each, type, isCode ? undefined : place);
  }

  const inside = (whole: Term, type: string, place?: Place): Term =>
    mapParts(whole, (each) => visit(each, type, place)) as Term;

  return visit(scenario, '');
}
