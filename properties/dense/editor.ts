/** The edits that make a world's next tree from the last one. */
import type { Player } from './cast.ts';
import type { Dice, Weighted } from './dice.ts';
import {
  ATTACHMENTS,
  attachmentOf,
  type Item,
  isElement,
  isTag,
  itemsIn,
  LEAF,
  type Leaf,
  SHAPES,
  type Shape,
} from './items.ts';
import { choices, type Has } from './rows.ts';
import type { Holds } from './views.ts';

const IDS = [...'abcdefghijklmnopqrstuvwxyz'];
const HOLES: Leaf[] = [null, null, null, false, true, ''];
const NOTHING: Shape = { type: LEAF, holds: 'none', feature: 'empty-renders' };
const MAX_DEPTH = 3;

/** The most and the fewest items in a history's tree. Small trees are quick, and some faults need large ones. */
const SIZES = [5, 6, 7, 9];
const FEWEST_ITEMS = 5;

type Edit = (items: readonly Item[], index: number, depth: number) => readonly Item[];

export class Editor {
  private readonly dice: Dice;
  private readonly has: Has;
  private readonly shapes: Weighted<Shape>[];
  private readonly elementShapes: Weighted<Shape>[];
  private readonly edits: Weighted<Edit>[];
  /** Out of four. Some faults need keyed siblings only, and others a mix. */
  private readonly keyedShare: number;
  private readonly size: number;
  private present: Item[] = [];
  private serial = 0;

  constructor(dice: Dice, has: Has, cast: Player[]) {
    this.dice = dice;
    this.has = has;
    this.size = dice.pick(SIZES);
    this.keyedShare = has('keys') ? dice.pick([2, 2, 2, 3, 4]) : 0;
    const players = cast.map((player): Weighted<Shape> => {
      const { component, holds, readsNumber } = player;
      return [
        4,
        { type: component.text, holds, player, numberProp: readsNumber ? 'n' : undefined },
      ];
    });
    this.shapes = [...choices(SHAPES, has), ...players];
    this.elementShapes = this.shapes.filter(([, shape]) => isElement(shape));
    this.edits = this.drawEdits();
  }

  /** Some histories go without some edits, or a fault in moving would end each before another shows. */
  private drawEdits(): Weighted<Edit>[] {
    const reshapings: Weighted<Edit>[] = [
      [5, this.insert],
      [3, this.remove],
      [4, this.move],
      [3, this.replace],
    ];
    const isCalm = this.dice.oneIn(4);
    return [...reshapings.filter(() => !isCalm || this.dice.oneIn(4)), [3, this.change]];
  }

  edit(items: readonly Item[]): readonly Item[] {
    this.present = itemsIn(items);
    return this.editList(items, 'list', 1);
  }

  private editList(items: readonly Item[], holds: Holds, depth: number): readonly Item[] {
    const { dice } = this;
    const index = dice.below(items.length || 1);
    const item = items[index];
    if (item && item.shape.holds !== 'none' && dice.oneIn(2)) {
      const children = this.editList(item.children, item.shape.holds, depth + 1);
      return items.with(index, { ...item, children, isKept: false });
    }
    if (holds === 'one')
      return item && dice.oneIn(2) ? this.change(items, 0, depth) : [this.only(depth)];
    const isSparse = !item || this.present.length < FEWEST_ITEMS;
    return (isSparse ? this.insert : dice.weighted(this.edits))(items, index, depth);
  }

  private readonly insert: Edit = (items, index, depth) =>
    this.present.length >= this.size
      ? this.remove(items, index, depth)
      : items.toSpliced(this.dice.below(items.length + 1), 0, this.create(this.shapes, depth));

  private readonly remove: Edit = (items, index) => items.toSpliced(index, 1);

  private readonly move: Edit = (items, index) =>
    items.toSpliced(index, 1).toSpliced(this.dice.below(items.length), 0, items[index] as Item);

  /** The same key on another type, or on a hole in its place. */
  private readonly replace: Edit = (items, index, depth) => {
    const { id, isKeyed } = items[index] as Item;
    const heir = this.create(this.shapes, depth);
    return items.with(index, { ...heir, id, isKeyed: isKeyed && isElement(heir.shape) });
  };

  private readonly change: Edit = (items, index) => {
    const item = items[index] as Item;
    const { shape, n } = item;
    if (!isElement(shape)) return items;
    const changes = shape.numberProp
      ? { n: 1 - n }
      : { id: this.freeId(), attachment: this.attachmentFor(shape) };
    return items.with(index, { ...item, ...changes, isKept: false });
  };

  private only(depth: number): Item {
    const isEmpty = this.has('empty-renders') && this.dice.oneIn(5);
    return this.create(isEmpty ? [[1, NOTHING]] : this.elementShapes, depth);
  }

  private create(shapes: Weighted<Shape>[], depth: number): Item {
    const { dice, has } = this;
    let shape = dice.weighted(shapes);
    while (shape.holds !== 'none' && depth >= MAX_DEPTH) shape = dice.weighted(shapes);
    const item: Item = {
      serial: ++this.serial,
      shape,
      id: this.freeId(),
      isKeyed: isElement(shape) && dice.below(4) < this.keyedShare,
      n: dice.below(2),
      leaf: shape.feature === 'holes' ? dice.pick(HOLES) : null,
      attachment: this.attachmentFor(shape),
      isKept: isElement(shape) && has('reused-elements') && dice.oneIn(5),
      children: [],
    };
    this.present.push(item);
    if (shape.holds === 'one') item.children = [this.only(depth + 1)];
    if (shape.holds === 'list')
      item.children = dice.times(dice.below(3), () => this.create(this.shapes, depth + 1));
    return item;
  }

  /** One of the first few, so that a key which has just left often comes back. */
  private freeId(): string {
    let skip = this.dice.below(3);
    const isFree = (id: string): boolean => !this.present.some((item) => item.id === id);
    return IDS.find((id) => isFree(id) && skip-- === 0) ?? `x${this.serial}`;
  }

  private attachmentFor(shape: Shape): string | undefined {
    const prop = attachmentOf(shape);
    const takesRef = (isTag(shape) || shape.player?.isClass) && this.has('refs');
    if (prop === 'ref' && !(takesRef && this.dice.oneIn(3))) return undefined;
    return ATTACHMENTS[prop].find((name) => !this.present.some((item) => item.attachment === name));
  }
}
