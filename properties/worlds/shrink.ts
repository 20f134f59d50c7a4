/** Smaller worlds. The model works out anew what each must show, so a move need only keep the data whole. */
import {
  eachChange,
  eachMove,
  finishing,
  inTurn,
  type Move as MoveOf,
  repeated,
} from '../passes.ts';
import type { Component, Hook, View, World, WorldStep } from './world.ts';
import { hooksOf, isElement, NAMES, treesOf, viewsIn } from './world.ts';

const OPTIONAL = (
  'isServed isClass isPure forwardsRef isLazy logsRenders label variant arrives isKeyed isReused isFlipped rejects ref ' +
  'from isTransition via awaits tasks how isNewest'
).split(' ');

const isView = (data: unknown): data is View => 'otherwise' in Object(data);

function mapViews(world: World, change: (view: View) => View[]): World {
  const list = (views: View[]): View[] =>
    views.flatMap((view) =>
      change({ ...view, children: list(view.children), otherwise: list(view.otherwise) }),
    );
  const components = world.components.map((each) => ({ ...each, body: list(each.body) }));
  const steps = world.steps.map((step) => ({
    ...step,
    actions: step.actions.map((action) =>
      'tree' in action ? { ...action, tree: list(action.tree) } : action,
    ),
  }));
  return { ...world, components, steps };
}

/** Whatever read a removed hook's value reads that hook's input instead. */
function withoutHooks(world: World, isGone: (hook: Hook) => boolean): World {
  const gone = hooksOf(world).filter(isGone);
  const source = (name: string): string => {
    const hook = gone.find((each) => each.name === name);
    return hook ? source(hook.of) : name;
  };
  const components = world.components.map((each) => ({
    ...each,
    hooks: each.hooks
      .filter((hook) => !isGone(hook))
      .map((hook) => ({ ...hook, of: source(hook.of) })),
  }));
  return mapViews({ ...world, components }, (view) => [{ ...view, of: source(view.of) }]);
}

/** Puts a component's body in its place, and its hooks into the function that renders it. */
function inlined(world: World, component: Component): World {
  const isIt = ({ name }: View): boolean => name === component.name;
  const fill = (views: View[], slot: View[]): View[] =>
    views.flatMap((view) =>
      view.kind === 'slot'
        ? slot
        : { ...view, children: fill(view.children, slot), otherwise: fill(view.otherwise, slot) },
    );
  const components = world.components.map((each) =>
    !each.isClass && viewsIn(each.body).some(isIt)
      ? { ...each, hooks: [...each.hooks, ...component.hooks] }
      : each,
  );
  return mapViews({ ...world, components }, (view) =>
    isIt(view) ? fill(component.body, view.children) : [view],
  );
}

/** Turns `lazy` into waiting for data, so that a bug which either can show gets one case. */
function withLazyAsData(world: World): World {
  const text = JSON.stringify(world);
  const free = NAMES.filter((name) => !text.includes(`"${name}"`));
  const components = world.components.map(({ isLazy, ...component }): Component => {
    const name = isLazy && free.pop();
    if (!name) return { ...component, isLazy };
    return { ...component, hooks: [{ kind: 'data', name, of: 'text' }, ...component.hooks] };
  });
  return { ...world, components };
}

function withoutUnused(world: World): World {
  const used = new Set(viewsIn(treesOf(world).flat()).map(({ name }) => name));
  // A component comes after those that it renders.
  for (const { name, body } of world.components.toReversed())
    if (used.has(name)) for (const view of viewsIn(body)) used.add(view.name);
  return { ...world, components: world.components.filter(({ name }) => used.has(name)) };
}

const allViews = (world: World): View[] =>
  viewsIn([...treesOf(world), ...world.components.map(({ body }) => body)].flat());

const without = (world: World, field: string): World =>
  JSON.parse(JSON.stringify(world, (name, value) => (name === field ? undefined : value)));

const replaced = (world: World, name: string, by: string): World =>
  JSON.parse(JSON.stringify(world).replaceAll(`"${name}"`, `"${by}"`));

type Move = MoveOf<World>;

function stepRemovals({ steps }: World): Move[] {
  const moves: Move[] = [];
  for (let size = steps.length >> 1; size > 1; size >>= 1)
    for (let start = 0; start < steps.length; start += size) {
      const cut = steps.slice(start, start + size);
      moves.push((world) => ({
        ...world,
        steps: world.steps.filter((step) => !cut.includes(step)),
      }));
    }
  return moves;
}

/** Each takes one construct out everywhere. */
function removalsByKind(world: World): Move[] {
  const kindsOf = (all: { kind: string }[]): string[] => [...new Set(all.map(({ kind }) => kind))];
  const text = JSON.stringify(world);
  return [
    withLazyAsData,
    ...world.checks.map(
      (check): Move =>
        (each) => ({ ...each, checks: each.checks.filter((one) => one !== check) }),
    ),
    ...kindsOf(world.components.flatMap(({ hooks }) => hooks)).map(
      (kind): Move =>
        (each) =>
          withoutHooks(each, (hook) => hook.kind === kind),
    ),
    ...kindsOf(allViews(world).filter(({ kind }) => kind !== 'component' && kind !== 'value')).map(
      (kind): Move =>
        (each) =>
          mapViews(each, (view) => (view.kind === kind ? view.children : [view])),
    ),
    ...OPTIONAL.filter((field) => text.includes(`"${field}"`)).map(
      (field): Move =>
        (each) =>
          without(each, field),
    ),
  ];
}

