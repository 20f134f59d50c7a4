import fc from 'fast-check';
import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  element,
  many,
  method,
  oneOf,
  pending,
  prop,
  shared,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  withSpare,
} from '../generate/arbitraries.ts';
import { propEdits, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { HOOKS, props, sideEffects, varying } from './common.ts';
import { drill, keyedChildren, renderRoot } from './trees.ts';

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
  const label = many(
    'content',
    withSpare(oneOf([...CHOICES, ...CHOICES, 'null', '<b />'], 'view')),
    0,
    2,
  );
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
    prop('multiple', varying(grammar, FLAGS)),
    valueProps(grammar, 'value', lists),
  );
  const single = valueProps(grammar, 'value', [...CHOICES, 'null']);
  const whole = element('select', controlProps(grammar, anyOf(single, multiple)), items);
  return fc.oneof(
    { arbitrary: whole, weight: 12 },
    element('datalist', all('props'), options(option)),
  );
}

function edit(target: string, values: string[], types = ["'input'", "'input'", "'change'"]): Terms {
  return statement`edit(${pending(target)}, ${oneOf(values)}, ${oneOf(types)});`;
}

const click = (target: string): Terms => statement`byId(${pending(target)})?.click();`;
const TYPED = ["'x'", "'a'", "''", "'1'"];

const checkbox = (grammar: Grammar): Terms =>
  control(
    grammar,
    'input',
    prop('type', value`'checkbox'`),
    valueProps(grammar, 'checked', [...FLAGS, 'null']),
    some('props', prop('value', varying(grammar, TEXTS))),
  );

function textarea(grammar: Grammar): Terms {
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

/** Its value cannot be set, so it stands in a label, where no edit is aimed. */
function fileInput(grammar: Grammar): Terms {
  const input = element(
    'input',
    all('props', prop('type', value`'file'`), prop('onChange', onChange(grammar, 'value'))),
  );
  return element('label', all('props'), all('content', input));
}

/** A script's assignment is not an edit, and the next render may undo it. */
const assign = statement`Object.assign(byId(${pending('forms')}) ?? {}, { value: ${oneOf(TYPED)} });`;

const numberField = shared(pending('input-types'));
const editWhileFocused = statement`byId(${numberField})?.focus();
  edit(${numberField}, ${oneOf(["'2'", "'1.0'"])}, 'input');
  byId(${numberField})?.blur();`;

const signal = statement`fire(${pending('input')}, new Event(${oneOf(["'change'", "'input'"])}, { bubbles: true }));`;

/** A kind of control: among other elements, as a target of steps, and in a drill of its own. */
function controlKind(
  feature: Feature,
  make: (grammar: Grammar) => Terms,
  ...interactions: Terms[]
): Production[] {
  const interaction = tagged(feature, anyOf(...interactions));
  return [
    produce('element', feature, 2, (g) => lazy(() => make(g))),
    // The control as a component's whole view, so that its state can follow it.
    serve(
      'result',
      feature,
      1,
      (g) =>
        g.hasThis &&
        tagged(
          feature,
          lazy(() => make(g)),
        ),
    ),
    serve('step', feature, 3, () => interaction),
    serve('step', feature, 1, (g) => drill(() => tagged(feature, make(g)), interaction)),
  ];
}

const focusing = statement`focusOn(${anyOf(pending('input'), pending('input'), pending('textarea'))}, ${oneOf(['0, 0', '0, 1', '1, 2'])});`;
const reorder = renderRoot(all('lines', shuffles, some('lines', propEdits)));

function keyedFields(grammar: Grammar): Terms {
  const field = anyOf(
    tagged('forms', textInput(grammar)),
    grammar.has('checkboxes') && tagged('checkboxes', checkbox(grammar)),
  );
  return element('div', all('props'), keyedChildren(field));
}

/** Shows whether a controlled value is restored before the flush or after it. */
const readFields = statement`log('fields show', [...container.querySelectorAll('input, textarea, select')].map((node) => [node.value, node.checked]));`;

export const FORMS: Production[] = [
  produce(
    'member',
    'forms',
    1,
    (g) => g.hasThis && method([HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.didMount], readFields),
  ),
  ...controlKind('forms', textInput, edit('forms', TYPED), edit('forms', TYPED), assign),
  ...controlKind(
    'input-types',
    (g) => fc.oneof({ arbitrary: typedInput(g), weight: 8 }, fileInput(g)),
    edit('input-types', ["'1'", "'1.0'", "'0'", "''", "'2'"]),
    editWhileFocused,
    signal,
  ),
  ...controlKind('checkboxes', checkbox, click('checkboxes')),
  ...controlKind('radios', radioGroup, click('radios')),
  ...controlKind('textareas', textarea, edit('textarea', TYPED)),
  ...controlKind('selects', select, edit('select', CHOICES, ["'change'"])),

  produce('hostProp', 'change-bubbling', 3, (g) =>
    prop(
      ['onChange', 'onChangeCapture'],
      onChange(g, 'value', some('lines', statement`e.stopPropagation();`)),
    ),
  ),
  serve('element', 'change-bubbling', 1, (g) =>
    tagged(
      'forms',
      lazy(() => textInput(g)),
    ),
  ),
  serve('step', 'change-bubbling', 2, () => tagged('forms', edit('forms', TYPED))),

  produce('element', 'focus', 1, (g) =>
    element(
      ['button', 'div', 'input', 'select', 'textarea'],
      props(g, prop('autoFocus', oneOf(FLAGS))),
    ),
  ),
  produce('step', 'focus', 1, () =>
    anyOf(focusing, focusing, statement`document.activeElement.blur();`),
  ),
  serve(
    'step',
    'focus',
    1,
    (g) =>
      g.has('keys') &&
      drill(() => keyedFields(g), all('lines', tagged('focus', focusing), reorder)),
  ),
];
