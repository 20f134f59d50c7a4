/**
 * A world: a small app, as data, and what happens to it. Whatever is optional may be deleted, and
 * so may any item of a list: that is most of shrinking.
 *
 * Every value is a text. A state starts as its name, `page=`, and each update adds a letter, so a
 * screen tells whose value it shows and which updates that has had.
 */

export interface World {
  components: Component[];
  steps: Step[];
  /** What its steps state besides the screen. */
  checks: Check[];
  /** It takes `createRoot`, not `render`. */
  hasRoots?: boolean;
}

/** Without `throughout`, only the last step states the others. */
export type Check = 'paints' | 'stays' | 'effects' | 'mounted' | 'refs' | 'throughout';

export interface Component {
  name: string;
  hooks: Hook[];
  body: View[];
  isClass?: boolean;
  /** It skips an update that changes none of its props. */
  isPure?: boolean;
  forwardsRef?: boolean;
  isLazy?: boolean;
}

export interface Hook {
  kind: HookKind;
  /** One of `NAMES`. No two hooks of a world share one. */
  name: string;
  /** The hook whose value it takes, here or in a component above. Any other name is a prop of the root's child. */
  of: string;
  /** Its context or its store. */
  source?: string;
  /** For a store: shared by readers that subscribe together, and so may never disagree. */
  label?: string;
  variant?: string;
  /** For data: when it comes, if not after a second. */
  arrives?: 'at once' | 'never';
}

export type HookKind =
  | ('state' | 'action' | 'transition' | 'optimistic' | 'deferred' | 'store' | 'context')
  | ('memo' | 'derived' | 'copy' | 'data' | 'effect' | 'work' | 'responder');

export interface View {
  kind: ViewKind;
  /** Its key, if it has one. It stays the same from one tree to the next. */
  id: string;
  /** Its tag, component, context or container; for a hole, the code. */
  name: string;
  /** In a component, the name of the value that it shows or switches on. In a root's tree, that value. */
  of: string;
  children: View[];
  /** The other branch, or more of the fallback. */
  otherwise: View[];
  isKeyed?: boolean;
  /** The very same element is rendered each time. */
  isKept?: boolean;
  isFlipped?: boolean;
  /** For a boundary: what fails is a promise. */
  rejects?: boolean;
  ref?: string;
}

export type ViewKind =
  | ('hole' | 'text' | 'value' | 'tag' | 'array' | 'fragment' | 'portal' | 'component' | 'slot')
  | ('provider' | 'consumer' | 'suspense' | 'activity' | 'boundary' | 'if' | 'key' | 'rotate');

export interface Step {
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

export type Action =
  | { kind: 'render'; root: string; tree: View[] }
  | { kind: 'unmount'; root: string }
  | { kind: 'update'; target: string; how?: 'assign' | 'reset' | 'force' }
  | { kind: 'respond'; isNewest?: boolean }
  | { kind: 'work'; ms: number };

/** The page's elements, in order, each by its tag. The first is the case's `container`. */
export const CONTAINERS = ['container', 'nav', 'aside', 'footer'];

export const STORES = ['store', 'otherStore'];

/** All of one length, since views switch on the length of a text, and shrinking renames. */
export const NAMES = (
  'page user sort city cart mode size font team plan song zone unit ' +
  'icon menu room book task note mail rank term item game deck tool'
).split(' ');

/** Whether a hook's value depends on the one that it takes. */
export const takesInput = ({ kind, variant = '' }: Hook): boolean =>
  kind === 'store'
    ? /^(switching|selecting)$/.test(variant)
    : !/^(state|action|transition|context|work|responder)$/.test(kind);

export function viewsIn(views: readonly View[], all: View[] = []): View[] {
  for (const view of views) {
    all.push(view);
    viewsIn(view.otherwise, viewsIn(view.children, all));
  }
  return all;
}

export const treesOf = ({ steps }: World): View[][] =>
  steps.flatMap(({ actions }) => actions.flatMap((each) => ('tree' in each ? [each.tree] : [])));

export const isOn = ({ isFlipped }: View, text: string): boolean =>
  text.length % 2 === (isFlipped ? 1 : 0);

/** Two such siblings might share their key. */
export const isKeyedByValue = ({ kind, children, otherwise }: View): boolean =>
  kind === 'if'
    ? [...children, ...otherwise].some(isKeyedByValue)
    : kind === 'key' || kind === 'boundary';

export const fallbackOf = ({ id }: View): string => `loading ${id}`;
