/** Lenses that write out the keys which a program has left to the library. */
import { type Bag, type Call, type Tools, withExports } from './tools.ts';

/** The key for a child, given its own (if any), its index, and the keys before it in its list. */
type Rekey = (key: unknown, index: number, before: unknown[]) => unknown;

/** Libraries shape their elements differently, so each is made again from what it was made of. */
function rekeying(tools: Tools, rekey: Rekey): Tools {
  const makings = new WeakMap<object, [type: unknown, props: Bag, ...children: unknown[]]>();
  const create = tools.React.createElement as Call;
  const inList = (list: unknown[]): unknown[] => {
    const keys = list.map((child) => makings.get(Object(child))?.[1].key);
    return list.map((child, index) => {
      if (Array.isArray(child)) return inList(child);
      if (child instanceof Set) return new Set(inList([...child]));
      const [type, props, ...children] = makings.get(Object(child)) ?? [];
      const key = props && rekey(props.key, index, keys.slice(0, index));
      return key === props?.key ? child : create(type, { ...props, key }, ...children);
    });
  };
  const createElement: Call = (type, props, ...given) => {
    const children = inList(given);
    const element = create(type, props, ...children);
    makings.set(Object(element), [type, { ...(props as Bag) }, ...children]);
    return element;
  };
  return withExports(tools, { createElement });
}

/** React matches a child without a key by its index, so to React these keys change nothing. */
export const explicitKeys = (tools: Tools): Tools =>
  rekeying(tools, (key, index) => (key === undefined ? `index ${index}` : key));

export const uniqueKeys = (tools: Tools): Tools =>
  rekeying(tools, (key, index, before) =>
    key !== undefined && before.map(String).includes(String(key)) ? `${key} ${index}` : key,
  );
