/** `onSelect` and `onBeforeInput`, which React makes out of other events. */

import type { Feature } from '../features.ts';
import { anyOf, chance, lines, many, oneOf, some } from '../generate/choices.ts';
import { pending, statement, tag, value } from '../generate/code.ts';
import { propEdits } from '../generate/edits.ts';
import { element, prop, withSpare } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { ifWorks, tagged } from '../generate/guards.ts';
import { serve } from '../generate/production.ts';
import { sideEffects } from './common.ts';
import { renderAlone, rerender } from './trees.ts';

const anyField = pending('forms');

/** One or two fields and their parent, with handlers on any of them. */
function fields(feature: Feature, name: string, reading: Terms, ...reactions: Terms[]): Terms {
  const note = statement`log('${name}', ${tag('h')}, { ${some('commas', reading, value`target: e.target`)} });`;
  const body = lines(note, ...reactions, sideEffects);
  const handler = tagged(feature, prop([name, name, `${name}Capture`], value`(e) => ${body}`));
  const text = prop(['defaultValue', 'value'], withSpare(oneOf(["'abc'", "'abcd'"])));
  const own = [text, some('props', handler)];
  const field = anyOf(element('input', own), ifWorks('textareas', element('textarea', own)));
  return element('p', [handler], many('content', tagged('forms', field), 1, 2));
}

const update = rerender(propEdits);
const range = oneOf(['0, 1', '0, 1', '1, 3', '2, 2']);

/** It starts with a whole click, since React remembers a button that an earlier program left down. */
function selecting(): Terms {
  const act = (action: Terms): Terms => tagged('select-events', action);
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
    many('lines', anyOf(tagged('before-input', act), tagged('before-input', act), update), 2, 4),
  );
}

export const TEXT_INPUT: Production[] = [
  serve('step', 'select-events', 3, selecting()),
  serve('step', 'before-input', 3, typing()),
];
