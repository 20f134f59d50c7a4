import fc from 'fast-check';
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  pending,
  prop,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  withSpare,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce } from '../generate/grammar.ts';
import { props, sideEffects, varying } from './common.ts';
import { keyedChildren } from './trees.ts';

const TEXTS = ["'a'", "'bcd'", "''", '0', '1', 'null'];
const NUMBERS = ['1', '0', "'1'", "'1.0'", "''", '150', 'null'];
const FLAGS = ['true', 'false'];
const CHOICES = ["'a'", "'b'", "'c'", '1'];

function onChange(grammar: Grammar, field: string, ...reactions: (Terms | false)[]): Terms {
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
  return anyOf(
    some('props', initial, listener),
    all('props', current, some('props', listener)),
    some('props', current, initial, listener),
    grammar.hasThis && grammar.has('set-state') && following,
  );
}

function control(grammar: Grammar, type: string, ...own: (Terms | false)[]): Terms {
  return element(type, controlProps(grammar, ...own));
}

function controlProps(grammar: Grammar, ...own: (Terms | false)[]): Terms {
  const autoFocus =
    grammar.has('focus') && some('props', tagged('focus', prop('autoFocus', oneOf(FLAGS))));
  return props(grammar, ...own, autoFocus);
}

const textInput = (grammar: Grammar): Terms =>
  control(
    grammar,
    'input',
    valueProps(grammar, 'value', TEXTS),
    some('props', prop('type', oneOf(["'text'", "'password'"])), prop('name', value`'x'`)),
  );

function typedInput(grammar: Grammar): Terms {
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

/** React 15.7.0 loses track of an uncontrolled group, so that one gets no `onChange`. */
function radioGroup(grammar: Grammar): Terms {
  const type = prop('type', value`'radio'`);
  const controlled = control(
    grammar,
    'input',
    type,
    prop('name', oneOf(["'x'", "'x'", "'y'"])),
    prop('checked', varying(grammar, FLAGS)),
    some('props', prop('onChange', onChange(grammar, 'checked'))),
  );
  const uncontrolled = control(
    grammar,
    'input',
    type,
    prop('name', value`'uncontrolled'`),
    some('props', prop('defaultChecked', varying(grammar, FLAGS))),
  );
  const group = (button: Terms): Terms =>
    element(['div', 'div', 'form'], all('props'), many('content', tagged('radios', button), 2, 3));
  return anyOf(group(controlled), group(controlled), group(uncontrolled));
}

function select(grammar: Grammar): Terms {
  const label = many('content', withSpare(oneOf(CHOICES, 'view')), 0, 2);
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
    prop('multiple', varying(grammar, ['true', 'true', 'false'])),
    valueProps(grammar, 'value', lists),
  );
  const single = valueProps(grammar, 'value', [...CHOICES, 'null']);
  return element('select', controlProps(grammar, anyOf(single, single, multiple)), items);
}

function edit(target: string, values: string[], types = ["'input'", "'input'", "'change'"]): Terms {
  return statement`edit(${pending(target)}, ${oneOf(values)}, ${oneOf(types)});`;
}

const click = (target: string): Terms => statement`byId(${pending(target)})?.click();`;
const TYPED = ["'x'", "'a'", "''", "'1'"];

export const FORMS: Production[] = [
  produce('element', 'forms', 3, textInput),
  produce('step', 'forms', 3, () => edit('forms', TYPED)),
  // A script's assignment is not an edit, and the next render may undo it.
  produce(
    'step',
    'forms',
    1,
    () => statement`Object.assign(byId(${pending('forms')}) ?? {}, { value: ${oneOf(TYPED)} });`,
  ),

  produce('element', 'input-types', 3, typedInput),
  produce('step', 'input-types', 3, () =>
    edit('input-types', ["'1'", "'1.0'", "'0'", "''", "'2'"]),
  ),
  produce('element', 'input-types', 1, (g) =>
    element(
      'label',
      all('props'),
      all(
        'content',
        element(
          'input',
          all('props', prop('type', value`'file'`), prop('onChange', onChange(g, 'value'))),
        ),
      ),
    ),
  ),
  produce(
    'step',
    'input-types',
    1,
    () =>
      statement`fire(${pending('input')}, new Event(${oneOf(["'change'", "'input'"])}, { bubbles: true }));`,
  ),

  produce('element', 'checkboxes', 3, (g) =>
    control(
      g,
      'input',
      prop('type', value`'checkbox'`),
      valueProps(g, 'checked', [...FLAGS, 'null']),
      some('props', prop('value', varying(g, TEXTS))),
    ),
  ),
  produce('step', 'checkboxes', 3, () => click('checkboxes')),

  produce('element', 'radios', 2, radioGroup),
  produce('step', 'radios', 4, () => click('radios')),

  produce('element', 'textareas', 3, (g) =>
    fc.oneof(
      { arbitrary: control(g, 'textarea', valueProps(g, 'value', TEXTS)), weight: 4 },
      element(
        'textarea',
        props(g),
        all('content', withSpare(oneOf(["'a'", "['b']", '1'], 'view'))),
      ),
    ),
  ),
  produce('step', 'textareas', 3, () => edit('textarea', TYPED)),

  produce('element', 'selects', 3, select),
  produce('step', 'selects', 3, () => edit('select', CHOICES, ["'change'"])),

  produce('hostProp', 'change-bubbling', 3, (g) =>
    prop(
      ['onChange', 'onChangeCapture'],
      onChange(g, 'value', some('lines', statement`e.stopPropagation();`)),
    ),
  ),

  produce(
    'element',
    null,
    6,
    (g) =>
      g.has('focus') &&
      g.has('keys') &&
      element('div', all('props'), keyedChildren(tagged('forms', textInput(g)))),
  ),
  produce('element', 'focus', 1, (g) =>
    element(['button', 'div'], props(g, prop('autoFocus', oneOf(FLAGS)))),
  ),
  produce(
    'step',
    'focus',
    3,
    () =>
      statement`focusOn(${anyOf(pending('input'), pending('input'), pending('textarea'))}, ${oneOf(['0, 0', '0, 1', '1, 2'])});`,
  ),
  produce('step', 'focus', 1, () => statement`document.activeElement.blur();`),
];
