/** Whatever the reducer makes of a scenario must still be a program, or a search would end there. */
import vm from 'node:vm';
import { expect, test } from 'vitest';
import { drawn } from '../fixtures/drawn.ts';
import { compileProgram } from '../language/compile.ts';
import { tidy } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import { PROPERTIES } from '../properties.ts';
import { deletions, hoists, simplifications } from '../reduce/moves.ts';
import { flattenBlocks } from '../reduce/restructure.ts';

const everyFifth = (moves) => moves.filter((_, index) => index % 5 === 0);

test.each(PROPERTIES.filter(({ worldsPerRun }) => !worldsPerRun))('$name', (property) => {
  for (const scenario of drawn(property.name, 1, 6)) {
    const others = everyFifth([...deletions(scenario), ...simplifications(scenario)]);
    for (const move of [...hoists(scenario), ...others]) {
      const source = printScenario(tidy(flattenBlocks(move(scenario))));
      expect(() => new vm.Script(compileProgram(source)), source).not.toThrow();
    }
  }
});
