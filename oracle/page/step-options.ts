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
  /** Every element that the container held before the first step is still in it. */
  keepsNodes?: boolean;
}

/** What a step says of the paints that follow it. An update is written `page+a`: a name, and the letter added. */
export interface Promises {
  /** Updates that are in the next paint. */
  urgent?: string[];
  /** Updates that deferred values do not have yet in the next paint. */
  deferred?: string[];
  /** A name whose value is not empty until the step's transition is over, and no longer. */
  pending?: string;
  /** Updates that are shown until the step's transition is over. */
  optimistic?: string[];
  /** The transition is not over before this update is shown. */
  result?: string;
  /** Nor before `log('done', action)`. */
  action?: string;
  /** Copies, shown as `<var>copy.page=a</var>`, that from now on agree with their original in every paint. */
  layout?: string[];
  /** No task that runs in this step is a long one. */
  yields?: boolean;
}

export interface StepOptions extends Expectations, Promises {
  /** Only so many of the tasks that are due run before the next step. */
  tasks?: number;
}

const isText = (value: unknown): boolean => typeof value === 'string';

const NAMES = {
  wanted: 'an array of strings',
  fits: (value: unknown): boolean => Array.isArray(value) && value.every(isText),
};

const isUpdate = (value: unknown): boolean => typeof value === 'string' && /^\w+\+\w$/.test(value);

const NAME = { wanted: 'a string', fits: isText };

const FLAG = { wanted: 'true or false', fits: (value: unknown) => typeof value === 'boolean' };

const UPDATES = {
  wanted: "an array of updates, such as ['page+a']",
  fits: (value: unknown): boolean => Array.isArray(value) && value.every(isUpdate),
};

/** Case format 3 brought these. */
const LATER_OPTIONS: Record<keyof Promises | 'keepsNodes', typeof NAMES> = {
  keepsNodes: FLAG,
  urgent: UPDATES,
  deferred: UPDATES,
  pending: NAME,
  optimistic: UPDATES,
  result: { wanted: "an update, such as 'page+a'", fits: isUpdate },
  action: NAME,
  layout: NAMES,
  yields: FLAG,
};

/** Whether a case that reconform has printed names an option that format 2 lacks. */
export const hasLaterOptions = (source: string): boolean =>
  new RegExp(`[{,]\\s*"?(${Object.keys(LATER_OPTIONS).join('|')})"?:\\s*(['"[]|true)`).test(source);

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
  ...LATER_OPTIONS,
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
  const { pending, optimistic, result, action } = options as Promises;
  if ((pending || optimistic) && !result && !action)
    return 'the options pending and optimistic need result or action, to say when they end';
  return undefined;
}
