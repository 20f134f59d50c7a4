/** `onSelect` and `onBeforeInput`, which React makes out of other events. */

import type { Feature } from '../features.ts';
import { anyOf, oneOf } from '../generate/choices.ts';
import { pending, statement, tag, value } from '../generate/code.ts';
import { propEdits } from '../generate/edits.ts';
import { editable, element, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifSupported, marked } from '../generate/guards.ts';
import { chance, lines, many, some } from '../generate/lists.ts';
import type { Probe } from '../probe/probe.ts';
import { noting } from '../probe/write.ts';
import { sideEffects } from './common.ts';
import { type Family, setUp } from './family.ts';
import { renderAlone, rerender } from './trees.ts';

export const features = {
  'select-events': { about: 'onSelect', uses: 'forms' },
  'before-input': { about: 'onBeforeInput', uses: 'forms' },
} satisfies Family['features'];

const anyField = pending('forms');

/** One or two fields and their parent, with handlers on any of them. */
function fields(feature: Feature, name: string, reading: Terms, ...reactions: Terms[]): Terms {
  const note = statement`log('${name}', ${tag('h')}, { ${some('commas', reading, value`target: e.target`)} });`;
  const body = lines(note, ...reactions, sideEffects);
  const handler = marked(feature, prop([name, name, `${name}Capture`], value`(e) => ${body}`));
  const text = prop(['defaultValue', 'value'], editable(oneOf(["'abc'", "'abcd'"])));
  const own = [text, some('props', handler)];
  const field = anyOf(element('input', own), ifSupported('textareas', element('textarea', own)));
  return element('p', [handler], many('content', marked('forms', field), 1, 2));
}

const update = rerender(propEdits);
const range = oneOf(['0, 1', '0, 1', '1, 3', '2, 2']);

/** It starts with a whole click, since React remembers a button that an earlier program left down. */
function selecting(): Terms {
  const act = (action: Terms): Terms => marked('select-events', action);
  const drag = act(statement`dragOver(${anyField}, ${range});`);
  const byKey = act(statement`selectByKey(${anyField}, ${range});`);
  const leave = act(statement`byId(${anyField})?.blur();`);
  const reading = anyOf(
    value`range: [e.target.selectionStart, e.target.selectionEnd]`,
    value`type: e.type`,
  );
  return lines(
    renderAlone(fields('select-events', 'onSelect', reading)),
    drag,
    many('lines', anyOf(drag, byKey, byKey, leave, update), 2, 4),
  );
}

/** The `type` is not read: it is that of whichever event React has taken the text from. */
function typing(): Terms {
  const refusal = chance('lines', 20, statement`e.preventDefault();`);
  const act = anyOf(
    statement`pressKey(${anyField}, ${oneOf(["'a'", "' '", "'é'"])});`,
    statement`pressKey(${anyField}, 'a');`,
    statement`compose(${anyField}, '日本');`,
  );
  return lines(
    renderAlone(fields('before-input', 'onBeforeInput', value`data: e.data`, refusal)),
    many('lines', anyOf(marked('before-input', act), marked('before-input', act), update), 2, 4),
  );
}

export const productions: Family['productions'] = [
  setUp('step', 'select-events', 3, selecting()),
  setUp('step', 'before-input', 3, typing()),
];

function inputProbe(name: string, action: string): Probe {
  const probe = noting(
    `<input id="a" defaultValue="abc" ${name}={() => note('handled')} />`,
    action,
  );
  return { ...probe, ends: /handled/, using: ['handlers'] };
}

export const probes: Family['probes'] = {
  'select-events': inputProbe('onSelect', "dragOver('a', 0, 1)"),
  'before-input': inputProbe('onBeforeInput', "pressKey('a', 'x')"),
};

export const logs: Family['logs'] = {
  onBeforeInput: { runs: 'onBeforeInput' },
  onSelect: { runs: 'onSelect' },
};

export const helpers: Family['helpers'] = [
  `const tell = (node, Kind, type, init) =>
    node.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...init }));`,
  `const setRange = (node, start, end) => {
    if (node.selectionStart === start && node.selectionEnd === end) return;
    node.setSelectionRange(start, end);
    tell(node, Event, 'selectionchange', { cancelable: false });
    if (start < end) tell(node, Event, 'select', { cancelable: false });
  };`,
  `const dragOver = (id, start, end, node = byId(id)) => {
    if (node?.selectionStart == null) return;
    tell(node, MouseEvent, 'mousedown');
    node.focus();
    setRange(node, start, end);
    for (const type of ['mouseup', 'click']) tell(node, MouseEvent, type);
  };`,
  `const selectByKey = (id, start, end, node = byId(id), key = { key: 'End', shiftKey: start < end }) => {
    if (node?.selectionStart == null || node !== node.ownerDocument.activeElement) return;
    tell(node, KeyboardEvent, 'keydown', key);
    setRange(node, start, end);
    tell(node, KeyboardEvent, 'keyup', key);
  };`,
  // Both events, as a browser sends them: libraries differ in which of them they listen for.
  `const insertText = (node, data) =>
    ['beforeinput', 'textInput'].every((type) => tell(node, InputEvent, type, { data })) &&
    edit(node.id, node.value + data);`,
  `const pressKey = (id, key, node = byId(id), code = key.charCodeAt(0)) => {
    if (node?.selectionStart == null) return;
    node.focus();
    tell(node, KeyboardEvent, 'keydown', { key });
    if (tell(node, KeyboardEvent, 'keypress', { key, charCode: code, which: code })) insertText(node, key);
    tell(node, KeyboardEvent, 'keyup', { key });
  };`,
  `const compose = (id, data, node = byId(id)) => {
    if (node?.selectionStart == null) return;
    node.focus();
    tell(node, CompositionEvent, 'compositionstart');
    tell(node, CompositionEvent, 'compositionupdate', { data, cancelable: false });
    insertText(node, data);
    tell(node, CompositionEvent, 'compositionend', { data, cancelable: false });
  };`,
];
