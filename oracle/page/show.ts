/** Values as text that does not depend on the implementation that made them. */

import { numberIds } from './ids.ts';

type Bag = Record<string, unknown>;

type Instance = Bag & { render: unknown };

const MAX_DEPTH = 6;

let instanceNames = new WeakMap<object, string>();
let namesakes = new Map<string, number>();
let shownIds: string[] = [];
export let programText = '';

/** Call before each run. The program's text tells its own components from those of the library. */
export function forgetInstances(program: object): void {
  programText = String(program);
  instanceNames = new WeakMap();
  namesakes = new Map();
  shownIds = [];
}

export function isInstance(value: unknown): value is Instance {
  return typeof (value as Bag | null)?.render === 'function' && 'props' in (value as Bag);
}

/**
 * `A#b` is the instance of `A` that was born with `id="b"`, and `A#b(2)` the next one born there.
 * The id names its place in the tree, so a different order of creation renames nothing.
 */
export function nameInstance(instance: Bag): string {
  let name = instanceNames.get(instance);
  if (name === undefined) {
    const id = (instance.props as Bag | undefined)?.id;
    const base =
      nameType(Object.getPrototypeOf(instance)?.constructor) + (id === undefined ? '' : `#${id}`);
    const count = (namesakes.get(base) ?? 0) + 1;
    namesakes.set(base, count);
    name = count === 1 ? base : `${base}(${count})`;
    instanceNames.set(instance, name);
  }
  return name;
}

/** What the library made, be it by `createClass` or `memo`, or a `Fragment`, has no name to rely on. */
function nameType(type: unknown): string {
  if (typeof type === 'symbol' || (typeof type === 'object' && type !== null)) return 'Component';
  if (typeof type !== 'function') return String(type);
  const { displayName, name, prototype } = type as {
    displayName?: string;
    name: string;
    prototype?: Bag;
  };
  const isOwn = programText.includes(String(type));
  // An inherited display name is that of the library's base class.
  if (displayName && Object.hasOwn(type, 'displayName') && (isOwn || prototype?.render))
    return displayName;
  return isOwn ? name : 'Component';
}

export function isPlainObject(value: unknown): value is Bag {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || prototype === null) &&
    !isElement(value) &&
    !isInstance(value)
  );
}

/** A portal counts as one. Some libraries make it of a component, and its other fields are private. */
function isElement(value: object): boolean {
  return ('type' in value && 'props' in value) || isPortal(value);
}

function isPortal(value: object): boolean {
  return (value as Bag).$$typeof === Symbol.for('react.portal');
}

export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(numberIds(value, shownIds));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > MAX_DEPTH) return '…';
  if (isPlainObject(value)) return showFields(value, depth);
  if (Array.isArray(value)) return `[${value.map((item) => show(item, depth + 1)).join(', ')}]`;
  return showSpecial(value as Bag, depth);
}

export function showFields(bag: Bag, depth: number, omit?: string): string {
  let text = '';
  for (const key of Object.keys(bag).sort()) {
    if (key !== omit) text += `${text ? ', ' : ''}${key}: ${show(bag[key], depth + 1)}`;
  }
  return text ? `{ ${text} }` : '{}';
}

function showSpecial(value: Bag, depth: number): string {
  if (value.window === value) return value.document === document ? 'window' : 'another window';
  if (value.nodeType === 1) return `${value.localName}${value.id ? `#${value.id}` : ''} node`;
  if (value.nodeType) return `${value.nodeName} node`;
  if (isInstance(value)) return nameInstance(value);
  if (isElement(value)) {
    const type = isPortal(value) ? 'Component' : nameType(value.type);
    return `<${type}${value.key == null ? '' : ` key=${show(value.key)}`}>`;
  }
  if (value instanceof Error) return 'an error';
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (typeof value.preventDefault === 'function') return `event ${value.type}`;
  if (Symbol.iterator in value) return show([...(value as unknown as Iterable<unknown>)], depth);
  return showFields(value, depth);
}
