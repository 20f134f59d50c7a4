import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  chance,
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
  tagged,
  value,
  withSpare,
} from '../generate/arbitraries.ts';
import { oneChange, propEdits, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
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
import { drill, keyedChildren, renderAlone, renderRoot } from './trees.ts';

const TYPED = ["'x'", "'a'", "''", "'1'"];

/** Typing sends `input`. Only when the user is done with the field does `change` follow. */
const typing = oneOf(['edit', 'editAndCommit']);

function edit(target: string, values = TYPED): Terms {
  return statement`${typing}(${pending(target)}, ${oneOf(values)});`;
}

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
  const type = prop('type', value`'number'`);
  const field = element(
    'input',
    all(
      'props',
      type,
      prop(['value', 'value', 'defaultValue'], withSpare(oneOf(['1', '2', "'1.0'", "''"]))),
    ),
  );
  const call = (name: string): Terms =>
    tagged('input-types', statement`byId(${pending('input-types')})?.${name}();`);
  return all(
    'lines',
    renderAlone(tagged('input-types', field)),
    call('focus'),
    renderRoot(all('lines', oneChange)),
    call('blur'),
  );
}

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
    serve('step', feature, 1, (g) =>
      drill(() => tagged(feature, make(g)), interaction, interaction),
    ),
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

/** An event that reaches a field before its mount is complete, from the ref of an earlier sibling. */
function earlyEdit(grammar: Grammar): Terms {
  const early = statement`${typing}(node?.nextSibling?.id, ${oneOf(TYPED)});`;
  const ref = tagged('refs', prop('ref', value`(node) => ${many('lines', early, 1, 2)}`));
  const sibling = element('b', all('props', ref));
  const listener = prop('onChange', onChange(grammar, 'value'));
  const parent = element(
    'p',
    all('props', listener),
    all('content', sibling, tagged('forms', textInput(grammar))),
  );
  return renderAlone(tagged('change-bubbling', parent));
}

/** The kinds of control that this scenario has, or else that `suit`, each with what a user does to it. */
export function fieldKinds(
  grammar: Grammar,
  suits = (feature: Feature): boolean => grammar.has(feature),
): { field: Terms; use: Terms }[] {
  const kinds: [Feature, (grammar: Grammar) => Terms, Terms][] = [
    ['forms', textInput, edit('forms')],
    ['checkboxes', checkbox, click('checkboxes')],
    ['radios', radioButtons, click('radios')],
    ['textareas', textarea, edit('textarea')],
    ['selects', select, pick],
  ];
  return kinds
    .filter(([feature]) => suits(feature))
    .map(([feature, make, use]) => ({
      field: tagged(
        feature,
        lazy(() => make(grammar)),
      ),
      use: tagged(feature, use),
    }));
}

/** One control of any kind that both sides have, updated and used in turn. */
export function anyFieldDrill(grammar: Grammar): Terms {
  const kinds = fieldKinds(grammar, (feature) => grammar.supports(feature));
  const typed = grammar.supports('input-types') && {
    field: tagged(
      'input-types',
      lazy(() => typedInput(grammar)),
    ),
    use: tagged('input-types', edit('input-types', ["'1'", "'1.0'", "''"])),
  };
  return anyOf(...[...kinds, typed].map((kind) => kind && drill(() => kind.field, kind.use)));
}

/** A form that is filled in, reset and submitted. A click on a label's text goes on to its control. */
function formDrill(grammar: Grammar, { field, use }: { field: Terms; use: Terms }): Terms {
  const note = (name: string): Terms =>
    prop(
      name,
      value`(e) => ${all('lines', statement`log('${name}', { target: e.target });`, some('lines', statement`e.preventDefault();`))}`,
    );
  const text = element('span', all('props'));
  const label = element('label', some('props', note('onClick')), all('content', text, field));
  const listeners = some('props', note('onReset'), prop('onChange', onChange(grammar, 'value')));
  // Unless it is prevented, a submission leaves the page.
  const onSubmit = prop('onSubmit', value`(e) => log('onSubmit', e.preventDefault())`);
  const content = all('content', anyOf(field, label), element('button', all('props')));
  const form = element('form', all('props', onSubmit, listeners), content);
  const reset = statement`reset(${pending('form')});`;
  const actions = tagged(
    'form-actions',
    anyOf(reset, reset, click('span'), click('span'), click('button')),
  );
  return drill(() => tagged('form-actions', form), use, actions, actions);
}

const clashingLink = oneOf([
  '<input valueLink={link} value="a" />',
  '<textarea valueLink={link} onChange={() => {}} />',
  '<input checkedLink={link} checked />',
  '<input checkedLink={link} valueLink={link} />',
]);

/** Shows whether a controlled value is restored before the flush or after it. */
const readFields = statement`log('fields show', [...container.querySelectorAll('input, textarea, select')].map((node) => [node.value, node.checked]));`;

export const FORMS: Production[] = [
  produce(
    'member',
    'forms',
    1,
    (g) => g.hasThis && method([HOOKS.willUpdate, HOOKS.didUpdate, HOOKS.didMount], readFields),
  ),
  ...controlKind('forms', textInput, edit('forms'), edit('forms'), assign),
  ...controlKind(
    'input-types',
    typedInput,
    edit('input-types', ["'1'", "'1.0'", "'0'", "''", "'2'", "'2020-03-04'"]),
    editWhileFocused,
    click('input-types'),
  ),
  serve('step', 'input-types', 1, () => lazy(changeWhileFocused)),
  produce('element', 'file-inputs', 1, fileInput),
  produce('step', 'file-inputs', 2, () => chooseFile),
  ...controlKind('checkboxes', checkbox, click('checkboxes')),
  ...controlKind('radios', radioGroup, click('radios')),
  ...controlKind('textareas', textarea, edit('textarea')),
  ...controlKind('multiple-selects', (g) => select(g, true), pick),
  ...controlKind('selects', select, pick),

  serve('step', 'textareas', 1, () => drill(() => tagged('textareas', untouchedTextarea()))),
  serve('step', 'multiple-selects', 1, () =>
    drill(() => tagged('multiple-selects', untouchedSelect())),
  ),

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
  serve('step', 'change-bubbling', 1, (g) => g.supports('refs') && lazy(() => earlyEdit(g))),
  serve('step', 'change-bubbling', 2, () => tagged('forms', edit('forms'))),

  serve('step', 'form-actions', 3, (g) =>
    lazy(() => anyOf(...fieldKinds(g).map((kind) => formDrill(g, kind)))),
  ),

  serve('step', 'value-links', 3, (g) => lazy(() => anyFieldDrill(g))),
  produce('step', 'value-links', 1, () =>
    chance(
      'lines',
      30,
      statement`try { const link = { value: 'a' }; ReactDOM.render(${clashingLink}, addContainer()); } catch { log('rejected'); }`,
    ),
  ),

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
