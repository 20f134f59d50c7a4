/** Portals: bare, as children and results, and through a component that gives them a key and a list. */
import {
  all,
  anyOf,
  chance,
  element,
  insteadOf,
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
import { clearings, PLAIN_TAGS } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { term } from '../language/term.ts';
import { children, keyOnly, sideEffects, varying } from './common.ts';
import { alternatives, either } from './components.ts';
import { fragment, nest } from './fragments.ts';
import { renderRoot, text } from './trees.ts';

function target(grammar: Grammar): Terms {
  const own = oneOf(['overlay', 'overlay', 'drawer']);
  const root =
    grammar.has('shared-containers') && insteadOf('overlay', 'shared-containers', value`container`);
  return varying(grammar, anyOf(own, own, own, own, root));
}

/** Whatever goes deeper goes through an element, since only those have a limit of depth. */
function barePortal(grammar: Grammar): Terms {
  const passed =
    grammar.hasProps &&
    grammar.has('pass-children') &&
    tagged('pass-children', view`this.props.children`);
  const child = anyOf(grammar.of('element'), grammar.of('element'), text, view`null`, passed);
  const content = anyOf(
    child,
    child,
    grammar.has('arrays') && tagged('arrays', view`[${many('items', child, 0, 3)}]`),
    grammar.has('fragments') && fragment(grammar, many('children', child, 0, 3)),
  );
  const key = chance('rest', 30, grammar.has('keys') && tagged('keys', tag('p')));
  return tagged('portals', view`ReactDOM.createPortal(${content}, ${target(grammar)}${key})`);
}

function portal(grammar: Grammar, content = children(grammar)): Terms {
  const own = all('props', keyOnly(grammar), some('props', prop('into', target(grammar))));
  return tagged('portals', element('Portal', own, content));
}

/** A bare portal around one child, or around none. */
function aroundFirst(grammar: Grammar, content: Terms): Terms {
  const first = content.map(({ parts }) => parts[0] ?? term('view', 'null'));
  return tagged('portals', view`ReactDOM.createPortal(${first}, ${target(grammar)})`);
}

/** A portal's content takes its namespace from the container, and its siblings keep their parent's. */
function acrossNamespaces(grammar: Grammar): Terms {
  const link = element('a', all('props'));
  const inside = view`ReactDOM.createPortal(${link}, ${varying(grammar, ['overlay', 'drawing'])})`;
  const content = many('children', anyOf(link, tagged('portals', inside)), 1, 3);
  return anyOf(
    tagged('svg', element('svg', all('props'), content)),
    element('p', all('props'), content),
  );
}

function clickHandler(grammar: Grammar): Terms {
  const fields = some('commas', value`target: e.target`, value`currentTarget: e.currentTarget`);
  const body = all(
    'lines',
    statement`log('handler', ${tag('h')}, { ${fields} });`,
    chance('lines', 20, statement`e.stopPropagation();`),
    sideEffects(grammar),
  );
  return tagged(
    'portal-events',
    prop(['onClick', 'onClick', 'onClickCapture'], value`(e) => ${body}`),
  );
}

/** Handlers on both sides of a portal, and perhaps of a second within it. */
function listeningAround(grammar: Grammar, depth: number): Terms {
  const inner =
    depth > 0
      ? anyOf(
          portal(grammar, all('children', listeningAround(grammar, depth - 1))),
          depth < 2 && text,
        )
      : text;
  return element(
    PLAIN_TAGS,
    many('props', clickHandler(grammar), 1, 2),
    all('children', inner, children(grammar, 1)),
  );
}

export const PORTALS: Production[] = [
  serve('element', 'portals', 1, (g) => portal(g)),
  serve('child', 'portals', 1, barePortal),
  serve('result', 'portals', 1, (g) =>
    anyOf(
      barePortal(g),
      alternatives(g, barePortal(g)) ?? false,
      either(g, barePortal(g), g.of('element')) ?? false,
    ),
  ),
  serve('step', 'portals', 1, () => chance('lines', 30, renderRoot(all('lines', clearings)))),
  serve('subject', 'portals', 3, (g) =>
    element(
      'div',
      all('props'),
      many('children', anyOf(portal(g), barePortal(g), g.of('child')), 1, 3),
    ),
  ),
  serve('subject', 'portals', 4, (g) =>
    nest(
      g,
      (content) => portal(g, content),
      (content) => aroundFirst(g, content),
    ),
  ),
  serve('subject', 'portals', 1, (g) => g.supports('svg') && acrossNamespaces(g)),

  produce(
    'step',
    'shared-containers',
    1,
    () => statement`overlay.${oneOf(['append', 'prepend'])}(document.createElement('hr'));`,
  ),

  serve('hostProp', 'portal-events', 1, clickHandler),
  serve('subject', 'portal-events', 6, (g) => listeningAround(g, 2)),
  produce(
    'step',
    'portal-events',
    2,
    () =>
      statement`fire(${pending('listening')}, new MouseEvent('click', { bubbles: true, cancelable: true }));`,
  ),
];
