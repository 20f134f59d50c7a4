/** What a case may say of a step. A slip in it must neither pass nor count against the library. */

/** What a step says of the rest that it comes to, and of the paints since the last step that said `shows`. */
export interface Expectations {
  /** The visible markup, without attributes. A container besides the case's own is in its tag. */
  shows?: string;
  /** What has been logged as `effect` and not as `cleanup`. */
  effects?: string[];
  /** The same for `mount` and `unmount`. */
  mounted?: string[];
  /** The same for `attach` and `detach`. */
  refs?: string[];
  /** States, shown as `<var>page=xy</var>`, that each batch of updates has only added its letter to. */
  grows?: string[];
  /** Fallbacks, shown as `<s>text</s>`, that no paint has put in the place of content. */
  never?: string[];
}

export interface StepOptions extends Expectations {
  /** Only so many of the tasks that are due run before the next step. */
  tasks?: number;
}

const isText = (value: unknown): boolean => typeof value === 'string';

const NAMES = {
  wanted: 'an array of strings',
  fits: (value: unknown): boolean => Array.isArray(value) && value.every(isText),
};

const OPTIONS: Record<keyof StepOptions, typeof NAMES> = {
  tasks: {
    wanted: 'a whole number',
    fits: (value) => Number.isInteger(value) && Number(value) >= 0,
  },
  shows: { wanted: 'a string of markup', fits: isText },
  effects: NAMES,
  mounted: NAMES,
  refs: NAMES,
  grows: NAMES,
  never: NAMES,
};

/** The name of the error that `stepOf` throws. */
export const INVALID_STEP = 'InvalidStep';

export type Step = [action: () => unknown, options?: StepOptions];

/** What is no object is no options: `actions.forEach(step)` passes an index. */
export function stepOf(action: unknown, second: unknown): Step {
  const options = (typeof second === 'object' && second) || undefined;
  const fault = typeof action === 'function' ? faultIn(options) : 'a step takes a function';
  if (fault) throw Object.assign(new Error(fault), { name: INVALID_STEP });
  return [action as Step[0], options];
}

function faultIn(options: object = {}): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name))
      return `a step has no option ${name}, only ${Object.keys(OPTIONS).join(', ')}`;
    const { wanted, fits } = OPTIONS[name as keyof StepOptions];
    if (value !== undefined && !fits(value)) return `the option ${name} must be ${wanted}`;
  }
  return undefined;
}
