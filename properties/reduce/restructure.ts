/**
 * Shrinking moves on the whole scenario. Most trade a construct for a plainer one with the same
 * effect, so that one fault ends as one case whichever way the search came upon it.
 */
import type { Feature } from '../features.ts';
import { COMPONENT_NAMES } from '../generate/components.ts';
import { LETTERS } from '../generate/edits.ts';
import { featuresOf, withoutFeature } from '../language/needs.ts';
import {
  descendants,
  HOLE,
  isLetters,
  isLines,
  isView,
  list,
  mapParts,
  part,
  rewrite,
  type Term,
  term,
  withParts,
  withSteps,
} from '../language/term.ts';
import type { Move } from './moves.ts';

const RENDER = `ReactDOM.render(${HOLE}, container);`;

interface PlainUpdate {
  usage: RegExp;
  code: string;
  feature: Feature;
}

const PLAIN_UPDATES: PlainUpdate[] = [
  { usage: /^§\?\./, code: `${HOLE}?.setState({ n: 1 });`, feature: 'set-state' },
  { usage: /^\w+At\[§\]/, code: `setCountAt[${HOLE}]?.(1);`, feature: 'hooks' },
];

function everywhere(root: Term, change: (term: Term) => Term): Term {
  return change(mapParts(root, (each) => everywhere(each, change)) as Term);
}

export function featureRemovals(scenario: Term): Move[] {
  return featuresOf(scenario).map((feature) => (current) => withoutFeature(current, feature));
}

/** Short ids in place of paths, which lets components be merged and hoisted. */
export const flattenIds: Move = (scenario) =>
  everywhere(scenario, (each) => {
    if (each.sort === 'id') return { ...each, sort: 'value', text: `'${each.text}'` };
    if (each.sort === 'label') return { ...each, sort: 'tag' };
    return each.sort === 'instance' || each.sort === 'node'
      ? { ...each, text: each.text.replace(/.*\./, '') }
      : each;
  });

/** Unwrapping a batch or a bound leaves a list inside a list. */
export const flattenBlocks: Move = (scenario) =>
  everywhere(scenario, (each) =>
    isLines(each) && each.parts.some(isLines)
      ? withParts(
          each,
          each.parts.flatMap((item) => (isLines(item) ? item.parts : item)),
        )
      : each,
  );

/** Uses a later component wherever an earlier one was used. */
export function componentMerges(scenario: Term): Move[] {
  const names = part(scenario, 0).parts.map(({ text }) => text);
  return names.flatMap((from, index) =>
    names.slice(index + 1).map(
      (to): Move =>
        (current) =>
          everywhere(current, (each) =>
            each.sort === 'element' && each.text === from ? { ...each, text: to } : each,
          ),
    ),
  );
}

/** What a component renders while every condition in it has the given outcome. */
function viewWhen(view: Term, outcome: boolean): Term {
  return everywhere(view, (each) => {
    if (each.text === `${HOLE} ? ${HOLE} : ${HOLE}`) return part(each, outcome ? 1 : 2);
    return each.sort === 'local' || /^this\.(props|state)\.[nm]$/.test(each.text)
      ? term(isView(each) ? 'view' : 'value', outcome ? '1' : '0', [], { origin: each.origin })
      : each;
  });
}

/** Renders a component's two views from the root, in place of the component and its updates. */
export function inlinings(scenario: Term): Move[] {
  return part(scenario, 0).parts.flatMap((component) =>
    [false, true].map(
      (first): Move =>
        (current) => {
          const own = part(current, 0).parts.find(({ origin }) => origin === component.origin);
          if (!own) return current;
          const renders = [first, !first].map((outcome) =>
            term('statement', RENDER, [viewWhen(part(own, 2), outcome)]),
          );
          const others = part(current, 1).parts.filter((step) =>
            descendants(step).some(({ sort }) => sort === 'node'),
          );
          return withSteps(current, [...renders, ...others]);
        },
    ),
  );
}

/** Any step that only causes an update may as well render the root again, or call plain `setState`. */
export function plainerUpdates(scenario: Term): Move[] {
  const rerenders = part(scenario, 1).parts.map(
    ({ origin }): Move =>
      (current) => {
        const steps = part(current, 1).parts;
        const index = steps.findIndex((step) => step.origin === origin);
        const step = steps[index];
        const tree =
          step &&
          step.text !== RENDER &&
          (elementIn(step) ??
            steps.slice(0, index).findLast(({ text }) => text === RENDER)?.parts[0]);
        return tree
          ? withSteps(current, steps.with(index, term('statement', RENDER, [tree])))
          : current;
      },
  );
  const updates = descendants(scenario).flatMap((each) =>
    PLAIN_UPDATES.filter(({ usage, feature }) => usage.test(each.text) && each.feature !== feature)
      .filter(() => each.sort === 'statement')
      .map((plain) => asPlainUpdate(each, plain)),
  );
  return [...rerenders, ...updates];
}

const elementIn = (step: Term): Term | undefined =>
  descendants(step).find(({ sort }) => sort === 'element');

function asPlainUpdate({ origin, parts }: Term, { code, feature }: PlainUpdate): Move {
  const plain = term('statement', code, parts.slice(0, 1), { origin, feature });
  return (scenario) =>
    rewrite(scenario, (each) => (each.origin === origin ? plain : undefined)) ?? scenario;
}

/** Closes the gaps that deletions left in the names of components and the letters of long lists. */
export const renumber: Move = (scenario) => {
  const terms = descendants(scenario);
  const components = part(scenario, 0).parts.map(({ text }) => text);
  const letters = [
    ...new Set(terms.filter(isLetters).flatMap(({ parts }) => parts.map(({ text }) => text))),
  ];
  const renamed = (each: Term, names: string[], alphabet: string[]): Term => ({
    ...each,
    text: alphabet[names.indexOf(each.text)] ?? each.text,
  });
  return everywhere(scenario, (each) => {
    if (each.sort === 'component' || each.sort === 'element')
      return renamed(each, components, COMPONENT_NAMES);
    return isLetters(each)
      ? list(
          'letters',
          each.parts.map((item) => renamed(item, letters, LETTERS)),
        )
      : each;
  });
};
