/** A function as the `action` of a form, and `useFormStatus`. */

import { anyOf, oneOf, slot } from '../generate/choices.ts';
import { pending, statement, tag, value } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, many, perhaps, some } from '../generate/lists.ts';
import { hook, hookResult, localNumber } from '../generate/locals.ts';
import type { Probe } from '../probe/probe.ts';
import { NODE, render, step } from '../probe/write.ts';
import { actions, children } from './common.ts';
import { componentsWith } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { renderAlone, rerender } from './trees.ts';

export const features = {
  'action-props': { about: 'a function as the action of a form' },
  'button-actions': { about: "a function as a button's formAction", parent: 'action-props' },
  'pending-actions': { about: "a form's action that takes time", parent: 'action-props' },
  'form-status': {
    about: 'useFormStatus',
    parent: 'pending-actions',
    uses: 'hooks',
    needs: ['useFormStatus'],
  },
} satisfies Family['features'];

const submit = statement`byId(${pending('form')})?.requestSubmit?.();`;
const look = statement`log('during an action', { text: container.textContent });`;

/**
 * It ends by itself, within its step. React makes every later transition wait for an action that
 * is still pending, even one of an earlier program.
 */
function action(): Terms {
  const note = statement`log('form action', ${tag('a')}, { data: [...data] });`;
  const start = lines(note, perhaps(actions()));
  // What it does is shown once the library has had time, so the look has a pause of its own.
  const meanwhile = value`pause().then(() => { ${actions(0)} }).then(pause).then(() => { ${lines(look, actions(0))} })`;
  const slow = marked('pending-actions', value`(data) => { ${start} return ${meanwhile}; }`);
  return editable(
    anyOf(value`(data) => { ${start} }`, ifOn('pending-actions', slow), ifOn('form-status', slow)),
  );
}

/** A form resets its fields after an action, but for those that are controlled. */
const field = ifSupported(
  'forms',
  marked(
    'forms',
    element('input', [
      prop('name', oneOf(["'a'", "'b'"])),
      prop(['defaultValue', 'defaultValue', 'value'], editable(oneOf(["'x'", "'y'"]))),
    ]),
  ),
);

const button = element('button', [
  some('props', prop('name', value`'c'`), prop('value', value`'z'`)),
  chance(
    'props',
    80,
    ifOn('button-actions', marked('button-actions', prop('formAction', action()))),
  ),
]);

const onSubmit = prop(
  'onSubmit',
  value`(e) => { ${lines(statement`log('onSubmit', {});`, chance('lines', 30, statement`e.preventDefault();`), perhaps(actions()))} }`,
);

const form = marked(
  'action-props',
  element(
    'form',
    [prop('action', action()), chance('props', 25, onSubmit)],
    fixed(
      many('content', field, 0, 2),
      button,
      element('p', [], [componentsWith('form-status'), children(1)]),
    ),
  ),
);

const byUser = [
  marked('action-props', submit),
  marked('action-props', statement`click(${pending('button')});`),
  marked('forms', statement`edit(${pending('forms')}, 'typed');`),
];

/** A step settles, so only a timer can act while an action is still pending. */
const reset = statement`byId(${pending('form')})?.reset?.();`;
const impatient = markedIfOn(
  'pending-actions',
  statement`{ ${submit} setTimeout(() => { ${many('lines', anyOf(...byUser, reset), 1, 2)} }, 500); }`,
);

const use = anyOf(...byUser, impatient, rerender(valueChanges), slot('action'));

/** Components outside the form must not see its status. */
const page = element('div', [], [form, chance('children', 40, componentsWith('form-status'))]);

const isBusy = localNumber(
  'busy',
  marked(
    'form-status',
    hook(['busy'], value`const busy = Number(ReactDOM.useFormStatus().pending);`),
  ),
);
const sent = hookResult('form-status', 'sent', value`ReactDOM.useFormStatus().data`);

export const productions: Family['productions'] = [
  setUp(
    'opening',
    'action-props',
    1,
    lines(renderAlone(page), many('lines', use, 0, 2), marked('action-props', submit)),
  ),
  setUp('subject', 'action-props', 1, page),
  setUp('step', 'action-props', 3, use),
  produce('reading', 'form-status', 3, isBusy),
  produce('child', 'form-status', 1, element('b', [], fixed(value`[...(${sent} ?? [])].join()`))),
];

const SUBMIT = step(`${NODE}.requestSubmit()`);
const submitting = (jsx: string, ends: string, ...before: string[]): Probe => ({
  program: [...before, render(jsx), SUBMIT],
  ends,
});

export const probes: Family['probes'] = {
  'action-props': submitting("<form action={() => note('a')} />", 'a'),
  'button-actions': {
    program: [
      render("<form><button formAction={() => note('a')} /></form>"),
      step(`${NODE}.firstElementChild.click()`),
    ],
    ends: 'a',
  },
  'pending-actions': submitting("<form action={() => pause().then(() => note('a'))} />", 'a'),
  'form-status': submitting(
    '<form action={() => pause().then(() => note(container.textContent))}><A /></form>',
    '01',
    'const A = () => <div>{Number(ReactDOM.useFormStatus().pending)}</div>;',
  ),
};

export const logs: Family['logs'] = {
  'form action': { runs: "a form's action" },
  'during an action': {
    runs: "the rest of a form's action",
    reads: 'the page while an action is pending',
  },
};

export const helpers: Family['helpers'] = [
  'const pause = () => new Promise((resolve) => setTimeout(resolve, 1000));',
];
