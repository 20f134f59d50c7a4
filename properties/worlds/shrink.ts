/** Smaller worlds. The model works out anew what each must show, so a move need only keep the data whole. */
import {
  type Component,
  type Hook,
  NAMES,
  type Step,
  treesOf,
  type View,
  viewsIn,
  type World,
} from './world.ts';

type Fails = (smaller: World) => Promise<boolean>;

const OPTIONAL = (
  'isClass isPure forwardsRef isLazy label variant arrives isKeyed isKept isFlipped rejects ref ' +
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

/** What took a hook's value takes that hook's input instead. */
function withoutHooks(world: World, isGone: (hook: Hook) => boolean): World {
  const gone = world.components.flatMap(({ hooks }) => hooks.filter(isGone));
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

/** One way to suspend stands for all, so that one bug has one case. */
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

type Move = (world: World) => World;

function stepCuts({ steps }: World): Move[] {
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
function sweeps(world: World): Move[] {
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
    const change = (heirs: (view: View) => View[]): World =>
      mapViews(world, (view) => (view.id === id ? heirs(view) : [view]));
    yield change(() => []);
    yield change((view) => view.children);
    yield change((view) => [{ ...view, kind: 'value', name: '', children: [], otherwise: [] }]);
    yield change((view) => [{ ...view, isKeyed: undefined }]);
  }

  // A step goes, and the one before it lasts as long as that did.
  for (const [index, { tasks }] of world.steps.slice(1).entries())
    yield {
      ...world,
      steps: world.steps.toSpliced(index, 2, { ...(world.steps[index] as Step), tasks }),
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
      for (const heirs of isView(item) ? [item.children, item.otherwise] : [])
        yield data.toSpliced(index, 1, ...heirs) as Data;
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
  const names = world.components.toReversed().flatMap(({ hooks }) => hooks.map(({ name }) => name));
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

/** A few dozen runs, after which a world has little but the constructs that its failure needs. */
export async function shrinkCoarsely(start: World, fails: Fails): Promise<World> {
  let world = start;
  for (const moves of [stepCuts, sweeps])
    for (const move of moves(world)) {
      const smaller = withoutUnused(move(world));
      if (await fails(smaller)) world = smaller;
    }
  return world;
}

export async function shrinkWorld(
  start: World,
  fails: Fails,
  isOutOfBudget: () => boolean,
): Promise<World> {
  let world = start;
  for (let before: World | undefined; before !== world && !isOutOfBudget(); ) {
    before = world;
    for (const changes of [namedChanges, localChanges<World>]) {
      // After a success, the changes that have just failed are passed over until the next round.
      for (let done = 0, hasShrunk = true; hasShrunk; ) {
        hasShrunk = false;
        let index = 0;
        for (const change of changes(world)) {
          if (index++ < done) continue;
          const smaller = withoutUnused(change);
          hasShrunk = !isOutOfBudget() && sizeOf(smaller) < sizeOf(world) && (await fails(smaller));
          if (hasShrunk) world = smaller;
          if (hasShrunk) break;
          done++;
        }
      }
    }
  }

  const withRoots: Move = (each) => ({ ...each, hasRoots: true });
  for (const move of [withRoots, inOneRoot, oneActionEach, renamed])
    if (await fails(move(world))) world = move(world);
  return world;
}

const sizeOf = (world: World): number =>
  JSON.stringify(world).length + world.steps.reduce((sum, { tasks = 0 }) => sum + tasks, 0);
