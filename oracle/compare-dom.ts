/** How two snapshots differ: in markup, or else in live state, node identity or moves. */
import { clip, type Description, type Located } from './difference.ts';
import { asElement, domLocator, elementsIn, type Place } from './locators.ts';
import { markup, openTag } from './markup.ts';
import type { Aspect, ElementSnapshot, Fields, NodeSnapshot } from './trace.ts';

type Mismatch = Description & { at: Place };

type CompareElements = (expected: ElementSnapshot, actual: ElementSnapshot) => Mismatch | undefined;

export function differingField(expected: Fields, actual: Fields): string | undefined {
  for (const name in expected) if (expected[name] !== actual[name]) return name;
  for (const name in actual) if (!(name in expected)) return name;
  return undefined;
}

export function compareDom(
  expected: NodeSnapshot[][],
  actual: NodeSnapshot[][],
  aspect: Aspect,
): Located | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const pair = [asElement(expected[index]), asElement(actual[index])] as const;
    const found =
      aspect === 'dom' ? compareMarkup(...pair, index + 1) : findInPairs(...pair, COMPARE[aspect]);
    if (!found) continue;
    const { at, ...description } = found;
    return { ...description, locator: domLocator(index, at) };
  }
  return undefined;
}

/** A mismatch in `child`, as its parent sees it. */
function inChild(parent: ElementSnapshot, child: ElementSnapshot, mismatch: Mismatch): Mismatch {
  const siblings = elementsIn(parent.children);
  const turn = { index: siblings.indexOf(child), count: siblings.length, tag: child.tag };
  return { ...mismatch, at: { ...mismatch.at, way: [turn, ...mismatch.at.way] } };
}

function compareMarkup(
  parent: ElementSnapshot,
  { children: actual }: ElementSnapshot,
  container?: number,
): Mismatch | undefined {
  const { children: expected } = parent;
  const describe = (how: string): Mismatch => ({
    aspect: 'dom',
    how,
    place: container ?? clip(openTag(parent)),
    ...excerpts(expected, actual),
    // What a field shows is its live state. Its markup holds only what a reset would bring back.
    isUnseen: parent.tag === 'textarea',
    at: { way: [], read: childReader(expected, actual), change: 'children' },
  });
  if (expected.length > actual.length) return describe('missing node');
  if (expected.length < actual.length) return describe('extra node');

  for (const [index, node] of expected.entries()) {
    const other = actual[index] as NodeSnapshot;
    if (node === other) continue;
    const isSameTag =
      typeof node !== 'string' && typeof other !== 'string' && node.tag === other.tag;
    const inside = isSameTag && (compareAttributes(node, other) ?? compareMarkup(node, other));
    if (inside === undefined) continue;

    const sorted = (nodes: NodeSnapshot[]): string => nodes.map(markup).sort().join();
    if (sorted(expected) === sorted(actual)) return describe('order');
    if (inside) return inChild(parent, node as ElementSnapshot, inside);
    return describe(typeof node === 'string' && typeof other === 'string' ? 'text' : 'wrong node');
  }
  return undefined;
}

/** From the least to the most that can be said of a node. */
const DETAILS: ((node: NodeSnapshot) => unknown)[] = [
  (node) => (typeof node === 'string' ? node : [node.tag]),
  function outline(node): unknown {
    return typeof node === 'string' ? node : [node.tag, node.children.map(outline)];
  },
  markup,
];

/** Reads children in no more detail than it takes to tell these two lists apart. */
function childReader(expected: NodeSnapshot[], actual: NodeSnapshot[]): Place['read'] {
  const show = (nodes: NodeSnapshot[], detail = DETAILS[0]): string =>
    JSON.stringify(nodes.map((node) => detail?.(node)));
  const enough = DETAILS.find((detail) => show(expected, detail) !== show(actual, detail));
  return ({ children }) => show(children, enough);
}

/** Both lists from the first child in which they differ. */
function excerpts(expected: NodeSnapshot[], actual: NodeSnapshot[]): Partial<Description> {
  const [wanted, found] = [expected.map(markup), actual.map(markup)];
  const first = wanted.findIndex((node, index) => node !== found[index]);
  const from = wanted.join('').length > 60 ? Math.max(0, first) : 0;
  const part = (nodes: string[]): string | undefined =>
    nodes.length > 0 ? (from > 0 ? '…' : '') + clip(nodes.slice(from).join(''), 60) : undefined;
  return { expected: part(wanted), actual: part(found) };
}

const compareAttributes: CompareElements = (expected, actual) => {
  const name = differingField(expected.attributes, actual.attributes);
  if (name === undefined) return undefined;
  const read = ({ attributes: { [name]: value } }: ElementSnapshot): string =>
    value === undefined ? 'absent' : JSON.stringify(value);
  const [wanted, found] = [expected.attributes[name], actual.attributes[name]];
  return {
    aspect: 'attribute',
    how: found === undefined ? 'missing' : wanted === undefined ? 'extra' : 'value',
    name,
    place: `<${expected.tag}>`,
    expected: read(expected),
    actual: read(actual),
    isUnseen: showsAlike(expected.tag, name, wanted, found),
    at: { way: [], read, change: `@${name}` },
  };
};

/** A field's default, an attribute that is as good as absent when empty, or a boolean one that is on. */
function showsAlike(tag: string, name: string, ...values: (string | undefined)[]): boolean {
  if (/^(input (value|checked)|option selected)$/.test(`${tag} ${name}`)) return true;
  if (name === 'class' || name === 'style') return values.every((value) => !value);
  return values.every((value) => value === '' || value === name || value === 'true');
}

function findInPairs(
  parent: ElementSnapshot,
  { children: actual }: ElementSnapshot,
  compare: CompareElements,
): Mismatch | undefined {
  for (const [index, node] of parent.children.entries()) {
    if (typeof node === 'string') continue;
    const other = actual[index] as ElementSnapshot;
    const found = compare(node, other) ?? findInPairs(node, other, compare);
    if (found) return inChild(parent, node, found);
  }
  return undefined;
}

/** Compares one thing about an element, as `read` gives it. */
function compareReadings(
  [expected, actual]: [ElementSnapshot, ElementSnapshot],
  read: Place['read'],
  change: string,
  description: Description,
): Mismatch | undefined {
  if (read(expected) === read(actual)) return undefined;
  const [place, at] = [clip(markup(expected), 60), { way: [], read, change }];
  return { ...description, place, expected: read(expected), actual: read(actual), at };
}

const COMPARE: Record<Exclude<Aspect, 'dom'>, CompareElements> = {
  live(...pair) {
    const name = differingField(pair[0].live ?? {}, pair[1].live ?? {});
    if (name === undefined) return undefined;
    const description = { aspect: 'live', how: 'value', field: name, name } as const;
    return compareReadings(pair, ({ live }) => live?.[name] ?? 'false', `.${name}`, description);
  },
  identity: (...pair) =>
    compareReadings(pair, ({ was }) => `${was ?? ''}`, 'placed', {
      aspect: 'identity',
      how: pair[1].was ? 'node reused' : 'node recreated',
    }),
  moves: (...pair) =>
    compareReadings(pair, ({ moved }) => `${!!moved}`, 'placed', {
      aspect: 'moves',
      how: 'moves',
      harmless: true,
    }),
};
