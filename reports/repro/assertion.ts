/** The one thing that printed code asserts, in the words of a test and in those of a plain program. */

export interface Assertion {
  /** An expression, read once the last step has settled. */
  actual: string;
  /** An expression too, and mostly a literal. */
  expected: string;
  /** `runs`: `actual` is a function, which must not throw. */
  matcher: 'equals' | 'lacks' | 'is below' | 'runs';
}

interface Matcher {
  inTest(actual: string, expected: string): string;
  /** What comes before the expected value in a sentence. */
  words: string;
  /** Whether all is well, given the variables `actual` and `expected`. */
  holds: string;
}

const isObject = (code: string): boolean => /^[[{]/.test(code);

const SAME = 'JSON.stringify(actual) === JSON.stringify(expected)';

export const MATCHERS: Record<Assertion['matcher'], Matcher> = {
  equals: {
    inTest: (actual, expected) =>
      `expect(${actual}).${isObject(expected) ? 'toEqual' : 'toBe'}(${expected});`,
    words: '',
    holds: SAME,
  },
  lacks: {
    inTest: (actual, expected) => `expect(${actual}).not.toContain(${expected});`,
    words: 'a list without ',
    holds: '!actual.includes(expected)',
  },
  'is below': {
    inTest: (actual, expected) => `expect(${actual}).toBeLessThan(${expected});`,
    words: 'less than ',
    holds: 'actual < expected',
  },
  runs: { inTest: (actual) => `expect(${actual}).not.toThrow();`, words: '', holds: SAME },
};

/** The expression whose value is held against the expected one. */
export const readingOf = ({ matcher, actual }: Assertion): string =>
  matcher === 'runs' ? `errorOf(${actual})` : actual;
