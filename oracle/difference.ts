/** How two traces differ, as data. The English for it is made in `reports/`. */
import type { Locator } from './locators.ts';
import type { CallEvent } from './trace.ts';

/** Which way a difference between two builds went, going by the oracle. */
export const CHANGES = ['regressed', 'changed', 'fixed'] as const;

export type Change = (typeof CHANGES)[number];

export const ASPECTS_OF_SYMPTOMS = [
  'failure',
  'law',
  'dom',
  'attribute',
  'live',
  'identity',
  'moves',
  'calls',
  'values',
  'convention',
  'paints',
] as const;

/**
 * What differs, free of the program's details.
 *
 * | aspect     | how                                             | subject        | field        |
 * | ---------- | ----------------------------------------------- | -------------- | ------------ |
 * | failure    | throws, never finishes, does not throw          | the error      |              |
 * | law        | the way in which it is broken                   | the law        |              |
 * | dom        | missing node, extra node, wrong node, order, text |              |              |
 * | attribute  | missing, extra, value                           |                |              |
 * | live       | value                                           |                | the property |
 * | identity   | node reused, node recreated, instances          |                |              |
 * | moves      | moves                                           |                |              |
 * | calls      | missing, extra, other instance, order           | the call       | the other    |
 * | values     | value                                           | the call       | what it saw  |
 * | convention | the shape that it has                           | the right one  | what it saw  |
 * | paints     | extra, missing, other, at rest                  |                |              |
 */
export interface Symptom {
  aspect: (typeof ASPECTS_OF_SYMPTOMS)[number];
  how: string;
  subject?: string;
  field?: string;
}

/** A symptom as one program shows it. */
export interface Description extends Symptom {
  /** The markup of the element, or the number of the container. */
  place?: string | number;
  /** The calls in question: the expected side's first. */
  calls?: CallEvent[];
  /** The attribute, live property or value; for a throw, the member that an event lacked. */
  name?: string;
  /** What each side has there, as text. Left out where it has nothing. */
  expected?: string;
  actual?: string;
  /** It cannot cause other differences, so the comparison went on past it. */
  harmless?: boolean;
  /** Another difference of the same run tells the same fault better. */
  isSecondary?: boolean;
  /** The markup differs, but a user would see the same. */
  isUnseen?: boolean;
}

export interface Difference extends Description {
  step: number;
  locator: Locator;
  /** Only between two builds. */
  change?: Change;
}

export type Located = Omit<Difference, 'step'>;

/** Out of time, memory or stack. One symptom, because which limit is hit first is a matter of luck. */
export const RUNAWAY: Symptom = { aspect: 'failure', how: 'never finishes' };

export const symptomOf = ({ aspect, how, subject, field }: Symptom): Symptom => ({
  aspect,
  how,
  subject,
  field,
});

export const isSameSymptom = (a: Symptom, b: Symptom | undefined): boolean =>
  a.aspect === b?.aspect && a.how === b.how && a.subject === b.subject && a.field === b.field;

export const isRunaway = (symptom: Symptom | undefined): boolean => isSameSymptom(RUNAWAY, symptom);

export const isThrow = ({ aspect, how }: Symptom): boolean =>
  aspect === 'failure' && how === 'throws';

export const isCrash = (symptom: Symptom): boolean => isThrow(symptom) || isRunaway(symptom);

export function clip(text: string, length = 100): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
