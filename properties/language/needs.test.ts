import { expect, test } from 'vitest';
import { featuresOf } from './needs.ts';
import { list, term } from './term.ts';

const fileInput = (...props) =>
  term('element', 'input', [list('props', props)], { feature: 'file-inputs' });

test('a term claims its feature only while something in the case shows it', () => {
  const type = term('prop', 'type', [term('value', "'file'")]);
  expect(featuresOf(fileInput(type))).toEqual(['file-inputs']);
  expect(featuresOf(fileInput())).toEqual(['forms']);
});
