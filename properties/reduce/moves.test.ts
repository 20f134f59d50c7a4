import { expect, test } from 'vitest';
import { printScenario } from '../language/print.ts';
import { list, plainElement, term } from '../language/term.ts';
import { simplifications } from './moves.ts';

test('a view that becomes text keeps none of its parts', () => {
  const view = term('view', 'this.props.children?.type ? § : null', [plainElement()]);
  const steps = [term('statement', 'log(§);', [view])];
  const scenario = term('scenario', '', [list('lines', []), list('lines', steps)]);
  const programs = simplifications(scenario).map((move) => printScenario(move(scenario)));
  expect(programs).toContainEqual(expect.stringContaining("log('x'))"));
});

test('a simplification leaves alone a copy that has become another sort of term', () => {
  const view = term('view', 'this.props.children');
  const emptied = { ...plainElement(), origin: view.origin };
  const steps = [emptied, view].map((child) => term('statement', 'log(§);', [child]));
  const scenario = term('scenario', '', [list('lines', []), list('lines', steps)]);
  const programs = simplifications(scenario).map((move) => printScenario(move(scenario)));
  expect(programs.filter((program) => program.includes("log('x')"))).toEqual([
    expect.stringContaining('log(<div />)'),
  ]);
});
