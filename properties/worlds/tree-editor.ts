/** The edits that make a root's next tree from the last one. Views never change, so trees share them. */
import type { Random, Weighted } from '../random.ts';
import { type AppDrawer, newView } from './draw-app.ts';
import type { FeatureSet, Row } from './feature-set.ts';
import { type Component, isElement, type View, type ViewKind, viewsIn } from './world.ts';

const IDS = [...'abcdefghijklmnopqrstuvwxyz'];
const MAX_DEPTH = 3;

/** Small trees are quick, and some faults need large ones. */
const SIZES = [5, 6, 7, 9];
const FEWEST_VIEWS = 5;

type Shape = [kind: ViewKind, name?: string, holdsChildren?: boolean];

const SHAPES: Row<Shape>[] = [
  [5, ['value']],
  [1, ['tag', 'u']],
  [1, ['tag', 'span', true]],
  [2, ['text']],
  [2, ['hole', 'null'], 'holes'],
  [1, ['hole', 'false'], 'boolean-holes'],
  [3, ['array', '', true], 'arrays'],
  [4, ['fragment', '', true], 'fragments'],
  [2, ['portal', '', true], 'portals'],
  [3, ['provider', '', true], 'create-context'],
  [1, ['suspense', '', true], 'suspense'],
  [1, ['activity', '', true], 'activity'],
];

type Edit = (views: View[], index: number, depth: number) => View[];

export class TreeEditor {
  private readonly random: Random;
  private readonly features: FeatureSet;
  private readonly app: AppDrawer;
  private readonly shapes: Weighted<Shape>[];
  private readonly edits: Weighted<Edit>[];
  /** How many views in four have a key. Some faults need keyed siblings only, and others a mix. */
  private readonly keyedShare: number;
  private readonly size: number;
  private readonly single: string[];
  private present: View[] = [];

  constructor(random: Random, features: FeatureSet, app: AppDrawer, topComponents: Component[]) {
    [this.random, this.features, this.app] = [random, features, app];
    this.size = random.pick(SIZES);
    this.keyedShare = features.has('keys') ? random.pick([2, 2, 2, 3, 4]) : 0;
    this.single = topComponents.filter((each) => !app.shared.has(each)).map(({ name }) => name);
    const hasSlot = ({ body }: Component): boolean =>
      viewsIn(body).some(({ kind }) => kind === 'slot');
    const components = topComponents.map(
      (each): Weighted<Shape> => [5, ['component', each.name, hasSlot(each)]],
    );
    this.shapes = [...features.choices(SHAPES), ...components];
    // Some worlds leave out some edits. Otherwise a fault in moving would hide every other fault.
    const hasFewEdits = random.oneIn(4);
    const reshapings: Weighted<Edit>[] = [
      [5, this.insert],
      [3, this.remove],
      [4, this.move],
      [3, this.replace],
    ];
    this.edits = [...reshapings.filter(() => !hasFewEdits || random.oneIn(4)), [3, this.change]];
  }

  edit(tree: View[], count: number): View[] {
    this.present = viewsIn(tree);
    let edited = tree;
    for (let done = 0; done < count; done++) edited = this.editList(edited, 1);
    return edited;
  }

  private editList(views: View[], depth: number): View[] {
    const { random } = this;
    const index = random.below(views.length || 1);
    const view = views[index];
    const isOf = ([, [kind, name, holdsChildren]]: Weighted<Shape>): boolean =>
      !!holdsChildren && kind === view?.kind && (!name || name === view.name);
    if (view && random.oneIn(2) && this.shapes.some(isOf))
      return views.with(index, {
        ...view,
        children: this.editList(view.children, depth + 1),
        isReused: false,
      });
    const isSparse = !view || this.present.length < FEWEST_VIEWS;
    return (isSparse ? this.insert : random.weighted(this.edits))(views, index, depth);
  }

  private readonly insert: Edit = (views, index, depth) =>
    this.present.length >= this.size
      ? this.remove(views, index, depth)
      : views.toSpliced(this.random.below(views.length + 1), 0, this.create(depth));

  private readonly remove: Edit = (views, index) => {
    const gone = viewsIn(views.slice(index, index + 1)).map(({ id }) => id);
    this.present = this.present.filter(({ id }) => !gone.includes(id));
    return views.toSpliced(index, 1);
  };

  private readonly move: Edit = (views, index) =>
    views.toSpliced(index, 1).toSpliced(this.random.below(views.length), 0, views[index] as View);

  /** The same key on another type, or a hole in its place. */
  private readonly replace: Edit = (views, index, depth) => {
    const others = this.remove(views, index, depth);
    return others.toSpliced(index, 0, this.create(depth, views[index]));
  };

  private readonly change: Edit = (views, index) => {
    const view = views[index] as View;
    const { kind, id, of, name } = view;
    const container = kind === 'portal' && this.free(this.app.containers);
    const changed = {
      ...view,
      of: of === id ? id + id : id,
      name: container || name,
      ref: this.refFor(view),
      isReused: false,
    };
    this.present = [...this.present.filter((each) => each.id !== id), changed];
    return views.with(index, changed);
  };

  private create(depth: number, replaced?: View): View {
    const { random, features, app } = this;
    const [kind, shapeName = '', holdsChildren] = random.weighted(this.shapes);
    const name =
      kind === 'portal'
        ? this.free(app.containers)
        : kind === 'provider'
          ? random.pick(app.contexts)
          : shapeName;
    const isTaken = name === undefined || (this.single.includes(name) && !this.free([name]));
    if (isTaken || (holdsChildren && depth >= MAX_DEPTH)) return this.create(depth, replaced);
    const id = replaced?.id ?? this.freeId();
    const isKeyed =
      isElement(kind) && (replaced ? replaced.isKeyed : random.below(4) < this.keyedShare);
    const isReused = isElement(kind) && features.uses('reused-elements', 5);
    const view = newView(kind, id, { name, of: random.oneIn(2) ? id : id + id, isKeyed, isReused });
    view.ref = this.refFor(view);
    this.present.push(view);
    if (holdsChildren) view.children = random.times(random.below(3), () => this.create(depth + 1));
    return view;
  }

  private free(names: string[]): string | undefined {
    return names.find(
      (name) => !this.present.some((view) => view.name === name || view.ref === name),
    );
  }

  /** One of the first few, so that a key which has just left often comes back. */
  private freeId(): string {
    let skip = this.random.below(3);
    const isFree = (id: string): boolean => !this.present.some((view) => view.id === id);
    return IDS.find((id) => isFree(id) && skip-- === 0) ?? `x${this.present.length}`;
  }

  private refFor({ kind }: View): string | undefined {
    const takesRef = (kind === 'tag' || kind === 'value') && this.features.uses('refs', 3);
    return takesRef ? this.free(this.app.refs) : undefined;
  }
}
