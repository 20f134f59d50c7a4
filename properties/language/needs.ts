/** Which features a scenario uses, and the scenario without one of them. */
import { FEATURES, type Feature, lineage, prerequisites } from '../features.ts';
import { withoutUndeclared } from './locals.ts';
import { type ComponentKind, KIND_FEATURES } from './print-component.ts';
import {
  descendants,
  isComponentName,
  isCore,
  part,
  rewrite,
  type Term,
  term,
  withParts,
  withSteps,
} from './term.ts';
import { UNMARKED, unmarkedIn } from './unmarked.ts';

export const featureOf = ({ sort, text, feature }: Term): Feature | undefined =>
  sort === 'kind' ? KIND_FEATURES[text as ComponentKind] : feature;

/** A `<span>` that has lost its `autoFocus` no longer has to do with focus. */
const isEmptied = (each: Term): boolean =>
  each.sort === 'element' && isCore(each) && each.parts.every(({ parts }) => parts.length === 0);

/** Sorted, and without the features that others imply. */
export function featuresOf(scenario: Term): Feature[] {
  const terms = descendants(scenario);
  const marked = new Set(terms.flatMap((each) => (isEmptied(each) ? [] : (featureOf(each) ?? []))));
  const used = new Set([...marked].map((feature) => asShown(feature, terms)));
  return withoutImplied(new Set([...used, ...unmarkedIn(scenario)]));
}

export function withoutImplied(used: Set<Feature>): Feature[] {
  const implied = [...used].flatMap((feature) => prerequisites(feature).slice(1));
  return [...used].filter((feature) => !implied.includes(feature)).sort();
}

/** An `<input>` that has lost its `type="file"` is no longer a file input. */
function asShown(feature: Feature, terms: Term[]): Feature {
  const { sign, parent } = FEATURES[feature];
  return !sign || terms.some(({ text }) => sign.test(text)) ? feature : (parent as Feature);
}

/** Where either side has no classes, a kind stays as it is. */
const asPlainClass = (kind: Term): Term => ({ ...kind, text: kind.simplest ?? kind.text });

export function withoutFeature(scenario: Term, feature: string): Term {
  const without = UNMARKED.get(feature as Feature);
  if (without) return tidy(without(scenario));
  const hasIt = (each: Term): boolean => {
    const own = featureOf(each);
    return !!own && lineage(own).includes(feature);
  };
  const strip = (root: Term): Term | null =>
    rewrite(root, (each) => {
      if (!hasIt(each)) return undefined;
      // An element only changes its type, and keeps what it holds.
      if (each.plain && each.sort === 'element') {
        const parent = FEATURES[each.feature as Feature].parent as Feature;
        return strip({ ...each, text: each.plain, plain: undefined, feature: parent });
      }
      if (each.plain) return term(each.sort, each.plain, [], { origin: each.origin });
      return each.sort === 'kind' && !hasIt(asPlainClass(each)) ? asPlainClass(each) : null;
    });
  return tidy(strip(scenario) as Term);
}

/** Steps count from 1. A run that was lost with its process ends in step 0, which could be any. */
export function upToStep(scenario: Term, step: number): Term {
  const steps = part(scenario, 1);
  if (step === 0 || step >= steps.parts.length) return scenario;
  return tidy(withSteps(scenario, steps.parts.slice(0, step)));
}

/** Repairs a scenario after a deletion: removes uses of what is gone, and what is no longer used. */
export function tidy(scenario: Term): Term {
  const names = part(scenario, 0).parts.map(({ text }) => text);
  const defined = rewrite(scenario, ({ sort, text }) =>
    sort === 'element' && isComponentName(text) && !names.includes(text) ? null : undefined,
  );
  return withoutUnusedComponents(withoutUndeclared(withoutUnhydratedMarkup(defined as Term)));
}

/** Removes markup whose `hydrate` is gone, because only some libraries reuse it in a plain `render`. */
function withoutUnhydratedMarkup(scenario: Term): Term {
  const steps = part(scenario, 1).parts;
  const sent = steps.findIndex(({ text }) => text.startsWith('container.innerHTML = '));
  const next = steps.slice(sent).find(({ text }) => /ReactDOM\.(hydrate|render)\(/.test(text));
  const isUnused = sent >= 0 && next?.text.includes('ReactDOM.render(');
  return isUnused ? withSteps(scenario, steps.toSpliced(sent, 1)) : scenario;
}

function withoutUnusedComponents(scenario: Term): Term {
  const [components, steps] = [part(scenario, 0), part(scenario, 1)];
  const used = new Set<string>();
  const visit = (root: Term): void => {
    for (const { sort, text } of descendants(root)) {
      if (sort !== 'element' || !isComponentName(text) || used.has(text)) continue;
      used.add(text);
      const component = components.parts.find((each) => each.text === text);
      if (component) visit(component);
    }
  };
  visit(steps);
  const kept = components.parts.filter(({ text }) => used.has(text));
  return kept.length === components.parts.length
    ? scenario
    : withParts(scenario, [withParts(components, kept), steps]);
}
