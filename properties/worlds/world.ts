/**
 * A world: a small app, as data, and what happens to it. Whatever is optional may be deleted, and
 * so may any item of a list: that is most of shrinking.
 *
 * Every value is a text. A state starts as its name, `page=`, and each update adds a letter, so a
 * screen tells whose value it shows and which updates that has had.
 */

export interface World {
  components: Component[];
  steps: WorldStep[];
  /** What the steps assert besides the screen. */
  checks: Check[];
  /** Whether it mounts with `createRoot` and not with `render`. */
  hasRoots?: boolean;
  /** The container starts with a server's markup of the first tree, and the first step hydrates that. */
  isServed?: boolean;
  /** Only shrinking sets these two. Each tree is one element, with no `<div>` around it. */
  isUnwrapped?: boolean;
  /** A value is `a`, and not `page=a`. */
  isUnnamed?: boolean;
}

/** The checks from `paints` to `nodes` apply to the last step only, unless `every step` is set. */
export type Check =
  | ('paints' | 'fallbacks' | 'effects' | 'mounted' | 'refs' | 'nodes' | 'every step')
  | ('urgent' | 'pending' | 'awaited' | 'optimistic' | 'layout' | 'deferred' | 'yields');

export interface Component {
  name: string;
  hooks: Hook[];
  body: View[];
  isClass?: boolean;
  /** It skips an update that changes none of its props. */
  isPure?: boolean;
  forwardsRef?: boolean;
  isLazy?: boolean;
  /** No law reads this log. It tells two builds apart that render different components. */
  logsRenders?: boolean;
}

export interface Hook {
  kind: HookKind;
  /** One of `NAMES`. No two hooks of a world share one. */
  name: string;
  /** The hook whose value it takes, here or in a component above. Any other name is a prop of the root's child. */
  of: string;
  /** Its context or its store. */
  source?: string;
  /** For a store: the name shown by all the readers that must agree. */
  label?: string;
  variant?: string;
  /** For data: when it comes, if not after a second. */
  arrives?: 'at once' | 'never';
}

export type HookKind =
  | ('state' | 'action' | 'transition' | 'optimistic' | 'deferred' | 'store' | 'context')
  | ('memo' | 'derived' | 'copy' | 'data' | 'effect' | 'work');

/** A piece of JSX. */
export interface View {
  kind: ViewKind;
  /** Its key, if it has one. It stays the same from one tree to the next. */
  id: string;
  /** Its tag, component, context or container; for a hole, the code. */
  name: string;
  /** In a component, the name of the value that it shows or switches on. In a root's tree, that value. */
  of: string;
  children: View[];
  /** For `if`, the other branch. For `suspense`, what its fallback holds besides a text. */
  otherwise: View[];
  isKeyed?: boolean;
  /** The same element object is rendered each time. */
  isReused?: boolean;
  isFlipped?: boolean;
  /** For an error boundary: its child fails by a rejected promise, and not by a throw. */
  rejects?: boolean;
  ref?: string;
}

export type ViewKind =
  | ('hole' | 'text' | 'value' | 'tag' | 'array' | 'fragment' | 'portal' | 'component' | 'slot')
  | ('provider' | 'consumer' | 'suspense' | 'activity' | 'boundary' | 'if' | 'key' | 'rotate');

export interface WorldStep {
  actions: Action[];
  /** Where they are called from, if not from a timer. */
  from?: 'click' | 'mousemove' | 'flushSync' | 'batch';
  isTransition?: boolean;
  /** The hook whose function starts the transition. */
  via?: string;
  /** The transition awaits something, after its actions or before them. */
  awaits?: 'after' | 'before';
  /** How many of the library's tasks run before the next step, if not all. */
  tasks?: number;
}

export type Update = { kind: 'update'; target: string; how?: 'assign' | 'reset' | 'force' };
export type Action =
  | { kind: 'render'; root: string; tree: View[] }
  | { kind: 'unmount'; root: string }
  | Update
  | { kind: 'respond'; isNewest?: boolean }
  /** An event that nothing listens to, on the container's element with that number. */
  | { kind: 'event'; type: string; at: number }
  | { kind: 'work'; ms: number };

/** The page's elements, in order, each by its tag. The first is the case's `container`. */
export const CONTAINERS = ['container', 'nav', 'aside', 'footer'];

export const STORES = ['store', 'otherStore'];

/** All have four letters: views switch on the length of a text, which renaming must not change. */
export const NAMES = (
  'page user sort city cart mode size font team plan song zone unit ' +
  'icon menu room book task note mail rank term item game deck tool'
).split(' ');

/** Whether a hook's value depends on the one that it takes. */
export const takesInput = ({ kind, variant = '' }: Hook): boolean =>
  kind === 'store'
    ? /^(switching|selecting)$/.test(variant)
    : !/^(state|action|transition|context|work)$/.test(kind);

export function viewsIn(views: readonly View[], all: View[] = []): View[] {
  for (const view of views) {
    all.push(view);
    viewsIn(view.otherwise, viewsIn(view.children, all));
  }
  return all;
}

/** Those of the topmost component come first. */
export const hooksOf = ({ components }: World): Hook[] =>
  components.toReversed().flatMap(({ hooks }) => hooks);

/** Such a hook reads `useFormStatus`. Its component is inside a form, whose submit starts the transition. */
export const isOfForm = ({ variant }: Hook): boolean => variant === 'form';

export const treesOf = ({ steps }: World): View[][] =>
  steps.flatMap(({ actions }) => actions.flatMap((each) => ('tree' in each ? [each.tree] : [])));

/** The tree that the very first action renders. */
export function servedTreeOf({ steps: [first] }: World): View[] | undefined {
  const [action] = first?.awaits ? [] : (first?.actions ?? []);
  return action?.kind === 'render' && action.root === 'container' ? action.tree : undefined;
}

/** What a state's text starts as. */
export const prefixOf = ({ isUnnamed }: World, name: string): string =>
  isUnnamed ? '' : `${name}=`;

export const isElement = (kind: ViewKind): boolean =>
  kind !== 'text' && kind !== 'hole' && kind !== 'array';

export const isOn = ({ isFlipped }: View, text: string): boolean =>
  text.length % 2 === (isFlipped ? 1 : 0);

/** Whether it takes a value as its key. Two such siblings might get the same key. */
export const isKeyedByValue = ({ kind, children, otherwise }: View): boolean =>
  kind === 'if'
    ? [...children, ...otherwise].some(isKeyedByValue)
    : kind === 'key' || kind === 'boundary';

export const fallbackOf = ({ id }: View): string => `loading ${id}`;
