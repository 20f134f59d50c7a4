/** What the measurements need to know of one React. */
import type { AnyNode } from 'acorn';

/** A node's place in React's own files. `path` leads from the bundle's root to the node. */
export interface Origin {
  file: string;
  line: number;
  column: number;
  path: AnyNode[];
}

export interface Subject {
  /** A built-in name. */
  name: string;
  /** A minifier has turned its statements into operands of `,`, `&&`, `||` and `?:`. */
  isMinified: boolean;
  /** The module or function that a node is in, and its area. Undefined: it is not under study. */
  locate(origin: Origin): { module: string; area: string } | undefined;
  areas: string[];
  /** Whether a branch is listed as one that no program reaches. */
  isOutOfReach(place: { module: string; line: number; column: number }): boolean;
  /** Its mutants are held to the model and the laws, not to its own traces. */
  meetsWorlds?: boolean;
  /** What these modules do once, such as adding a listener, bears on the rest of a batch. */
  setsUpOnce?: RegExp;
}

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** `A:1,2 B:3` stands for `A:1`, `A:2` and `B:3`. */
export function placesIn(lists: Record<string, string>): Set<string> {
  return new Set(
    Object.values(lists)
      .flatMap(words)
      .flatMap((entry) => {
        const [name, places = ''] = entry.split(/:(.*)/);
        return places.split(',').map((place) => `${name}:${place}`);
      }),
  );
}
