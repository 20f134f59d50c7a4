import type { Feature } from '../features.ts';
import { anyOf, oneOf, spaced } from '../generate/choices.ts';
import { pending, shared, statement, value } from '../generate/code.ts';
import { oneChange, propEdits, shuffles } from '../generate/edits.ts';
import { editable, element, fixed, method, prop } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, many, perhaps, some } from '../generate/lists.ts';
import { inClass } from '../generate/scopes.ts';
import { propOf } from '../language/term.ts';
import { HANDLER, NODE, noting, render, showsProperty, step } from '../probe/write.ts';
import { HOOKS, props } from './common.ts';
import {
  checkbox,
  FLAGS,
  fileInput,
  onChange,
  radioButtons,
  radioGroup,
  select,
  textarea,
  textInput,
  typedInput,
  untouchedSelect,
  untouchedTextarea,
} from './controls.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { inIsolation, keyedChildren, renderAlone, rerender } from './trees.ts';

export const features = {
  forms: { about: 'text inputs, controlled or not, and onChange' },
  'input-types': {
    about: 'number, range, date and submit inputs',
    parent: 'forms',
    sign: /^type$/,
  },
  'file-inputs': { about: 'file inputs', parent: 'forms', sign: /^'file'$/ },
  checkboxes: { about: 'checkboxes', parent: 'forms', sign: /^'checkbox'$/ },
  radios: { about: 'groups of radio buttons', parent: 'forms', sign: /^'radio'$/ },
  textareas: { about: 'textarea', parent: 'forms', sign: /^textarea$/ },
  selects: { about: 'select, option and optgroup', parent: 'forms' },
  'multiple-selects': { about: 'select with multiple', parent: 'selects', sign: /^multiple$/ },
  'change-bubbling': { about: 'onChange on an ancestor', parent: 'forms' },
  'form-actions': {
    about: 'labels, and forms that are submitted and reset',
    parent: 'forms',
    sign: /^(form|label)$/,
  },
  focus: {
    about: 'autoFocus; focus and selection across updates',
    parent: 'forms',
    sign: /focus|blur/i,
  },
  'value-links': { about: 'valueLink and checkedLink', uses: 'forms' },
} satisfies Family['features'];

const TYPED = ["'x'", "'a'", "''", "'1'"];

/** Typing sends `input`. Only when the user is done with the field does `change` follow. */
const typing = oneOf(['edit', 'editAndCommit']);

const edit = (target: string, values = TYPED): Terms =>
  statement`${typing}(${pending(target)}, ${oneOf(values)});`;

const click = (target: string): Terms => statement`click(${pending(target)});`;
const pick = statement`pick(${pending('select')}, ${oneOf(['0', '1', '1', '2', '3'])});`;
const chooseFile = statement`chooseFile(${pending('file-inputs')});`;

/** A script's assignment is not an edit, and the next render may undo it. */
const assign = statement`Object.assign(byId(${pending('forms')}) ?? {}, { value: ${oneOf(TYPED)} });`;

const numberField = shared(pending('input-types'));
const editWhileFocused = statement`byId(${numberField})?.focus();
  edit(${numberField}, ${oneOf(["'2'", "'1.0'"])});
  byId(${numberField})?.blur();`;

/** While a number field has the focus its attribute lags, and only blur brings it up to date. */
function changeWhileFocused(): Terms {
  const given = prop(
    ['value', 'value', 'defaultValue'],
    editable(oneOf(['1', '2', "'1.0'", "''"])),
  );
  const field = marked('input-types', element('input', [prop('type', value`'number'`), given]));
  const call = (name: string): Terms =>
    marked('input-types', statement`byId(${pending('input-types')})?.${name}();`);
  return lines(renderAlone(field), call('focus'), rerender(oneChange), call('blur'));
}

/** A kind of control: among other elements, as a target of steps, and rendered alone. */
function controlKind(feature: Feature, control: Terms, ...interactions: Terms[]): Production[] {
  const interaction = marked(feature, anyOf(...interactions));
  return [
    produce('element', feature, 2, control),
    // The control as a component's whole view, so that its state can follow it.
    produce('result', feature, 1, inClass(control)),
    setUp('step', feature, 3, interaction),
    setUp('step', feature, 1, inIsolation(marked(feature, control), interaction, interaction)),
  ];
}

const focusing = statement`focusOn(${anyOf(pending('input'), pending('input'), pending('textarea'))}, ${oneOf(['0, 0', '0, 1', '1, 2'])});`;
const reorder = rerender(shuffles, perhaps(propEdits));

const keyedFields = element(
  'div',
  [],
  keyedChildren(anyOf(marked('forms', textInput), markedIfOn('checkboxes', checkbox))),
);

