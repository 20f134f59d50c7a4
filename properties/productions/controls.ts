/** Form controls, controlled and not. `forms.ts` has what is done to them. */
import fc from 'fast-check';
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import type { Grammar } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { props, sideEffects, varying } from './common.ts';

const TEXTS = ["'a'", "'bcd'", "''", '0', '1', 'null'];
const NUMBERS = ['1', '0', "'1'", "'1.0'", "''", '150', 'null'];
export const FLAGS = ['true', 'false'];
const CHOICES = ["'a'", "'b'", "'c'", '1'];

export function onChange(grammar: Grammar, field: string, ...reactions: (Terms | false)[]): Terms {
  const fields = some(
    'commas',
    value`${field}: e.target.${field}`,
    value`type: e.type`,
    value`target: e.target`,
  );
  const body = all(
    'lines',
    statement`log('onChange', ${tag('h')}, { ${fields} });`,
    ...reactions,
    sideEffects(grammar),
  );
  return value`(e) => ${body}`;
}

/** Uncontrolled, controlled by a value that ignores edits, or controlled by state that follows them. */
function valueProps(grammar: Grammar, field: 'value' | 'checked', values: Terms | string[]): Terms {
  const current = prop(field, varying(grammar, values));
  const initial = prop(
    field === 'value' ? 'defaultValue' : 'defaultChecked',
    varying(grammar, values),
  );
  const listener = prop('onChange', onChange(grammar, field));
  const follow = tagged('set-state', statement`this.setState({ ${field}: e.target.${field} });`);
  const fallback = Array.isArray(values) ? oneOf(values) : values;
  const following = all(
    'props',
    prop(field, value`this.state.${field} ?? ${fallback}`),
    prop('onChange', onChange(grammar, field, follow)),
  );
  const linked = grammar.has('value-links') && lazy(() => link(grammar, field, values, fallback));
  return anyOf(
    ...Array(grammar.isAbout('value-links') ? 6 : 1).fill(linked),
    some('props', initial, listener),
    all('props', current, some('props', listener)),
    some('props', current, initial, listener),
    grammar.hasThis && grammar.has('set-state') && following,
  );
}

/** A value and its handler in one prop, which ignores edits or follows them. */
function link(grammar: Grammar, field: string, values: Terms | string[], fallback: Terms): Terms {
  const note = statement`log('requestChange', ${tag('h')}, { next });`;
  const follow = tagged('set-state', statement`this.setState({ ${field}: next });`);
  const linkOf = (current: Terms, ...body: Terms[]): Terms =>
    value`{ value: ${current}, requestChange: (next) => ${all('lines', ...body)} }`;
  const links = anyOf(
    withSpare(linkOf(fallback, note)),
    linkOf(varying(grammar, values), note),
    grammar.hasThis &&
      grammar.has('set-state') &&
      linkOf(value`this.state.${field} ?? ${fallback}`, note, follow),
  );
  return all('props', tagged('value-links', prop(`${field}Link`, links)));
}

function control(grammar: Grammar, type: string, ...own: (Terms | false)[]): Terms {
  return element(type, controlProps(grammar, ...own));
}

function controlProps(grammar: Grammar, ...own: (Terms | false)[]): Terms {
  const autoFocus =
    grammar.has('focus') && some('props', tagged('focus', prop('autoFocus', oneOf(FLAGS))));
  return props(grammar, ...own, autoFocus);
}

export const textInput = (grammar: Grammar): Terms =>
  control(
    grammar,
    'input',
    valueProps(grammar, 'value', TEXTS),
    some('props', prop('type', oneOf(["'text'", "'password'"])), prop('name', value`'x'`)),
  );

export function typedInput(grammar: Grammar): Terms {
  const limits = some(
    'props',
    prop('max', varying(grammar, ['200', '5'])),
    prop('min', value`-1`),
    prop('step', value`0.5`),
  );
  return anyOf(
    control(grammar, 'input', valueProps(grammar, 'value', NUMBERS), prop('type', value`'number'`)),
    control(
      grammar,
      'input',
      valueProps(grammar, 'value', NUMBERS),
      prop('type', varying(grammar, ["'number'", "'range'", "'text'", "'checkbox'"])),
      limits,
    ),
    control(
      grammar,
      'input',
      prop('type', oneOf(["'submit'", "'reset'", "'date'", "'color'", "'hidden'"])),
      valueProps(grammar, 'value', ["'a'", "'2020-01-02'", 'null']),
    ),
  );
}

