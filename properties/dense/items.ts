/** A world's tree of children. Items never change, so a tree shares most of them with the next. */
import type { Feature } from '../features.ts';
import type { Player } from './cast.ts';
import type { Row } from './rows.ts';
import type { Holds } from './views.ts';

export type Leaf = string | boolean | null;

/** What kind of thing an item is. */
export interface Shape {
  /** A tag, the name of a type, `ARRAY`, or `LEAF` for a text or a hole. */
  type: string;
  holds: Holds;
  feature?: Feature;
  player?: Player;
  /** The prop that takes the item's number. */
  numberProp?: string;
}

export interface Item {
  /** Shared by an item and its later versions. */
  serial: number;
  shape: Shape;
  /** Its text, its `id` prop and its key. No two items of a tree share one. */
  id: string;
  isKeyed: boolean;
  n: number;
  leaf: Leaf;
  /** The name of its ref or, for a portal, of its container. No two items share that either. */
  attachment: string | undefined;
  /** The very same element is rendered each time. */
  isKept: boolean;
  children: readonly Item[];
}

export const ARRAY = '[]';
export const LEAF = '';

export const ATTACHMENTS = { ref: ['firstRef', 'otherRef'], into: ['overlay', 'drawer'] };

const group = (weight: number, type: string, feature: Feature, numberProp?: string): Row<Shape> => [
  weight,
  [feature],
  { type, holds: 'list', feature, numberProp },
];

/** All but components. To add a construct to the mix, add a row here or in `views.ts`. */
export const SHAPES: Row<Shape>[] = [
  [5, [], { type: 'u', holds: 'none' }],
  [1, [], { type: 'i', holds: 'none' }],
  [1, [], { type: 'p', holds: 'list' }],
  [2, [], { type: LEAF, holds: 'none' }],
  [3, ['holes'], { type: LEAF, holds: 'none', feature: 'holes' }],
  group(3, ARRAY, 'arrays'),
  group(4, 'React.Fragment', 'fragments'),
  group(2, 'Portal', 'portals'),
  group(3, 'Theme.Provider', 'create-context', 'value'),
  group(1, 'React.Suspense', 'suspense'),
];

export const isElement = ({ type }: Shape): boolean => type !== LEAF && type !== ARRAY;
export const isTag = ({ type }: Shape): boolean => /^[a-z]/.test(type);

export const leafOf = ({ shape, leaf, id }: Item): Leaf => (shape.feature ? leaf : id);

/** A host element without children shows its id, so that the screen tells it from the others. */
export const textOf = ({ shape, id }: Item): string =>
  shape.player || shape.holds !== 'none' ? '' : id;

export const attachmentOf = ({ feature }: Shape): keyof typeof ATTACHMENTS =>
  feature === 'portals' ? 'into' : 'ref';

/** An attachment is given by its name. The others are values. */
export function propsOf(item: Item): Record<string, string | number> {
  const { shape, id, attachment } = item;
  const props: Record<string, string | number> = {};
  if (item.isKeyed) props.key = id;
  if (shape.player) props.id = id;
  if (shape.numberProp) props[shape.numberProp] = item.n;
  if (shape.feature === 'suspense') props.fallback = 'wait';
  if (attachment) props[attachmentOf(shape)] = attachment;
  return props;
}

export function itemsIn(items: readonly Item[], found: Item[] = []): Item[] {
  for (const item of items) {
    found.push(item);
    itemsIn(item.children, found);
  }
  return found;
}
