/** How two snapshots differ: in markup, or else in live state, node identity or moves. */
import { clip, contrast, type Description } from './difference.ts';
import { markup, openTag } from './markup.ts';
import { asElement, domSpot, elementsIn, type Place } from './spots.ts';
import type { Aspect, ElementSnapshot, Fields, NodeSnapshot } from './trace.ts';

type Mismatch = Omit<Description, 'spot'> & { place: Place };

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
): Description | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const pair = [asElement(expected[index]), asElement(actual[index])] as const;
    const found =
      aspect === 'dom'
        ? compareMarkup(...pair, index === 0 ? 'the container' : `container ${index + 1}`)
        : findInPairs(...pair, COMPARE[aspect]);
    if (!found) continue;
    const { place, ...description } = found;
    return { ...description, spot: domSpot(index, place) };
  }
  return undefined;
}

/** A mismatch in `child`, as its parent sees it. */
function inChild(parent: ElementSnapshot, child: ElementSnapshot, mismatch: Mismatch): Mismatch {
  const siblings = elementsIn(parent.children);
  const turn = { index: siblings.indexOf(child), count: siblings.length, tag: child.tag };
  return { ...mismatch, place: { ...mismatch.place, way: [turn, ...mismatch.place.way] } };
}

function compareMarkup(
  parent: ElementSnapshot,
  { children: actual }: ElementSnapshot,
  container?: string,
): Mismatch | undefined {
  const { children: expected } = parent;
  const describe = (kind: string, title: string): Mismatch => ({
    kind,
    title,
    ...contrast(container ?? clip(openTag(parent)), 'hold', ...excerpts(expected, actual)),
    place: { way: [], read: childReader(expected, actual), change: 'children' },
  });
  if (expected.length > actual.length)
    return describe('dom missing node', 'A node is missing from the DOM');
  if (expected.length < actual.length)
    return describe('dom extra node', 'The DOM has an extra node');

  for (const [index, node] of expected.entries()) {
    const other = actual[index] as NodeSnapshot;
    if (node === other) continue;
    const isSameTag =
      typeof node !== 'string' && typeof other !== 'string' && node.tag === other.tag;
    const inside = isSameTag && (compareAttributes(node, other) ?? compareMarkup(node, other));
    if (inside === undefined) continue;

    const sorted = (nodes: NodeSnapshot[]): string => nodes.map(markup).sort().join();
    if (sorted(expected) === sorted(actual))
      return describe('dom order', 'Children end up in another order');
    if (inside) return inChild(parent, node as ElementSnapshot, inside);
    if (typeof node === 'string' && typeof other === 'string')
      return describe('dom text', 'The page shows another text');
    return describe('dom wrong node', 'The DOM has another node in this place');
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
function excerpts(expected: NodeSnapshot[], actual: NodeSnapshot[]): [string, string] {
  const [wanted, found] = [expected.map(markup), actual.map(markup)];
  const isLong = wanted.join('').length > 60;
  const from = isLong
    ? Math.max(
        0,
        wanted.findIndex((node, index) => node !== found[index]),
      )
    : 0;
  const part = (nodes: string[]): string =>
    nodes.length === 0
      ? 'nothing'
      : `\`${from > 0 ? '…' : ''}${clip(nodes.slice(from).join(''), 60)}\``;
  return [part(wanted), part(found)];
}

const compareAttributes: CompareElements = (expected, actual) => {
  const name = differingField(expected.attributes, actual.attributes);
  if (name === undefined) return undefined;
  const read = ({ attributes: { [name]: value } }: ElementSnapshot): string =>
    value === undefined ? 'absent' : JSON.stringify(value);
  const seen = {
    ...contrast(`\`${name}\` on <${expected.tag}>`, 'be', read(expected), read(actual)),
    place: { way: [], read, change: `@${name}`, name },
  };
  if (!(name in actual.attributes))
    return { ...seen, kind: 'attribute missing', title: `The \`${name}\` attribute is missing` };
  if (!(name in expected.attributes))
    return {
      ...seen,
      kind: 'attribute extra',
      title: `The DOM has an extra \`${name}\` attribute`,
    };
  return { ...seen, kind: 'attribute value', title: `The \`${name}\` attribute has another value` };
};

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

const named = (node: ElementSnapshot): string => clip(markup(node), 60);

const COMPARE: Record<Exclude<Aspect, 'dom'>, CompareElements> = {
  live(expected, actual) {
    const name = differingField(expected.live ?? {}, actual.live ?? {});
    if (name === undefined) return undefined;
    const read = ({ live }: ElementSnapshot): string => live?.[name] ?? 'false';
    return {
      kind: `live ${name}`,
      title: `An element's live \`${name}\` differs`,
      ...contrast(named(expected), 'have', `${name} ${read(expected)}`, read(actual)),
      place: { way: [], read, change: `.${name}`, name },
    };
  },

  identity(expected, actual) {
    if (expected.was === actual.was) return undefined;
    const read = ({ was }: ElementSnapshot): string =>
      was ? `node ${was} from before` : 'a new node';
    return {
      ...(actual.was
        ? { kind: 'node reused', title: "Another element's node is reused" }
        : { kind: 'node recreated', title: 'A node is recreated instead of kept' }),
      ...contrast(named(expected), 'be', read(expected), read(actual)),
      place: { way: [], read, change: 'placed' },
    };
  },

  moves(expected, actual) {
    if (expected.moved === actual.moved) return undefined;
    const read = ({ moved }: ElementSnapshot): string => (moved ? 'moved' : 'left where it is');
    return {
      kind: 'moves',
      title: 'Other nodes are moved',
      ...contrast(named(expected), 'be', read(expected), read(actual)),
      place: { way: [], read, change: 'placed' },
      harmless: true,
    };
  },
};