export function radioButtons(grammar: Grammar, holders = ['p']): Terms {
  const type = prop('type', value`'radio'`);
  const listener = prop('onChange', onChange(grammar, 'checked'));
  const controlled = control(
    grammar,
    'input',
    type,
    prop('name', oneOf(["'x'", "'x'", "'y'"])),
    prop('checked', varying(grammar, FLAGS)),
    some('props', listener),
  );
  const uncontrolled = control(
    grammar,
    'input',
    type,
    prop('name', value`'z'`),
    some('props', prop('defaultChecked', varying(grammar, FLAGS)), listener),
  );
  const group = (button: Terms): Terms =>
    element(holders, all('props'), many('content', tagged('radios', button), 2, 3));
  return anyOf(group(controlled), group(uncontrolled));
}

export const radioGroup = (grammar: Grammar): Terms =>
  anyOf(
    radioButtons(grammar, ['div', 'div', 'form']),
    grammar.hasThis && grammar.has('set-state') && followingGroup(grammar),
  );

/** The usual group: the state names the chosen button. */
function followingGroup(grammar: Grammar): Terms {
  const button = (number: string): Terms => {
    const follow = tagged('set-state', statement`this.setState({ n: ${number} });`);
    return control(
      grammar,
      'input',
      prop('type', value`'radio'`),
      prop('name', value`this.props.id`),
      prop('checked', value`this.state.n === ${number}`),
      prop('onChange', onChange(grammar, 'checked', follow)),
    );
  };
  const buttons = ['0', '1', '2'].map((number) => tagged('radios', button(number)));
  return element('div', all('props'), all('content', ...buttons));
}

export function select(grammar: Grammar, isMultiple = false): Terms {
  const label = many('content', withSpare(oneOf([...CHOICES, ...CHOICES, 'null'], 'view')), 0, 2);
  const option = element(
    'option',
    some(
      'props',
      prop('value', varying(grammar, CHOICES)),
      prop(['disabled', 'selected', 'key'], oneOf(FLAGS)),
    ),
    label,
  );
  const options = (item: Terms): Terms => withSpare(many('children', item, 1, 4), option);
  const items = options(
    anyOf(option, option, option, element('optgroup', all('props'), options(option))),
  );
  const lists = ["['a']", "['b', 'c']", '[]', "[1, 'a']"];
  const multiple = all(
    'props',
    prop(
      'multiple',
      withSpare(oneOf(['true', 'true', 'false']), oneOf(['false', 'false', 'true'])),
    ),
    valueProps(grammar, 'value', lists),
  );
  const single = valueProps(grammar, 'value', [...CHOICES, 'null']);
  const whole = element('select', controlProps(grammar, isMultiple ? multiple : single), items);
  return fc.oneof(
    { arbitrary: whole, weight: 12 },
    element('datalist', all('props'), options(option)),
  );
}

export const checkbox = (grammar: Grammar): Terms =>
  control(
    grammar,
    'input',
    prop('type', value`'checkbox'`),
    valueProps(grammar, 'checked', [...FLAGS, 'null']),
    some('props', prop('value', varying(grammar, TEXTS))),
  );

export function textarea(grammar: Grammar): Terms {
  const withChild = element(
    'textarea',
    props(grammar),
    all('content', withSpare(oneOf(["'a'", "['b']", '1'], 'view'))),
  );
  return fc.oneof(
    { arbitrary: control(grammar, 'textarea', valueProps(grammar, 'value', TEXTS)), weight: 4 },
    withChild,
  );
}

export function fileInput(grammar: Grammar): Terms {
  return element(
    'input',
    all('props', prop('type', value`'file'`), prop('onChange', onChange(grammar, 'value'))),
  );
}

/** With so few props, nearly every edit changes the default of a control that nobody has touched. */
export function untouchedTextarea(): Terms {
  return element('textarea', all('props', prop('defaultValue', withSpare(oneOf(TEXTS)))));
}

/** A change of `multiple` is the one update that resets an uncontrolled select. */
export function untouchedSelect(): Terms {
  const flags = anyOf(withSpare(value`true`, value`false`), withSpare(value`false`, value`true`));
  const own = all(
    'props',
    prop('multiple', flags),
    some('props', prop('defaultValue', value`['b']`)),
  );
  const options = ["'a'", "'b'"].map((text) =>
    element('option', some('props', prop('selected', value`true`)), all('content', view`${text}`)),
  );
  return element('select', own, all('content', ...options));
}
