/** What it takes to run a program somewhere: in jsdom, in a process of its own, or in a browser. */
import type { Observation } from './page/main.ts';
import type { Trace } from './trace.ts';

export interface Program {
  /** Compiled: the body of a function that fills in `module.exports`. */
  code: string;
  /** These run first, on the same copy of each side. */
  earlier?: string[];
  /** Those of a case written by hand are not known. */
  features?(): string[];
  /** Whether it was written to throw. One that does not say may have been. */
  mayThrow?(): boolean;
}

export interface Job extends Observation {
  /** A compiled program: the body of a function that fills in `module.exports`. */
  code: string;
  /** What to renew first: nothing, the copy of the library, or the whole window. */
  fresh?: 'copy' | 'window';
  timeLimit: number;
  /** No hang is expected, so the limit may be kept in a way that is cheaper but more drastic. */
  isRoutine?: boolean;
}

/** In milliseconds. A generated program takes about one. */
export const TIME_LIMIT = { normal: 2000, hurried: 500, shrinkingHang: 120 };

export interface Runner {
  run(job: Job): Promise<Trace>;
}

/** The file name that an implementation's frames carry in a stack. */
export const LIBRARY_FILE = 'reconform-library.js';

/** Rather than by the program. Frames of jsdom and of built-ins are passed over. */
export function isThrownByLibrary(stack = ''): boolean {
  const isOwnFrame = (line: string): boolean =>
    /^\s+at /.test(line) && !/node_modules|node:|\(<anonymous>\)/.test(line);
  return !!stack.split('\n').find(isOwnFrame)?.includes(LIBRARY_FILE);
}

/** In a jsdom window each read of a global is a call into Node. These are read once instead. */
const HOT_GLOBALS = [
  'Array, Boolean, Date, Error, Function, JSON, Map, Math, Number, Object, Reflect, RegExp, Set',
  'String, Symbol, WeakMap, isNaN, Element, Node, document, window',
].join(', ');

/** An expression for a module body as a function. It adds no line before `code`, so maps hold. */
export function asFunction(code: string): string {
  return `((${HOT_GLOBALS}) => function (module) {${code}\n})(${HOT_GLOBALS})`;
}
