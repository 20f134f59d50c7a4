import vm from 'node:vm';
import { describe, expect, test } from 'vitest';
import { findBranches, instrument } from './branches.ts';
import { findMutants, mutate } from './mutants.ts';
import { loadReactSource } from './react-source.ts';
import { SUBJECTS } from './subjects.ts';

describe.each(Object.keys(SUBJECTS))('React %s', async (version) => {
  const source = await loadReactSource(version);
  const mutants = findMutants(source);
  const ids = new Set(mutants.map(({ id }) => id));

  test('each mutant has an id of its own, and each area has mutants', () => {
    expect(ids.size).toBe(mutants.length);
    expect(new Set(mutants.map(({ area }) => area))).toEqual(new Set(source.subject.areas));
  });

  // A syntax error would count as a kill.
  test('mutated and instrumented copies are valid code', () => {
    const copies = mutants
      .filter((_, index) => index % 20 === 0)
      .map((each) => mutate(source.bundle, [each]));
    for (const { code } of [...copies, instrument(source.bundle, findBranches(source))])
      expect(() => new vm.Script(code)).not.toThrow();
  });
});
