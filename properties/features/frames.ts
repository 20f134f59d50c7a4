/** Roots and portals in another window, and in a document that has none. */

import { anyOf, oneOf, slot } from '../generate/choices.ts';
import { pending, statement, tag, value, view } from '../generate/code.ts';
import { shuffles } from '../generate/edits.ts';
import { element, fixed, prop } from '../generate/elements.ts';
import type { Production, Slot, Terms } from '../generate/grammar.ts';
import { ifInFocus, ifSupported, marked } from '../generate/guards.ts';
import { all, lines, many, some } from '../generate/lists.ts';
import { step } from '../probe/write.ts';
import { children } from './common.ts';
import { type Family, produce, setUp } from './family.ts';
import {
  firstTree,
  inIsolation,
  keyedChildren,
  renderAlone,
  renderRoot,
  rerender,
} from './trees.ts';

export const features = {
  frames: { about: 'roots and portals inside an iframe', isClientOnly: true },
  'other-documents': { about: 'a root in a document without a window', usage: 'unusual' },
} satisfies Family['features'];

/** From here on, whatever the scenario does, it does in the frame. */
const enterFrame = marked('frames', statement`container = addFrame();`);

const handler = (...names: string[]): Terms =>
  prop(names, value`(e) => log('handler', ${tag('h')}, { ${seen} })`);

/** Where an event names no window, or the pointer comes from outside, React names the frame's. */
function pointing(): Terms {
  const crossings = marked('enter-leave', handler('onMouseEnter', 'onMouseLeave'));
  const handlers = [marked('events', handler('onClick')), crossings];
  const target = anyOf(pending('p'), pending('b'));
  const end = anyOf(value`byId(${target})`, value`null`);
  const act = anyOf(
    statement`click(${target});`,
    statement`fire(${target}, new MouseEvent('click', { bubbles: true, cancelable: true }));`,
    ifSupported('enter-leave', statement`movePointer(${end}, ${end});`),
    ifSupported('enter-leave', statement`movePointer(null, byId(${target}));`),
  );
  const subject = element('p', handlers, fixed(element('b', handlers)));
  return lines(renderAlone(subject), many('lines', marked('events', act), 2, 4));
}

function focusing(): Terms {
  const autoFocus = prop('autoFocus', oneOf(['false', 'false', 'true']));
  const field = element('input', some('props', prop('defaultValue', value`'abc'`), autoFocus));
  const focus = marked('focus', statement`focusOn(${pending('input')}, 1, 2);`);
  const fields = element('div', [], keyedChildren(marked('focus', field)));
  return inIsolation(fields, lines(focus, rerender(shuffles)));
}

/** The events of another document reach a root only if the library listens there too. */
function portalAcross(): Terms {
  const inner = element('b', some('props', handler('onClick')), children(2));
  const portal = marked('portals', view`ReactDOM.createPortal(${inner}, framed)`);
  const outer = element('p', [handler('onClick')], fixed(marked('frames', view`${portal}`)));
  return lines(
    renderAlone(outer),
    marked('frames', statement`framed.querySelector('b')?.click();`),
  );
}

/** The recorded page does not reach there, so the program reads it. */
function inBareDocument(): Terms {
  const click = marked('handlers', prop('onClick', value`(e) => log('handler', { view: e.view })`));
  const tree = element('p', [click], many('content', slot('child'), 0, 2));
  const round = statement`ReactDOM.render(${tree}, away);
    away.firstElementChild?.click();
    log('text in another document', { text: away.textContent });`;
  return many('lines', round, 1, 2);
}

const seen = all(
  'commas',
  value`view: e.view`,
  value`target: e.target`,
  value`relatedTarget: e.relatedTarget ?? null`,
);

/** A window takes long to make, so only a scenario about frames has one. */
const inFrame = (place: Slot, weight: number, terms: Terms): Production =>
  setUp(place, 'frames', weight, ifInFocus('frames', terms));

export const productions: Family['productions'] = [
  inFrame('opening', 1, lines(enterFrame, renderRoot(firstTree))),
  inFrame('step', 3, ifSupported('events', pointing())),
  inFrame('step', 1, ifSupported('focus', ifSupported('keys', focusing()))),
  inFrame('step', 1, ifSupported('portal-events', portalAcross())),
  produce('step', 'other-documents', 2, inBareDocument()),
];

export const probes: Family['probes'] = {
  frames: {
    program: [
      "const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;",
      step("ReactDOM.render(<div>a</div>, body.appendChild(document.createElement('div')))"),
    ],
    ends: 'a',
  },
  'other-documents': {
    program: [
      "const away = document.implementation.createHTMLDocument().createElement('div');",
      step('ReactDOM.render(<div>a</div>, away)'),
      step('container.append(away.textContent)'),
    ],
    ends: 'a',
  },
};

export const logs: Family['logs'] = {
  'text in another document': { reads: 'the text of a root in another document' },
};

export const helpers: Family['helpers'] = [
  `const addFrame = () => {
    const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
    return body.appendChild(body.ownerDocument.createElement('div'));
  };`,
  'const framed = addFrame();',
  "const away = document.implementation.createHTMLDocument().body.appendChild(document.createElement('div'));",
];
