import { expect, test } from 'vitest';
import { featuresOf, tidy } from './needs.ts';
import { list, term } from './term.ts';

const fileInput = (...props) =>
  term('element', 'input', [list('props', props)], { feature: 'file-inputs' });

test('a term claims its feature only while something in the case shows it', () => {
  const type = term('prop', 'type', [term('value', "'file'")]);
  expect(featuresOf(fileInput(type))).toEqual(['file-inputs']);
  expect(featuresOf(fileInput())).toEqual(['forms']);
});

test('markup goes with its hydration, rather than stay for a render', () => {
  const [send, hydrate, render] = [
    'container.innerHTML = markup;',
    'ReactDOM.hydrate(page(), container);',
    'ReactDOM.render(page(), container);',
  ].map((text) => term('statement', text));
  const kept = (...steps) =>
    tidy(term('scenario', '', [list('lines', []), list('lines', steps)])).parts[1].parts;
  expect(kept(send, hydrate, render)).toEqual([send, hydrate, render]);
  expect(kept(send)).toEqual([send]);
  expect(kept(send, render)).toEqual([render]);
});

test('a plain element that has lost all that it held claims no feature', () => {
  const span = (...props) =>
    term('element', 'span', [list('props', props), list('children', [])], { feature: 'focus' });
  expect(featuresOf(span(term('prop', 'autoFocus')))).toEqual(['focus']);
  expect(featuresOf(span())).toEqual([]);
});
