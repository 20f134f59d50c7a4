/** How two snapshots differ: in markup, or else in live state, node identity or moves. */
import { clip, type Description } from './difference.ts';
import { markup, openTag } from './markup.ts';
import type { Aspect, ElementSnapshot, Fields, NodeSnapshot } from './trace.ts';

type CompareElements = (
  expected: ElementSnapshot,
  actual: ElementSnapshot,
) => Description | undefined;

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
    const pair = [expected[index] ?? [], actual[index] ?? []] as const;
    const container = index === 0 ? 'the container' : `container ${index + 1}`;
    const found =
      aspect === 'dom' ? compareMarkup(...pair, container) : findInPairs(...pair, COMPARE[aspect]);
    if (found) return found;
  }
  return undefined;
}

function compareMarkup(
  expected: NodeSnapshot[],
  actual: NodeSnapshot[],
  parent: ElementSnapshot | string,
): Description | undefined {
  const describe = (kind: string, title: string): Description => ({
    kind,
    title,
    sentence: `${typeof parent === 'string' ? parent : clip(openTag(parent))} should hold ${contrast(expected, actual)}`,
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
    const inside =
      isSameTag &&
      (compareAttributes(node, other) ?? compareMarkup(node.children, other.children, node));
    if (inside === undefined) continue;

    const sorted = (nodes: NodeSnapshot[]): string => nodes.map(markup).sort().join();
    if (sorted(expected) === sorted(actual))
      return describe('dom order', 'Children are in the wrong order');
    if (inside) return inside;
    if (typeof node === 'string' && typeof other === 'string')
      return describe('dom text', 'A text differs');
    return describe('dom wrong node', 'The DOM has another node in this place');
  }
  return undefined;
}

/** Both lists from the first child in which they differ. */
function contrast(expected: NodeSnapshot[], actual: NodeSnapshot[]): string {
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
  return `${part(wanted)} but holds ${part(found)}`;
}

const compareAttributes: CompareElements = (expected, actual) => {
  const name = differingField(expected.attributes, actual.attributes);
  if (name === undefined) return undefined;
  const [wanted, found] = [expected.attributes[name], actual.attributes[name]];
  const shown = (value?: string): string =>
    value === undefined ? 'absent' : JSON.stringify(value);
  const sentence = `\`${name}\` on <${expected.tag}> should be ${shown(wanted)} but is ${shown(found)}`;
  if (found === undefined)
    return { kind: 'attribute missing', title: 'An attribute is missing', sentence };
  if (wanted === undefined)
    return { kind: 'attribute extra', title: 'The DOM has an extra attribute', sentence };
  return { kind: 'attribute value', title: 'An attribute has another value', sentence };
};

function findInPairs(
  expected: NodeSnapshot[],
  actual: NodeSnapshot[],
  compare: CompareElements,
): Description | undefined {
  for (const [index, node] of expected.entries()) {
    if (typeof node === 'string') continue;
    const other = actual[index] as ElementSnapshot;
    const found = compare(node, other) ?? findInPairs(node.children, other.children, compare);
    if (found) return found;
  }
  return undefined;
}

const about = (node: ElementSnapshot, predicate: string): string =>
  `${clip(markup(node), 60)} ${predicate}`;

const COMPARE: Record<Exclude<Aspect, 'dom'>, CompareElements> = {
  live(expected, actual) {
    const [wanted, found] = [expected.live ?? {}, actual.live ?? {}];
    const name = differingField(wanted, found);
    if (name === undefined) return undefined;
    const predicate = `should have ${name} ${wanted[name] ?? false} but has ${found[name] ?? false}`;
    return {
      kind: `live ${name}`,
      title: `An element's live \`${name}\` differs`,
      sentence: about(expected, predicate),
    };
  },

  identity(expected, actual) {
    if (expected.was === actual.was) return undefined;
    if (!actual.was) {
      const sentence = about(expected, 'should be the node from before but is a new one');
      return { kind: 'node recreated', title: 'A node is recreated instead of kept', sentence };
    }
    const should = expected.was ? `node ${expected.was} from before` : 'a new node';
    const sentence = about(expected, `should be ${should} but is node ${actual.was} from before`);
    return { kind: 'node reused', title: "Another element's node is reused", sentence };
  },

  moves(expected, actual) {
    if (expected.moved === actual.moved) return undefined;
    const predicate = actual.moved
      ? 'should stay where it is but is moved'
      : 'should be moved but stays where it is';
    return {
      kind: 'moves',
      title: 'Other nodes are moved',
      sentence: about(expected, predicate),
      harmless: true,
    };
  },
};
