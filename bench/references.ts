/** The two references, each with the React that it follows. */
export const REFERENCES = {
  stack: {
    title: 'The stack reference',
    impl: 'reference',
    oracle: 'react15',
    entry: 'reference/index.ts',
  },
  fiber: {
    title: 'The Fiber reference',
    impl: 'fiber',
    oracle: 'react16',
    entry: 'reference/fiber/index.ts',
  },
};

export type ReferenceName = keyof typeof REFERENCES;
