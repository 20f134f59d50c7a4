/** Form controls, controlled and not. `forms.ts` has what is done to them. */

import { anyOf, oneOf, spaced, weighted } from '../generate/choices.ts';
import { statement, tag, value, view } from '../generate/code.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Items, Terms } from '../generate/grammar.ts';
import { ifInFocus, ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines, many, some } from '../generate/lists.ts';
import { inClass } from '../generate/scopes.ts';
import { props, sideEffects, varying } from './common.ts';

const TEXTS = ["'a'", "'bcd'", "''", '0', '1', 'null'];
const NUMBERS = ['1', '0', "'1'", "'1.0'", "''", '150', 'null'];
export const FLAGS = ['true', 'false'];
const CHOICES = ["'a'", "'b'", "'c'", '1'];

export function onChange(field: string, ...reactions: Items): Terms {
  const own = value`${field}: e.target.${field}`;
  const fields = some('commas', own, value`type: e.type`, value`target: e.target`);
  const note = statement`log('onChange', ${tag('h')}, { ${fields} });`;
  return value`(e) => ${lines(note, ...reactions, sideEffects)}`;
}

/** Uncontrolled, controlled by a value that ignores edits, or controlled by state that follows them. */
function valueProps(field: 'value' | 'checked', values: string[]): Terms {
  const current = prop(field, varying(values));
  const initial = prop(field === 'value' ? 'defaultValue' : 'defaultChecked', varying(values));
  const listener = prop('onChange', onChange(field));
  const follow = marked('set-state', statement`this.setState({ ${field}: e.target.${field} });`);
  const held = prop(field, value`this.state.${field} ?? ${oneOf(values)}`);
  const linked = ifOn('value-links', link(field, values));
  return weighted(
    [1, linked],
    [5, ifInFocus('value-links', linked)],
    [1, some('props', initial, listener)],
    [1, all('props', current, some('props', listener))],
    [1, some('props', current, initial, listener)],
    [1, withState(all('props', held, prop('onChange', onChange(field, follow))))],
  );
}

/** A value and its handler in one prop, which ignores edits or follows them. */
function link(field: string, values: string[]): Terms {
  const note = statement`log('requestChange', ${tag('h')}, { next });`;
  const follow = marked('set-state', statement`this.setState({ ${field}: next });`);
  const linkOf = (current: Terms, ...body: Terms[]): Terms =>
    value`{ value: ${current}, requestChange: (next) => ${lines(...body)} }`;
  const links = anyOf(
    editable(linkOf(oneOf(values), note)),
    linkOf(varying(values), note),
    withState(linkOf(value`this.state.${field} ?? ${oneOf(values)}`, note, follow)),
  );
  return all('props', marked('value-links', prop(`${field}Link`, links)));
}

const control = (type: string, ...own: Items): Terms => element(type, controlProps(...own));

const controlProps = (...own: Items): Terms =>
  props(...own, some('props', markedIfOn('focus', prop('autoFocus', oneOf(FLAGS)))));

const withState = (terms: Terms): Terms => inClass(ifOn('set-state', terms));
const typed = (...types: string[]): Terms => prop('type', oneOf(types.map((type) => `'${type}'`)));

export const textInput = control(
  'input',
  valueProps('value', TEXTS),
  some('props', typed('text', 'password'), prop('name', value`'x'`)),
);

export function typedInput(): Terms {
  const max = prop('max', varying(['200', '5']));
  const limits = some('props', max, prop('min', value`-1`), prop('step', value`0.5`));
  const changing = prop('type', varying(spaced("'number' 'range' 'text' 'checkbox'")));
  const other = typed('submit', 'reset', 'date', 'color', 'hidden');
  return anyOf(
    control('input', valueProps('value', NUMBERS), typed('number')),
    control('input', valueProps('value', NUMBERS), changing, limits),
    control('input', other, valueProps('value', ["'a'", "'2020-01-02'", 'null'])),
  );
}

export function radioButtons(holders = ['p']): Terms {
  const listener = prop('onChange', onChange('checked'));
  const checked = prop('checked', varying(FLAGS));
  const controlled = radio(oneOf(["'x'", "'x'", "'y'"]), checked, some('props', listener));
  const free = radio(value`'z'`, some('props', prop('defaultChecked', varying(FLAGS)), listener));
  const group = (button: Terms): Terms => element(holders, [], many('content', button, 2, 3));
  return anyOf(group(controlled), group(free));
}
const radio = (name: Terms, ...own: Terms[]): Terms =>
  marked('radios', control('input', typed('radio'), prop('name', name), ...own));

export const radioGroup = anyOf(
  radioButtons(['div', 'div', 'form']),
  withState(element('div', [], fixed(...['0', '1', '2'].map(followingButton)))),
);

export function select(isMultiple = false): Terms {
  const label = many('content', editable(oneOf([...CHOICES, ...CHOICES, 'null'], 'view')), 0, 2);
  const flag = prop(['disabled', 'selected', 'key'], oneOf(FLAGS));
  const option = element('option', some('props', prop('value', varying(CHOICES)), flag), label);
  const options = (item: Terms): Terms => editable(many('children', item, 1, 4), option);
  const items = options(anyOf(option, option, option, element('optgroup', [], options(option))));
  const mostly = editable(oneOf(['true', 'true', 'false']), oneOf(['false', 'false', 'true']));
  const lists = valueProps('value', ["['a']", "['b', 'c']", '[]', "[1, 'a']"]);
  const single = valueProps('value', [...CHOICES, 'null']);
  const own = isMultiple ? controlProps(prop('multiple', mostly), lists) : controlProps(single);
  const list = element('datalist', [], options(option));
  return weighted([12, element('select', own, items)], [1, list]);
}

export const checkbox = control(
  'input',
  prop('type', value`'checkbox'`),
  valueProps('checked', [...FLAGS, 'null']),
  some('props', prop('value', varying(TEXTS))),
);

export function textarea(): Terms {
  const child = editable(oneOf(["'a'", "['b']", '1'], 'view'));
  const withChild = element('textarea', props(), fixed(child));
  return weighted([4, control('textarea', valueProps('value', TEXTS))], [1, withChild]);
}

export const fileInput = element('input', [typed('file'), prop('onChange', onChange('value'))]);

/** With so few props, nearly every edit changes the default of a control that nobody has touched. */
export const untouchedTextarea = element('textarea', [
  prop('defaultValue', editable(oneOf(TEXTS))),
]);

/** A change of `multiple` is the one update that resets an uncontrolled select. */
export function untouchedSelect(): Terms {
  const flags = anyOf(editable(value`true`, value`false`), editable(value`false`, value`true`));
  const own = [prop('multiple', flags), some('props', prop('defaultValue', value`['b']`))];
  const option = (text: string): Terms =>
    element('option', some('props', prop('selected', value`true`)), fixed(view`${text}`));
  return element('select', own, fixed(option("'a'"), option("'b'")));
}

/** A button of the usual group, in which the state names the chosen one. */
function followingButton(number: string): Terms {
  const follow = marked('set-state', statement`this.setState({ n: ${number} });`);
  const checked = prop('checked', value`this.state.n === ${number}`);
  return radio(value`this.props.id`, checked, prop('onChange', onChange('checked', follow)));
}
