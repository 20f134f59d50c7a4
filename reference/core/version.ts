/** The React that a reconciler follows. Shared code takes this wherever the two differ. */
export type Version = 15 | 16;
