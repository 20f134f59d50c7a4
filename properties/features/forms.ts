import type { Feature } from '../features.ts';
import { anyOf, oneOf, words } from '../generate/choices.ts';
import { pending, shared, statement, value } from '../generate/code.ts';
import { oneChange, propEdits, shuffles } from '../generate/edits.ts';
import { element, fixed, method, prop, withSpare } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { ifHas, ifWorks, tagged, when } from '../generate/guards.ts';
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
import { type Family, produce, serve } from './family.ts';
import { drill, keyedChildren, renderAlone, rerender } from './trees.ts';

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
    withSpare(oneOf(['1', '2', "'1.0'", "''"])),
  );
  const field = tagged('input-types', element('input', [prop('type', value`'number'`), given]));
  const call = (name: string): Terms =>
    tagged('input-types', statement`byId(${pending('input-types')})?.${name}();`);
  return lines(renderAlone(field), call('focus'), rerender(oneChange), call('blur'));
}

/** A kind of control: among other elements, as a target of steps, and in a drill of its own. */
function controlKind(feature: Feature, control: Terms, ...interactions: Terms[]): Production[] {
  const interaction = tagged(feature, anyOf(...interactions));
  return [
    produce('element', feature, 2, control),
    // The control as a component's whole view, so that its state can follow it.
    produce('result', feature, 1, inClass(control)),
    serve('step', feature, 3, interaction),
    serve('step', feature, 1, drill(tagged(feature, control), interaction, interaction)),
  ];
}

const focusing = statement`focusOn(${anyOf(pending('input'), pending('input'), pending('textarea'))}, ${oneOf(['0, 0', '0, 1', '1, 2'])});`;
const reorder = rerender(shuffles, perhaps(propEdits));

const keyedFields = element(
  'div',
  [],
  keyedChildren(anyOf(tagged('forms', textInput), when('checkboxes', checkbox))),
);

/** An event that reaches a field before its mount is complete, from the ref of an earlier sibling. */
function earlyEdit(): Terms {
  const early = statement`${typing}(node?.nextSibling?.id, ${oneOf(TYPED)});`;
  const ref = tagged('refs', prop('ref', value`(node) => ${many('lines', early, 1, 2)}`));
  const content = fixed(element('b', [ref]), tagged('forms', textInput));
  return renderAlone(
    tagged('change-bubbling', element('p', [prop('onChange', onChange('value'))], content)),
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

const fieldDrill = (kind: Feature, field: Terms, use: Terms): Terms =>
  ifWorks(kind, drill(tagged(kind, field), tagged(kind, use)));

/** One control of any kind that both sides have, updated and used in turn. */
export const anyFieldDrill = anyOf(
  ...KINDS.map((kind) => fieldDrill(...kind)),
  fieldDrill('input-types', typedInput(), edit('input-types', ["'1'", "'1.0'", "''"])),
);

/** A form that is filled in, reset and submitted. A click on a label's text goes on to its control. */
function formDrill(field: Terms, use: Terms): Terms {
  const refusal = perhaps(statement`e.preventDefault();`);
  const note = (name: string): Terms =>
    prop(name, value`(e) => ${lines(statement`log('${name}', { target: e.target });`, refusal)}`);
  const label = element('label', some('props', note('onClick')), fixed(element('span'), field));
  const listeners = some('props', note('onReset'), prop('onChange', onChange('value')));
  // Unless it is prevented, a submission leaves the page.
  const onSubmit = prop('onSubmit', value`(e) => log('onSubmit', e.preventDefault())`);
  const content = fixed(anyOf(field, label), element('button'));
  const form = tagged('form-actions', element('form', [onSubmit, listeners], content));
  const reset = statement`reset(${pending('form')});`;
  const action = tagged(
    'form-actions',
    anyOf(reset, reset, click('span'), click('span'), click('button')),
  );
  return drill(form, use, action, action);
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
    ...KINDS.map(([kind, field, use]) =>
      ifHas(kind, build(tagged(kind, field), tagged(kind, use))),
    ),
  );
const editNumber = edit('input-types', words("'1' '1.0' '0' '' '2' '2020-03-04'"));
const stoppingChange = onChange('value', perhaps(statement`e.stopPropagation();`));
const clash = statement`try { const link = { value: 'a' }; ReactDOM.render(${clashingLink}, addContainer()); } catch { log('rejected'); }`;
const autoFocused = element(
  words('button div input select textarea'),
  props(prop('autoFocus', oneOf(FLAGS))),
);
const focusDrill = drill(keyedFields, lines(tagged('focus', focusing), reorder));

export const productions: Family['productions'] = [
  produce(
    'member',
    'forms',
    1,
    method([HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.didMount], readFields),
  ),
  ...controlKind('forms', textInput, edit('forms'), edit('forms'), assign),
  ...controlKind('input-types', typedInput(), editNumber, editWhileFocused, click('input-types')),
  serve('step', 'input-types', 1, changeWhileFocused()),
  produce('element', 'file-inputs', 1, fileInput),
  produce('step', 'file-inputs', 2, chooseFile),
  ...controlKind('checkboxes', checkbox, click('checkboxes')),
  ...controlKind('radios', radioGroup, click('radios')),
  ...controlKind('textareas', textarea(), edit('textarea')),
  ...controlKind('multiple-selects', select(true), pick),
  ...controlKind('selects', select(), pick),
  serve('step', 'textareas', 1, drill(tagged('textareas', untouchedTextarea))),
  serve('step', 'multiple-selects', 1, drill(tagged('multiple-selects', untouchedSelect()))),

  produce('hostProp', 'change-bubbling', 3, prop(['onChange', 'onChangeCapture'], stoppingChange)),
  serve('element', 'change-bubbling', 1, tagged('forms', textInput)),
  serve('step', 'change-bubbling', 1, ifWorks('refs', earlyEdit())),
  serve('step', 'change-bubbling', 2, tagged('forms', edit('forms'))),
  serve('step', 'form-actions', 3, withAnyField(formDrill)),
  serve('step', 'value-links', 3, anyFieldDrill),
  produce('step', 'value-links', 1, chance('lines', 30, clash)),

  produce('element', 'focus', 1, autoFocused),
  produce('step', 'focus', 1, anyOf(focusing, focusing, statement`document.activeElement.blur();`)),
  serve('step', 'focus', 1, ifHas('keys', focusDrill)),
];

/** A control is either controlled or not, and a select's options do not choose themselves. */
export const plainer: Family['plainer'] = ({ sort, text }, element) => {
  if (sort !== 'prop' || !element) return undefined;
  const rival = { defaultValue: 'value', defaultChecked: 'checked' }[text];
  const isOdd = typeof rival === 'string' ? propOf(element, rival) : text === 'selected';
  return isOdd ? null : undefined;
};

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
