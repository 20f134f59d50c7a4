/** `React.Children`. No reconciler uses it. */
import { type Element, isValidElement } from './element.ts';
import { invariant } from './invariant.ts';
import { type Child, traverseChildren } from './key-paths.ts';
import type { Version } from './version.ts';

type Mapper = (child: Child | null, index: number) => unknown;

const identity: Mapper = (child) => child;

/** `/` joins the parts of a mapped key, so a run of slashes inside a part gets one more. */
const asPrefix = (part: string): string => `${part.replace(/\/+/g, '$&/')}/`;

/** The two versions differ only in how they walk a Map. */
export function childrenApi(version: Version) {
  /** Each result is keyed by the path of the child it came from, so flattening loses no identity. */
  function mapInto(
    results: unknown[],
    children: unknown,
    prefix: string,
    mapper: Mapper,
  ): unknown[] {
    let index = 0;
    traverseChildren(children, version, (child, path) => {
      const mapped = mapper(child, index++);
      if (Array.isArray(mapped)) {
        mapInto(results, mapped, asPrefix(path), identity);
      } else if (isValidElement(mapped)) {
        const { key } = mapped;
        const newKey = key && key !== (child as Element | null)?.key ? asPrefix(key) : '';
        results.push({ ...mapped, key: prefix + newKey + path });
      } else if (mapped != null) {
        results.push(mapped);
      }
    });
    return results;
  }

  return {
    map(children: unknown, mapper: Mapper, thisArg?: unknown): unknown[] | null | undefined {
      return children == null ? children : mapInto([], children, '', mapper.bind(thisArg));
    },

    forEach(children: unknown, visit: Mapper, thisArg?: unknown): null | undefined {
      if (children == null) return children;
      let index = 0;
      traverseChildren(children, version, (child) => visit.call(thisArg, child, index++));
    },

    /** Holes count. */
    count(children: unknown): number {
      let count = 0;
      traverseChildren(children, version, () => count++);
      return count;
    },

    toArray: (children: unknown): unknown[] => mapInto([], children, '', identity),

    only(children: unknown): Element {
      invariant(isValidElement(children), 'Children.only takes exactly one element.');
      return children;
    },
  };
}
