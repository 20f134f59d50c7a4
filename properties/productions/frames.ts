/** Roots and portals in another window, and in a document that has none. */
import {
  all,
  anyOf,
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
  view,
} from '../generate/arbitraries.ts';
import { shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { drill, firstTree, keyedChildren, renderAlone, renderRoot } from './trees.ts';

/** From here on, whatever the scenario does, it does in the frame. */
const enterFrame = tagged('frames', statement`container = addFrame();`);

const handler = (names: string[]): Terms =>
  prop(
    names,
    value`(e) => log('handler', ${tag('h')}, { ${all('commas', value`view: e.view`, value`target: e.target`, value`relatedTarget: e.relatedTarget ?? null`)} })`,
  );

/** Where an event names no window, or the pointer comes from outside, React names the frame's. */
function pointing(grammar: Grammar): Terms {
  const crossings =
    grammar.supports('enter-leave') &&
    tagged('enter-leave', handler(['onMouseEnter', 'onMouseLeave']));
  const handlers = all('props', tagged('events', handler(['onClick'])), crossings);
  const target = anyOf(pending('p'), pending('b'));
  const end = anyOf(value`byId(${target})`, value`null`);
  const act = anyOf(
    statement`click(${target});`,
    statement`fire(${target}, new MouseEvent('click', { bubbles: true, cancelable: true }));`,
    crossings && statement`movePointer(${end}, ${end});`,
    crossings && statement`movePointer(null, byId(${target}));`,
  );
  const subject = element('p', handlers, all('content', element('b', handlers)));
  return all('lines', renderAlone(subject), many('lines', tagged('events', act), 2, 4));
}

function focusing(): Terms {
  const field = tagged(
    'focus',
    element(
      'input',
      some(
        'props',
        prop('defaultValue', value`'abc'`),
        prop('autoFocus', oneOf(['false', 'false', 'true'])),
      ),
    ),
  );
  const focus = tagged('focus', statement`focusOn(${pending('input')}, 1, 2);`);
  return drill(
    () => element('div', all('props'), keyedChildren(field)),
    all('lines', focus, renderRoot(all('lines', shuffles))),
  );
}

/** The events of another document reach a root only if the library listens there too. */
function portalAcross(grammar: Grammar): Terms {
  const inner = element(
    'b',
    some('props', handler(['onClick'])),
    many('children', grammar.of('child'), 0, 2),
  );
  const portal = tagged('portals', view`ReactDOM.createPortal(${inner}, framed)`);
  return all(
    'lines',
    renderAlone(
      element(
        'p',
        all('props', handler(['onClick'])),
        all('content', tagged('frames', view`${portal}`)),
      ),
    ),
    tagged('frames', statement`framed.querySelector('b')?.click();`),
  );
}

/** The recorded page does not reach there, so the program reads it. */
function inBareDocument(grammar: Grammar): Terms {
  const click =
    grammar.supports('handlers') &&
    tagged('handlers', prop('onClick', value`(e) => log('handler', { view: e.view })`));
  const tree = element('p', all('props', click), many('content', grammar.of('child'), 0, 2));
  const round = statement`ReactDOM.render(${tree}, away);
    away.firstElementChild?.click();
    log('text in another document', { text: away.textContent });`;
  return many('lines', round, 1, 2);
}

/** A window takes long to make, so only a scenario about frames has one. */
const aboutFrames = (build: (grammar: Grammar) => Terms | false) => (grammar: Grammar) =>
  grammar.isAbout('frames') && build(grammar);

export const FRAMES: Production[] = [
  serve(
    'opening',
    'frames',
    1,
    aboutFrames((g) => all('lines', enterFrame, renderRoot(firstTree(g)))),
  ),
  serve(
    'step',
    'frames',
    3,
    aboutFrames((g) => g.supports('events') && lazy(() => pointing(g))),
  ),
  serve(
    'step',
    'frames',
    1,
    aboutFrames((g) => g.supports('focus') && g.supports('keys') && lazy(focusing)),
  ),
  serve(
    'step',
    'frames',
    1,
    aboutFrames((g) => g.supports('portal-events') && lazy(() => portalAcross(g))),
  ),
  produce('step', 'other-documents', 2, (g) => lazy(() => inBareDocument(g))),
];
