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
  tagged,
  value,
  withSpare,
} from '../generate/arbitraries.ts';
import { oneChange, propEdits, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { HOOKS, props } from './common.ts';
import {
  CHOICES,
  checkbox,
  FLAGS,
  fileInput,
  onChange,
  radioGroup,
  select,
  textarea,
  textInput,
  typedInput,
  untouchedSelect,
  untouchedTextarea,
} from './controls.ts';
import { drill, keyedChildren, renderAlone, renderRoot } from './trees.ts';

function edit(target: string, values: string[], types = ["'input'", "'input'", "'change'"]): Terms {
  return statement`edit(${pending(target)}, ${oneOf(values)}, ${oneOf(types)});`;
}

const click = (target: string): Terms => statement`byId(${pending(target)})?.click();`;
const TYPED = ["'x'", "'a'", "''", "'1'"];

/** A script's assignment is not an edit, and the next render may undo it. */
const assign = statement`Object.assign(byId(${pending('forms')}) ?? {}, { value: ${oneOf(TYPED)} });`;

const numberField = shared(pending('input-types'));
const editWhileFocused = statement`byId(${numberField})?.focus();
  edit(${numberField}, ${oneOf(["'2'", "'1.0'"])}, 'input');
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

/** An event that reaches a field before its mount is complete, from the ref of an earlier sibling. */
function earlyEdit(grammar: Grammar): Terms {
  const early = statement`node?.nextSibling?.dispatchEvent(new Event('input', { bubbles: true }));`;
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
    typedInput,
    edit('input-types', ["'1'", "'1.0'", "'0'", "''", "'2'"]),
    editWhileFocused,
    signal,
  ),
  serve('step', 'input-types', 1, () => lazy(changeWhileFocused)),
  produce('element', 'file-inputs', 1, fileInput),
  produce('step', 'file-inputs', 2, () => signal),
  ...controlKind('checkboxes', checkbox, click('checkboxes')),
  ...controlKind('radios', radioGroup, click('radios')),
  ...controlKind('textareas', textarea, edit('textarea', TYPED)),
  ...controlKind('multiple-selects', (g) => select(g, true), edit('select', CHOICES, ["'change'"])),
  ...controlKind('selects', select, edit('select', CHOICES, ["'change'"])),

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
