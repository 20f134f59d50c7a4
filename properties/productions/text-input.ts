/** `onSelect` and `onBeforeInput`, which React makes out of other events. */
import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  chance,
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
import { propEdits } from '../generate/edits.ts';
import { type Grammar, type Production, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { sideEffects } from './common.ts';
import { renderAlone, renderRoot } from './trees.ts';

const anyField = pending('forms');

/** One or two fields and their parent, with handlers on any of them. */
function fields(
  grammar: Grammar,
  feature: Feature,
  name: string,
  reading: Terms,
  reaction?: Terms,
): Terms {
  const seen = some('commas', reading, value`target: e.target`);
  const body = all(
    'lines',
    statement`log('${name}', ${tag('h')}, { ${seen} });`,
    reaction ?? false,
    sideEffects(grammar),
  );
  const handler = tagged(feature, prop([name, name, `${name}Capture`], value`(e) => ${body}`));
  const own = all(
    'props',
    prop(['defaultValue', 'value'], withSpare(oneOf(["'abc'", "'abcd'"]))),
    some('props', handler),
  );
  const field = tagged(
    'forms',
    element(grammar.supports('textareas') ? ['input', 'textarea'] : 'input', own),
  );
  return element('p', all('props', handler), many('content', field, 1, 2));
}

const update = renderRoot(all('lines', propEdits));
const range = oneOf(['0, 1', '0, 1', '1, 3', '2, 2']);

/** It starts with a whole click, since React remembers a button that an earlier program left down. */
function selecting(grammar: Grammar): Terms {
  const act = (action: Terms): Terms => tagged('select-events', action);
  const drag = act(statement`dragOver(${anyField}, ${range});`);
  const byKey = act(statement`selectByKey(${anyField}, ${range});`);
  const leave = act(statement`byId(${anyField})?.blur();`);
  const reading = anyOf(
    value`range: [e.target.selectionStart, e.target.selectionEnd]`,
    value`type: e.type`,
  );
  return all(
    'lines',
    renderAlone(fields(grammar, 'select-events', 'onSelect', reading)),
    drag,
    many('lines', anyOf(drag, byKey, byKey, leave, update), 2, 4),
  );
}

/** The `type` is not read: it is that of whichever event React has taken the text from. */
function typing(grammar: Grammar): Terms {
  const refusal = chance('lines', 20, statement`e.preventDefault();`);
  const act = anyOf(
    statement`pressKey(${anyField}, ${oneOf(["'a'", "' '", "'é'"])});`,
    statement`pressKey(${anyField}, 'a');`,
    statement`compose(${anyField}, '日本');`,
  );
  return all(
    'lines',
    renderAlone(fields(grammar, 'before-input', 'onBeforeInput', value`data: e.data`, refusal)),
    many('lines', anyOf(tagged('before-input', act), tagged('before-input', act), update), 2, 4),
  );
}

export const TEXT_INPUT: Production[] = [
  serve('step', 'select-events', 3, (g) => lazy(() => selecting(g))),
  serve('step', 'before-input', 3, (g) => lazy(() => typing(g))),
];
