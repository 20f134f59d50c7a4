/** Portals: bare, as children and results, and through a component that gives them a key and a list. */

import { anyOf, mapped, oneOf, slot, weighted } from '../generate/choices.ts';
import { pending, statement, tag, value, view } from '../generate/code.ts';
import { clearings, PLAIN_TAGS } from '../generate/edits.ts';
import { element, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, insteadOf, marked, markedIfOn } from '../generate/guards.ts';
import { all, chance, lines, many, some } from '../generate/lists.ts';
import { term } from '../language/term.ts';
import { render, step } from '../probe/write.ts';
import { children, keyOnly, ownChildren, sideEffects, varying } from './common.ts';
import { alternatives, either } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { fragment, nest } from './fragments.ts';
import { rerender, text } from './trees.ts';

export const features = {
  portals: { about: 'createPortal, nested and with changing containers', needs: ['createPortal'] },
  'shared-containers': {
    about: 'portals into a container that holds other nodes',
    parent: 'portals',
    usage: 'unusual',
  },
  'portal-events': { about: 'events that bubble through a portal', parent: 'portals' },
} satisfies Family['features'];

const own = oneOf(['overlay', 'overlay', 'drawer']);
const root = ifOn('shared-containers', insteadOf('overlay', 'shared-containers', value`container`));

const target = varying(weighted([4, own], [1, root]));

/** Whatever goes deeper goes through an element, since only those have a limit of depth. */
function barePortal(): Terms {
  const child = anyOf(slot('element'), slot('element'), text, view`null`, ownChildren);
  const array = markedIfOn('arrays', view`[${many('items', child, 0, 3)}]`);
  const content = anyOf(child, child, array, fragment(many('children', child, 0, 3)));
  const key = chance('rest', 30, markedIfOn('keys', tag('p')));
  return marked('portals', view`ReactDOM.createPortal(${content}, ${target}${key})`);
}

const portal = (content = children()): Terms =>
  marked('portals', element('Portal', [keyOnly, some('props', prop('into', target))], content));

/** A bare portal around one child, or around none. */
function aroundFirst(content: Terms): Terms {
  const first = mapped(content, ({ parts }) => parts[0] ?? term('view', 'null'));
  return marked('portals', view`ReactDOM.createPortal(${first}, ${target})`);
}

/** A portal's content takes its namespace from the container, and its siblings keep their parent's. */
function acrossNamespaces(): Terms {
  const link = element('a');
  const inside = view`ReactDOM.createPortal(${link}, ${varying(['overlay', 'drawing'])})`;
  const content = many('children', anyOf(link, marked('portals', inside)), 1, 3);
  return anyOf(marked('svg', element('svg', [], content)), element('p', [], content));
}

function clickHandler(): Terms {
  const fields = some('commas', value`target: e.target`, value`currentTarget: e.currentTarget`);
  const note = statement`log('handler', ${tag('h')}, { ${fields} });`;
  const body = lines(note, chance('lines', 20, statement`e.stopPropagation();`), sideEffects);
  const names = ['onClick', 'onClick', 'onClickCapture'];
  return marked('portal-events', prop(names, value`(e) => ${body}`));
}

/** Handlers on both sides of a portal, and perhaps of a second within it. */
function listeningAround(depth: number): Terms {
  const deeper = depth > 0 && portal(all('children', listeningAround(depth - 1)));
  const content = [anyOf(deeper, depth < 2 && text), children(1)];
  return element(PLAIN_TAGS, many('props', clickHandler(), 1, 2), content);
}
const bare = barePortal();
const siblings = many('children', anyOf(portal(), bare, slot('child')), 1, 3);
const intruding = statement`overlay.${oneOf(['append', 'prepend'])}(document.createElement('hr'));`;
const clicking = statement`fire(${pending('listening')}, new MouseEvent('click', { bubbles: true, cancelable: true }));`;

export const productions: Family['productions'] = [
  setUp('element', 'portals', 1, portal()),
  produce('wrapper', 'portals', 1, element('Portal')),
  setUp('child', 'portals', 1, bare),
  setUp('result', 'portals', 1, anyOf(bare, alternatives(bare), either(bare, slot('element')))),
  setUp('step', 'portals', 1, chance('lines', 30, rerender(clearings))),
  setUp('subject', 'portals', 3, element('div', [], siblings)),
  setUp('subject', 'portals', 4, nest(portal, aroundFirst)),
  setUp('subject', 'portals', 1, ifSupported('svg', acrossNamespaces())),
  produce('step', 'shared-containers', 1, intruding),
  setUp('hostProp', 'portal-events', 1, clickHandler()),
  setUp('subject', 'portal-events', 6, listeningAround(2)),
  produce('step', 'portal-events', 2, clicking),
];

export const probes: Family['probes'] = {
  portals: {
    program: [render('<div>{ReactDOM.createPortal(<div>b</div>, overlay)}a</div>')],
    ends: 'ab',
  },
  'shared-containers': {
    program: [
      "overlay.append('a');",
      render('<div>{ReactDOM.createPortal(<div>b</div>, overlay)}</div>'),
    ],
    ends: /a<div>b|b<\/div>a/,
  },
  'portal-events': {
    using: ['handlers'],
    program: [
      render("<div onClick={() => note('a')}>{ReactDOM.createPortal(<div />, overlay)}</div>"),
      step('overlay.firstElementChild.click()'),
    ],
    ends: 'a',
  },
};

export const helpers: Family['helpers'] = [
  'const overlay = addContainer();',
  'const drawer = addContainer();',
  "const drawing = document.body.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));",
  'const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);',
  // A server cannot render a portal, so applications open theirs once they have mounted.
  `const LatePortal = (props) => {
    const [isOpen, setOpen] = React.useState(false);
    React.useEffect(() => { setOpen(() => true); }, []);
    return isOpen ? <Portal {...props} /> : null;
  };`,
];
