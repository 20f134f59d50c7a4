/** What a component of a world can render. To add a construct to the mix, add a row here or in `items.ts`. */
import type { Feature } from '../features.ts';
import { HOLE, list, type Term, term } from '../language/term.ts';
import type { Row } from './rows.ts';

/** The children that something takes. `one`: an element or `null`, which any React lets `render` return. */
export type Holds = 'none' | 'one' | 'list';

/** `shown` makes the text that tells the component from the others. */
export type View = [Holds, (shown: () => Term[]) => Term];

export const view = (text: string, feature?: Feature, parts: Term[] = []): Term =>
  term('view', text, parts, { feature });
const prop = (name: string, code: string, feature?: Feature): Term =>
  term('prop', name, [term('value', code)], { feature });
const element = (type: string, props: Term[], children: Term[], feature?: Feature): Term =>
  term('element', type, [list('props', props), list('children', children)], { feature });

const passed = (): Term => view('this.props.children', 'pass-children');
const keyed = (type: string, key: string, children: Term[]): Term =>
  element(type, [prop('key', key, 'keys')], children);
const fragment = (...children: Term[]): Term =>
  element('React.Fragment', [], children, 'fragments');
const array = (...items: Term[]): Term =>
  view(`[${HOLE}]`, 'fragment-results', [list('items', items)]);
const consumer = (): Term =>
  element('Theme.Consumer', [], [term('value', '(theme) => <i>{theme}</i>')], 'create-context');

export const VIEWS: Row<View>[] = [
  [4, [], ['none', (shown) => element('u', [], shown())]],
  [2, [], ['none', (shown) => element('b', [], shown())]],
  [3, ['keys'], ['none', (shown) => keyed('u', 'this.props.id', shown())]],
  [9, ['empty-renders'], ['none', () => view('null', 'empty-renders')]],
  [5, ['pass-children'], ['one', passed]],
  [2, ['pass-children'], ['list', () => element('p', [], [passed()])]],
  [1, ['pass-children'], ['list', (shown) => element('p', [], [...shown(), passed()])]],

  [2, ['fragments'], ['none', (shown) => fragment(element('u', [], shown()), ...shown())]],
  [2, ['fragments', 'pass-children'], ['list', (shown) => fragment(...shown(), passed())]],
  [2, ['fragment-results'], ['none', () => view('this.props.id', 'fragment-results')]],
  [1, ['fragment-results'], ['none', () => array()]],
  [
    2,
    ['fragment-results', 'keys'],
    ['none', (shown) => array(keyed('u', "'x'", shown()), keyed('b', "'y'", shown()))],
  ],
  [
    3,
    ['fragment-results', 'pass-children'],
    ['list', () => view(`${HOLE} ?? null`, 'fragment-results', [passed()])],
  ],
  [2, ['create-context'], ['none', consumer]],
];
