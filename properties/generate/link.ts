/**
 * Each part of a scenario is drawn by itself, with a random number where it must refer to another.
 * Linking turns those into choices: the next root trees, then component types and ids, then targets.
 */
import {
  descendants,
  mapParts,
  part,
  propOf,
  rewrite,
  type Term,
  term,
  withParts,
} from '../language/term.ts';
import { applyEdits } from './edits.ts';
import { resolveTargets } from './targets.ts';

/** The type of an element whose component is not chosen yet. */
export const ANY_COMPONENT = '?';

export function link(scenario: Term): Term {
  const all = part(scenario, 0).parts;
  const steps = unfoldTrees(part(scenario, 1));
  const wantsHostIds = descendants(scenario).some(({ sort, text, feature }) =>
    sort === 'pending'
      ? !/^(instance.*|tree|task|setter .*)$/.test(text)
      : feature === 'refs' || feature === 'string-refs',
  );
  const ids = new Map<number, string>();
  const resolve = (root: Term, choices: Term[], keySuffix: string): Term | null => {
    const whole = mapParts(root, (each) => resolve(each, choices, keySuffix));
    if (whole?.sort === 'prop' && whole.text === 'key') return withOwnKey(whole, keySuffix);
    if (whole?.sort !== 'element') return whole;
    if (whole.text !== ANY_COMPONENT)
      return wantsHostIds && /^[a-z]/.test(whole.text) ? withId(whole, 'e', ids) : whole;
    const text = choose(whole, choices)?.text;
    // From here on its features are those of its component.
    return text ? withId({ ...whole, text, feature: undefined }, 'c', ids) : null;
  };
  const linkedSteps = resolve(steps, all, '') as Term;
  // A component renders only those after it, so every tree is finite.
  const components = all.map(
    (each, index) => resolve(each, all.slice(index + 1), `${index + 1}`) as Term,
  );
  return resolveTargets(
    withParts(scenario, [withParts(part(scenario, 0), components), linkedSteps]),
  );
}

/** An element that has a feature of its own asks for a component with such a member, if there is one. */
function choose({ feature, picks: [pick = 0] = [] }: Term, components: Term[]): Term | undefined {
  const suitable = components.filter((each) =>
    part(each, 1).parts.some((member) => member.feature === feature),
  );
  const choices = feature !== 'components' && suitable.length > 0 ? suitable : components;
  // Half the time it is the very next component, which makes chains deep.
  return choices[pick % 2 ? 0 : (pick / 2) % choices.length];
}

/** A `tree` holds an element to start from, or edits: mostly of the tree just before. */
function unfoldTrees(steps: Term): Term {
  const trees: Term[] = [];
  return rewrite(steps, ({ sort, text, parts: [content], picks: [pick = 0] = [] }) => {
    if (sort !== 'pending' || text !== 'tree' || !content) return undefined;
    const base = pick % 8 === 0 ? trees[(pick / 8) % trees.length] : trees.at(-1);
    const tree = base && content.sort === 'list' ? applyEdits(base, content) : content;
    trees.push(tree);
    return tree;
  }) as Term;
}

function withId(element: Term, prefix: string, ids: Map<number, string>): Term {
  if (propOf(element, 'id')) return element;
  const id = ids.get(element.origin) ?? `${prefix}${ids.size + 1}`;
  ids.set(element.origin, id);
  // Like its element, the id keeps one origin through all copies. Letters use the small negatives.
  const origin = -1000 - 2 * element.origin;
  const idProp = term('prop', 'id', [term('id', id, [], { origin: origin - 1 })], { origin });
  const props = part(element, 0);
  return withParts(element, element.parts.with(0, withParts(props, [idProp, ...props.parts])));
}

/** Each component has keys of its own, so a child passed through it cannot duplicate one unseen. */
function withOwnKey(key: Term, suffix: string): Term {
  const value = part(key, 0);
  if (!suffix || !/^'[a-z]'$/.test(value.text)) return key;
  return withParts(key, [{ ...value, text: `${value.text.slice(0, -1)}${suffix}'` }]);
}
