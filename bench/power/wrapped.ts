/** Which features a scenario has inside a portal, a boundary or any other feature that wraps. */
import { type Feature, prerequisites } from '../../properties/features.ts';
import { featureOf } from '../../properties/language/needs.ts';
import { descendants, isView, part, type Term } from '../../properties/language/term.ts';

// biome-ignore format: a table
export const WRAPPERS: string[] = [
  'portals', 'suspense', 'did-catch', 'memo', 'create-context', 'activity', 'hydration',
] satisfies Feature[];

const wrappersAmong = (features: (Feature | undefined)[]): string[] =>
  features
    .flatMap((each) => (each ? prerequisites(each) : []))
    .filter((each) => WRAPPERS.includes(each));

function wrappersOf(each: Term): string[] {
  if (each.text.startsWith('page = ')) return ['hydration'];
  if (each.sort === 'component') {
    const members = part(each, 1).parts.filter(
      ({ sort }) => sort === 'method' || sort === 'wrapper',
    );
    return wrappersAmong(members.map(featureOf)).filter((name) => /^(memo|did-catch)$/.test(name));
  }
  if (each.text === 'React.Suspense') return ['suspense'];
  return isView(each) && !each.text.endsWith('Consumer') ? wrappersAmong([each.feature]) : [];
}

/** Under the empty name are all the features that stand in any tree. */
export function featuresInside(scenario: Term): Map<string, Set<string>> {
  const inside = new Map([...WRAPPERS, ''].map((name) => [name, new Set<string>()]));
  const components = new Map(part(scenario, 0).parts.map((each) => [each.text, each]));
  const visited = new Set<string>();

  function visit(each: Term, around: string[]): void {
    const outer = isView(each) ? [...around, ''] : around;
    const feature = featureOf(each);
    for (const wrapper of feature ? outer : [])
      for (const name of prerequisites(feature as Feature)) inside.get(wrapper)?.add(name);
    const inner = [...new Set([...outer, ...wrappersOf(each)])].sort();
    const component = each.sort === 'element' && components.get(each.text);
    if (component && visited.size < visited.add(`${each.text} ${inner}`).size)
      visit(component, inner);
    const dropsChildren =
      component && !descendants(component).some(({ text }) => text.includes('props.children'));
    for (const item of dropsChildren ? each.parts.slice(0, 1) : each.parts) visit(item, inner);
  }

  visit(part(scenario, 1), []);
  return inside;
}
