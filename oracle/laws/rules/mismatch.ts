import type { Description } from '../../difference.ts';

/** For a breach's sentence: how a container departs from what a law asks of it. */
export function mismatchIn({ name, place, expected, actual }: Description): string {
  const element = typeof place === 'string' ? place : 'the container';
  const [wanted, found] = [expected, actual].map((each) => (each ? `\`${each}\`` : 'nothing'));
  return name
    ? `\`${name}\` on ${element} should be ${expected} but is ${actual}`
    : `${element} should hold ${wanted} but holds ${found}`;
}
