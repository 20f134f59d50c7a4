/** Tells whether the program is being called in the middle of the library's work. */
import { type Call, onClass, type Tools } from './tools.ts';

export const ROOT_CALLS = [
  'render',
  'unmountComponentAtNode',
  'unstable_renderSubtreeIntoContainer',
];

export class Work {
  private depth = 0;

  get isUnderWay(): boolean {
    return this.depth > 0;
  }

  /** The same function, whose calls count as work. */
  readonly around = (original: Call): Call => {
    const work = this;
    return function (...args) {
      work.depth++;
      try {
        return original.apply(this, args);
      } finally {
        work.depth--;
      }
    };
  };

  /** Counts the methods with these names, in every class. */
  inClasses(tools: Tools, names: RegExp): Tools {
    return onClass(tools, (prototype) => {
      for (const name of Object.getOwnPropertyNames(prototype))
        if (names.test(name)) prototype[name] = this.around(prototype[name] as Call);
    });
  }
}
