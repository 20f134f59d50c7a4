/** Values from a window, as code. */
import { quoted } from '../../reports/repro/syntax.ts';

const MAX_DEPTH = 8;

/** Undefined for what is not plain data. Two values that `toEqual` takes as equal give one text. */
export function literalOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'function' || typeof value === 'symbol' || depth > MAX_DEPTH)
    return undefined;
  if (typeof value !== 'object' || value === null) return String(value);
  const isArray = Array.isArray(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!isArray && prototype && Object.getPrototypeOf(prototype)) return undefined;
  const entries = isArray
    ? [...value.entries()]
    : Object.entries(value).filter(([, each]) => each !== undefined);
  const parts = entries.map(([name, each]) => {
    const text = literalOf(each, depth + 1);
    return text && (isArray ? text : `${keyOf(`${name}`)}: ${text}`);
  });
  if (parts.includes(undefined)) return undefined;
  if (isArray) return `[${parts.join(', ')}]`;
  return parts.length > 0 ? `{ ${parts.sort().join(', ')} }` : '{}';
}

const keyOf = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name));
