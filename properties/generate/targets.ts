/** Gives each action its target: an instance or a node, named by its place in the tree, or a task. */
import {
  descendants,
  isComponentName,
  part,
  propOf,
  rewrite,
  type Term,
  term,
  withParts,
} from '../language/term.ts';

interface Target {
  path: string;
  /** What a pending term may ask for: an instance, any or with a member of some feature; a hook's setter; or a node by its tag, its feature or `listening`. */
  answersTo: (string | undefined)[];
  /** For an instance: the names of the components that it renders directly. */
  renders?: string[];
}

/** An action for which nothing suitable exists is dropped. */
export function resolveTargets(scenario: Term): Term {
  const components = part(scenario, 0);
  const byName = new Map(components.parts.map((component) => [component.text, component]));
  const tasks = descendants(components).flatMap(({ text }) => (/^task\d$/.test(text) ? text : []));
  const seen: Target[] = [];
  let current: Target[] = [];

  const steps = part(scenario, 1).parts.flatMap((step) => {
    const rendered = targetsIn(step, '', false, byName, []);
    seen.push(...rendered);
    // A step that renders into the container replaces what was there; any other adds to it.
    if (step.text.endsWith(', container);')) current = rendered;
    else current = current.concat(rendered);
    // One time in eight, the target may have been unmounted long since.
    return aim(step, tasks, (pick) => [pick % 8 === 0 ? seen : current]) ?? [];
  });
  // In a component, half of the updates go to its owner, as they do in applications.
  const aimed = components.parts.map((component) => {
    const owners = seen.filter(({ renders }) => renders?.includes(component.text));
    return aim(component, tasks, (pick) => (pick % 2 ? [owners, seen] : [seen])) as Term;
  });
  return withParts(scenario, [withParts(components, aimed), withParts(part(scenario, 1), steps)]);
}

/** `targetsFor` gives groups of targets. The first group with a suitable one is used. */
function aim(root: Term, tasks: string[], targetsFor: (pick: number) => Target[][]): Term | null {
  return rewrite(root, ({ sort, text, origin, picks: [pick = 0] = [] }) => {
    if (sort !== 'pending') return undefined;
    if (text === 'task')
      return tasks.length > 0
        ? term('value', tasks[pick % tasks.length] as string, [], { origin })
        : null;
    // The same number chooses the same function for each of its setters. Every function with state has `setCount`.
    const wanted = text.startsWith('setter ') ? 'setter setCount' : text;
    const suitable = targetsFor(pick)
      .map((group) => group.filter(({ answersTo }) => answersTo.includes(wanted)))
      .find((group) => group.length > 0);
    const target = suitable?.[(pick >> 3) % suitable.length];
    return target?.answersTo.includes(text)
      ? term(text.startsWith('instance') ? 'instance' : 'node', target.path, [], { origin })
      : null;
  });
}

/** What steps can reach of a component: its instance, or the setters that a function hands out. */
function handlesOf(component: Term): string[] {
  const members = part(component, 1).parts;
  if (part(component, 0).text !== 'function')
    return ['instance', ...members.map(({ feature }) => `instance with ${feature}`)];
  const setters = members.flatMap(({ text }) => /^(\w+)At\[/.exec(text)?.[1] ?? []);
  return setters.map((name) => `setter ${name}`);
}

/** Stops unfolding components once a scenario has this many targets. */
const ENOUGH = 100;

function targetsIn(
  root: Term,
  prefix: string,
  isListening: boolean,
  components: Map<string, Term>,
  found: Target[],
): Target[] {
  let listening = isListening;
  const id = root.sort === 'element' ? propOf(root, 'id')?.parts[0] : undefined;
  if (id?.sort === 'id') {
    const path = prefix + id.text;
    const component = isComponentName(root.text) && components.get(root.text);
    if (component) {
      const renders = descendants(component)
        .map(({ text }) => text)
        .slice(1)
        .filter(isComponentName);
      found.push({ path, answersTo: handlesOf(component), renders });
      if (found.length < ENOUGH) targetsIn(component, `${path}.`, listening, components, found);
    } else {
      listening ||= part(root, 0).parts.some(({ text }) => /^on[A-Z]/.test(text));
      found.push({
        path,
        answersTo: ['node', root.text, root.feature, listening ? 'listening' : undefined],
      });
    }
  }
  for (const each of root.parts) targetsIn(each, prefix, listening, components, found);
  return found;
}