/** An event that reaches a field before its mount is complete, from the ref of an earlier sibling. */
function earlyEdit(): Terms {
  const early = statement`${typing}(node?.nextSibling?.id, ${oneOf(TYPED)});`;
  const ref = marked('refs', prop('ref', value`(node) => ${many('lines', early, 1, 2)}`));
  const content = fixed(element('b', [ref]), marked('forms', textInput));
  return renderAlone(
    marked('change-bubbling', element('p', [prop('onChange', onChange('value'))], content)),
  );
}

/** The kinds of control, each with what a user does to it. */
const KINDS: [Feature, field: Terms, use: Terms][] = [
  ['forms', textInput, edit('forms')],
  ['checkboxes', checkbox, click('checkboxes')],
  ['radios', radioButtons(), click('radios')],
  ['textareas', textarea(), edit('textarea')],
  ['selects', select(), pick],
];

const isolatedField = (kind: Feature, field: Terms, use: Terms): Terms =>
  ifSupported(kind, inIsolation(marked(kind, field), marked(kind, use)));

/** One control of any kind that both sides have, updated and used in turn. */
export const anyIsolatedField = anyOf(
  ...KINDS.map((kind) => isolatedField(...kind)),
  isolatedField('input-types', typedInput(), edit('input-types', ["'1'", "'1.0'", "''"])),
);

/** A form that is filled in, reset and submitted. A click on a label's text goes on to its control. */
function isolatedForm(field: Terms, use: Terms): Terms {
  const refusal = perhaps(statement`e.preventDefault();`);
  const note = (name: string): Terms =>
    prop(name, value`(e) => ${lines(statement`log('${name}', { target: e.target });`, refusal)}`);
  const label = element('label', some('props', note('onClick')), fixed(element('span'), field));
  const listeners = some('props', note('onReset'), prop('onChange', onChange('value')));
  // Unless it is prevented, a submission leaves the page.
  const onSubmit = prop('onSubmit', value`(e) => log('onSubmit', e.preventDefault())`);
  const content = fixed(anyOf(field, label), element('button'));
  const form = marked('form-actions', element('form', [onSubmit, listeners], content));
  const reset = statement`reset(${pending('form')});`;
  const action = marked(
    'form-actions',
    anyOf(reset, reset, click('span'), click('span'), click('button')),
  );
  return inIsolation(form, use, action, action);
}

const clashingLink = oneOf([
  '<input valueLink={link} value="a" />',
  '<textarea valueLink={link} onChange={() => {}} />',
  '<input checkedLink={link} checked />',
  '<input checkedLink={link} valueLink={link} />',
]);

/** Shows whether a controlled value is restored before the flush or after it. */
const readFields = statement`log('fields show', [...container.querySelectorAll('input, textarea, select')].map((node) => [node.value, node.checked]));`;

/** For any kind of control that the scenario has. */
export const withAnyField = (build: (field: Terms, use: Terms) => Terms): Terms =>
  anyOf(
    ...KINDS.map(([kind, field, use]) => ifOn(kind, build(marked(kind, field), marked(kind, use)))),
  );
const editNumber = edit('input-types', spaced("'1' '1.0' '0' '' '2' '2020-03-04'"));
const stoppingChange = onChange('value', perhaps(statement`e.stopPropagation();`));
const clash = statement`try { const link = { value: 'a' }; ReactDOM.render(${clashingLink}, addContainer()); } catch { log('rejected'); }`;
const autoFocused = element(
  spaced('button div input select textarea'),
  props(prop('autoFocus', oneOf(FLAGS))),
);
const isolatedFocus = inIsolation(keyedFields, lines(marked('focus', focusing), reorder));

export const productions: Family['productions'] = [
  produce(
    'member',
    'forms',
    1,
    method([HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.didMount], readFields),
  ),
  ...controlKind('forms', textInput, edit('forms'), edit('forms'), assign),
  ...controlKind('input-types', typedInput(), editNumber, editWhileFocused, click('input-types')),
  setUp('step', 'input-types', 1, changeWhileFocused()),
  produce('element', 'file-inputs', 1, fileInput),
  produce('step', 'file-inputs', 2, chooseFile),
  ...controlKind('checkboxes', checkbox, click('checkboxes')),
  ...controlKind('radios', radioGroup, click('radios')),
  ...controlKind('textareas', textarea(), edit('textarea')),
  ...controlKind('multiple-selects', select(true), pick),
  ...controlKind('selects', select(), pick),
  setUp('step', 'textareas', 1, inIsolation(marked('textareas', untouchedTextarea))),
  setUp('step', 'multiple-selects', 1, inIsolation(marked('multiple-selects', untouchedSelect()))),

  produce('hostProp', 'change-bubbling', 3, prop(['onChange', 'onChangeCapture'], stoppingChange)),
  setUp('element', 'change-bubbling', 1, marked('forms', textInput)),
  setUp('step', 'change-bubbling', 1, ifSupported('refs', earlyEdit())),
  setUp('step', 'change-bubbling', 2, marked('forms', edit('forms'))),
  setUp('step', 'form-actions', 3, withAnyField(isolatedForm)),
  setUp('step', 'value-links', 3, anyIsolatedField),
  produce('step', 'value-links', 1, chance('lines', 30, clash)),

  produce('element', 'focus', 1, autoFocused),
  produce('step', 'focus', 1, anyOf(focusing, focusing, statement`document.activeElement.blur();`)),
  setUp('step', 'focus', 1, ifOn('keys', isolatedFocus)),
];

