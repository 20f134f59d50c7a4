/** Aims each action at an instance or a node, named by its place in the tree, or at an awaited task. */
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
    return aim(step, tasks, (die) => (die % 8 === 0 ? seen : current)) ?? [];
  });
  return withParts(scenario, [
    aim(components, tasks, () => seen) as Term,
    withParts(part(scenario, 1), steps),
  ]);
}

function aim(root: Term, tasks: string[], targetsFor: (die: number) => Target[]): Term | null {
  return rewrite(root, ({ sort, text, origin, dice: [die = 0] = [] }) => {
    if (sort !== 'pending') return undefined;
    if (text === 'task')
      return tasks.length > 0
        ? term('value', tasks[die % tasks.length] as string, [], { origin })
        : null;
    // One die picks one function for all its setters. Every function with state has `setCount`.
    const wanted = text.startsWith('setter ') ? 'setter setCount' : text;
    const suitable = targetsFor(die).filter(({ answersTo }) => answersTo.includes(wanted));
    const target = suitable[(die >> 3) % suitable.length];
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
      found.push({ path, answersTo: handlesOf(component) });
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
