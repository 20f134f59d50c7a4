/**
 * The least that a dense search could do: one tiny tree, edited many times, and checked against the
 * text that it must show. No state, no sandbox, no other law. Prints its updates a second.
 */
import { createRequire } from 'node:module';
import { JSDOM } from 'jsdom';

interface Library {
  createElement(type: unknown, props: object | null, ...children: unknown[]): unknown;
  render(element: unknown, container: Element): void;
}

interface Item {
  kind: (typeof KINDS)[number];
  id: string;
  isKeyed: boolean;
  items: Item[];
}

const KINDS = ['host', 'host', 'row', 'row', 'empty', 'empty', 'hole', 'pass', 'array'] as const;
const [MOST_ITEMS, STEPS, SECONDS] = [7, 25, 5];

const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
Object.assign(globalThis, { window, document: window.document });
const { createElement, render }: Library = createRequire(import.meta.url)('preact/compat');

const Empty = (): null => null;
const Row = ({ id }: { id: string }): unknown => createElement('u', { key: id }, id);
const Pass = ({ children }: { children: unknown[] }): unknown => children[0];

let state = 1;

function below(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

function newItem(isNested: boolean): Item {
  const kind = KINDS[below(KINDS.length - Number(isNested))] as Item['kind'];
  const items = kind === 'array' ? Array.from({ length: below(3) }, () => newItem(true)) : [];
  return { kind, id: 'abcdefgh'.charAt(below(8)), isKeyed: below(2) === 1, items };
}

function edit(items: Item[], isNested = false): void {
  const index = below(items.length + 1);
  const target = items[index];
  const choice = below(4);
  if (target?.kind === 'array' && below(2)) edit(target.items, true);
  else if (!target || choice === 0) items.splice(index, 0, newItem(isNested));
  else if (choice === 1) items.splice(index, 1);
  else if (choice === 2) items.splice(below(items.length), 0, ...items.splice(index, 1));
  else items[index] = { ...newItem(isNested), id: target.id, isKeyed: target.isKeyed };
  items.length = Math.min(items.length, MOST_ITEMS);
}

function elementsOf(list: Item[]): unknown[] {
  const keys = new Set<string>();
  return list.map(({ kind, id, isKeyed, items }) => {
    const key = isKeyed && !keys.has(id) ? id : undefined;
    if (key) keys.add(key);
    if (kind === 'hole') return null;
    if (kind === 'array') return elementsOf(items);
    if (kind === 'host') return createElement('u', { key }, id);
    if (kind === 'pass')
      return createElement(Pass, { key, children: [createElement('i', null, id)] });
    return createElement(kind === 'row' ? Row : Empty, { key, id });
  });
}

function textOf({ kind, id, items }: Item): string {
  if (kind === 'array') return items.map(textOf).join('');
  return kind === 'hole' || kind === 'empty' ? '' : id;
}

/** Returns how many updates were judged before the first that went wrong. */
function playHistory(): number {
  const container = document.createElement('div');
  const items: Item[] = [];
  for (let step = 0; step < STEPS; step++) {
    for (let edits = 1 + below(4); edits > 0; edits--) edit(items);
    try {
      render(createElement('div', null, ...elementsOf(items)), container);
    } catch {
      return step;
    }
    if (container.textContent !== items.map(textOf).join('')) return step;
  }
  return STEPS;
}

let updates = 0;
for (const end = performance.now() + SECONDS * 1000; performance.now() < end; )
  updates += playHistory();
console.log(Math.round(updates / SECONDS));
window.close();
