/**
 * What the suite is for, in one page: on any generated program, the reference reconciler does what
 * React 15 does. To check your own, put its path in the place of 'reference'. Outside this repository,
 * `load` comes from 'reconform/fast-check'.
 */
import fc from 'fast-check';
import { afterAll, test } from 'vitest';
import { load } from '../api/fast-check/index.ts';

const reference = await load('reference', { oracle: 'react15' });
afterAll(reference.close);

const holds = (property) =>
  fc.assert(fc.asyncProperty(reference.programs(property), reference.conforms), {
    seed: 1,
    numRuns: 50,
  });

test("the reference has React 15's DOM", () => holds('dom'));
test("the reference has React 15's lifecycle order", () => holds('lifecycle'));
test("the reference has React 15's batching of setState", () => holds('batching'));