/** Each changes one thing, in all the trees that have it. */
function* namedChanges(world: World): Generator<World> {
  for (const id of new Set(allViews(world).map((view) => view.id))) {
    const change = (replacements: (view: View) => View[]): World =>
      mapViews(world, (view) => (view.id === id ? replacements(view) : [view]));
    yield change(() => []);
    yield change((view) => view.children);
    yield change((view) => [{ ...view, kind: 'value', name: '', children: [], otherwise: [] }]);
    yield change((view) => [{ ...view, isKeyed: undefined }]);
  }

  // Removes a step, and gives its number of tasks to the step before it.
  for (const [index, { tasks }] of world.steps.slice(1).entries())
    yield {
      ...world,
      steps: world.steps.toSpliced(index, 2, { ...(world.steps[index] as WorldStep), tasks }),
    };
  for (const component of world.components) {
    yield inlined(world, component);
    for (const hook of component.hooks) yield withoutHooks(world, ({ name }) => name === hook.name);
    const [first, ...others] = component.hooks.filter(({ kind }) => kind === 'state');
    for (const other of others) {
      const rest = { ...component, hooks: component.hooks.filter((hook) => hook !== other) };
      const components = world.components.map((each) => (each === component ? rest : each));
      yield replaced({ ...world, components }, other.name, (first as Hook).name);
    }
  }
}

/** Each changes one thing in one place. */
function* localChanges<Data>(data: Data, field = ''): Generator<Data> {
  if (Array.isArray(data)) {
    for (const [index, item] of data.entries()) {
      if (field !== 'components' && field !== 'hooks') yield data.toSpliced(index, 1) as Data;
      for (const replacements of isView(item) ? [item.children, item.otherwise] : [])
        yield data.toSpliced(index, 1, ...replacements) as Data;
    }
    for (const [index, item] of data.entries())
      for (const each of localChanges(item)) yield data.with(index, each) as Data;
  } else if (typeof data === 'object' && data) {
    for (const [name, value] of Object.entries(data)) {
      if (value !== undefined && OPTIONAL.includes(name)) yield { ...data, [name]: undefined };
      for (const each of localChanges(value, name)) yield { ...data, [name]: each };
    }
    const { kind, source } = data as Partial<Hook>;
    if (kind === 'data' && source) yield { ...data, source: undefined };
    if (kind === 'action' || kind === 'store') yield { ...data, kind: 'state', variant: undefined };
  } else if (field === 'tasks')
    for (let count = 0; count < Math.min(Number(data), 4); count++) yield count as Data;
}

/** Names its hooks and numbers its fallbacks, from the top of the tree. */
function renamed(world: World): World {
  const names = hooksOf(world).map(({ name }) => name);
  const rename = (value: string): string => {
    if (!names.includes(value)) names.push(value);
    return NAMES[names.indexOf(value)] as string;
  };
  const boundaries = [
    ...new Set(allViews(world).flatMap(({ kind, id }) => (kind === 'suspense' ? id : []))),
  ];
  const numbered = mapViews(world, (view) => [
    view.kind === 'suspense' ? { ...view, id: `${boundaries.indexOf(view.id) + 1}` } : view,
  ]);
  return JSON.parse(
    JSON.stringify(numbered).replace(new RegExp(`(?<=")(${NAMES.join('|')})(?=")`, 'g'), rename),
  );
}

const inOneRoot: Move = (world) => replaced(world, 'nav', 'container');

const oneActionEach: Move = (world) => ({
  ...world,
  steps: world.steps.flatMap((step) =>
    step.actions.map((action) => ({ ...step, actions: [action] })),
  ),
});

const withRoots: Move = (world) => ({ ...world, hasRoots: true });

/** Only a root from `createRoot` is sure to take `null`. */
const unwrapped: Move = (world) => {
  const isOneElement = ([first, ...others]: View[]): boolean =>
    first ? others.length === 0 && isElement(first.kind) : !!world.hasRoots;
  return { ...world, isUnwrapped: treesOf(world).every(isOneElement) };
};

/** Drops prefixes such as `page=`, unless a law reads them. That turns odd lengths even, so conditions flip. */
const unnamed: Move = (world) => {
  if (world.checks.includes('paints')) return world;
  const names = hooksOf(world).map(({ name }) => name);
  return mapViews({ ...world, isUnnamed: true }, (view) => [
    names.includes(view.of) ? { ...view, isFlipped: !view.isFlipped } : view,
  ]);
};

const sizeOf = (world: World): number =>
  JSON.stringify(world).length + world.steps.reduce((sum, { tasks = 0 }) => sum + tasks, 0);

function ifSmaller(changed: World, before: World): World | undefined {
  const world = withoutUnused(changed);
  return sizeOf(world) < sizeOf(before) ? world : undefined;
}

/** A few dozen runs, after which a world has little but the constructs that its failure needs. */
export const SHRINK_COARSELY = finishing(
  inTurn(eachMove(stepRemovals), eachMove(removalsByKind)),
  withoutUnused,
);

export const SHRINK_FINELY = inTurn(
  repeated(
    finishing(inTurn(eachChange(namedChanges), eachChange(localChanges<World>)), ifSmaller),
    JSON.stringify,
  ),
  // These make a world no smaller, but easier to read.
  eachMove(() => [withRoots, inOneRoot, oneActionEach, renamed, unwrapped, unnamed]),
);
