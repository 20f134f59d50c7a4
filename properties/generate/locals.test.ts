import { expect, test } from 'vitest';
import { printScenario } from '../language/print.ts';
import { list, term } from '../language/term.ts';
import { withDeclarations } from './locals.ts';

/** A use of `name`, with a declaration that computes it from `input`. */
const use = (name, input = term('value', '1')) =>
  term('local', name, [term('hook', name, [term('value', `const ${name} = §;`, [input])])]);

function declarationsFor(result) {
  const component = term('component', 'A', [term('kind', 'function'), list('lines', []), result]);
  const parts = [list('lines', [withDeclarations(component)]), list('lines', [])];
  return printScenario(term('scenario', '', parts)).match(/const [ab] = .*/g);
}

test.each([
  ['another name', use('a', use('b')), ['const b = 1;', 'const a = b;']],
  ['its own name', use('a', use('a')), ['const a = 1;']],
  ['its own name through another', use('a', use('b', use('a'))), ['const a = 1;', 'const b = a;']],
])('if a declaration uses %s, each name is declared once, before its use', (_, result, lines) => {
  expect(declarationsFor(result)).toEqual(lines);
});