/** A control is either controlled or not, and a select's options do not choose themselves. */
const plainControl: OddTermRule = ({ sort, text }, element) => {
  if (sort !== 'prop' || !element) return undefined;
  const rival = { defaultValue: 'value', defaultChecked: 'checked' }[text];
  const isOdd = typeof rival === 'string' ? propOf(element, rival) : text === 'selected';
  return isOdd ? null : undefined;
};

export const oddTermRules = { 'odd-values': plainControl };

const OPTIONS = '<option value="a" /><option value="b" />';

export const probes: Family['probes'] = {
  forms: showsProperty('<input value="a" />', 'value', ' is a'),
  'input-types': showsProperty('<input type="number" value={1} />', 'value', ' is 1'),
  'file-inputs': showsProperty('<input type="file" />', 'type', ' is file'),
  checkboxes: showsProperty('<input type="checkbox" checked={true} />', 'checked', ' is true'),
  radios: showsProperty('<input type="radio" checked={true} />', 'checked', ' is true'),
  textareas: showsProperty('<textarea value="a" />', 'value', / is a$/),
  selects: showsProperty(`<select value="b">${OPTIONS}</select>`, 'value', ' is b'),
  'multiple-selects': showsProperty(
    `<select multiple value={['a', 'b']}>${OPTIONS}</select>`,
    'selectedOptions.length',
    ' is 2',
  ),
  'change-bubbling': {
    ...noting(
      `<div onChange=${HANDLER}><input type="checkbox" /></div>`,
      `${NODE}.firstElementChild.click()`,
    ),
    using: ['handlers'],
  },
  focus: {
    program: [
      render('<input />'),
      step(`${NODE}.focus()`),
      render('<input title="a" />'),
      step("container.append('focus on ', document.activeElement.localName)"),
    ],
    ends: 'focus on input',
  },
  'value-links': showsProperty("<input valueLink={{ value: 'a' }} />", 'value', ' is a'),
};

export const logs: Family['logs'] = {
  onChange: { runs: 'onChange' },
  onClick: { runs: 'onClick' },
  onReset: { runs: 'onReset' },
  onSubmit: { runs: 'onSubmit' },
  requestChange: { runs: 'the requestChange of a valueLink or checkedLink' },
  'fields show': {
    runs: 'a lifecycle method',
    reads: 'what form fields show to a lifecycle method',
  },
};

export const helpers: Family['helpers'] = [
  'const send = (node, type) => node.dispatchEvent(new Event(type, { bubbles: true }));',
  // Through the prototype, as a user's typing does: a library may watch the node's own `value`.
  `const edit = (id, value, node = byId(id)) => {
    if (!/text|password|number|range|date/.test(node?.type) || node.value === value) return false;
    Reflect.set(Object.getPrototypeOf(node), 'value', value, node);
    return send(node, 'input');
  };`,
  "const editAndCommit = (id, value, node = byId(id)) => edit(id, value) && send(node, 'change');",
  `const pick = (id, index, node = byId(id), option = node?.options?.[index]) => {
    if (!option || option.disabled || (option.selected && !node.multiple)) return;
    option.selected = !option.selected;
    for (const type of ['input', 'change']) send(node, type);
  };`,
  `const chooseFile = (id, node = byId(id)) => {
    if (node?.type === 'file') for (const type of ['input', 'change']) send(node, type);
  };`,
  `const reset = (id, form = byId(id)) => {
    form?.reset?.();
    // React does not notice what a reset changes. An assignment tells it.
    for (const node of form?.querySelectorAll('input, textarea') ?? []) {
      const name = /checkbox|radio/.test(node.type) ? 'checked' : 'value';
      node[name] = node[name];
    }
  };`,
  `const focusOn = (id, start, end, node = byId(id)) => {
    node?.focus();
    if (node?.selectionStart != null) node.setSelectionRange(start, end);
  };`,
];
