import fc from 'fast-check';
import {
  all,
  anyOf,
  bounded,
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
} from '../generate/arbitraries.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { HOLE } from '../language/term.ts';
import { actions, children, inHookOrRender, props, varying } from './common.ts';
import {
  BUBBLING,
  CLICKS,
  ELEMENT_EVENTS,
  type EventType,
  GESTURES,
  KEYS,
  nativeTypeOf,
} from './event-table.ts';
import { drill, renderAlone } from './trees.ts';

const COMMON_FIELDS = [
  'type',
  'target',
  'currentTarget',
  'eventPhase',
  'bubbles',
  'cancelable',
  'defaultPrevented',
  'nativeEvent.type',
  'timeStamp > 0',
];

/** React falls back on `toElement`, which browsers have and jsdom has not. */
const RELATED = ['relatedTarget ?? null'];

/** `e.getModifierState('Shift')` is logged as `getModifierState`. */
const readings = (fields: string[]): Terms =>
  oneOf(fields.map((field) => `${/^\w+/.exec(field)}: e.${field}`));

/** Tells the classes of event apart. */
const presentFields = value`has: ['clientX', 'key', 'deltaY', 'dataTransfer', 'touches', 'elapsedTime', 'clipboardData', 'relatedTarget'].filter((name) => name in e)`;

/** Logs some fields of its event, then reacts. */
export function handler(grammar: Grammar, ownFields: string[] = []): Terms {
  const fields = many(
    'commas',
    anyOf(
      readings(COMMON_FIELDS),
      readings(COMMON_FIELDS),
      presentFields,
      ownFields.length > 0 && readings(ownFields),
    ),
    1,
    3,
  );
  const body = all(
    'lines',
    statement`log('handler', ${tag('h')}, { ${fields} });`,
    many('lines', grammar.maybe('reaction'), 0, 2),
  );
  return value`(e) => ${body}`;
}

/** Seldom `false`, which React 19 calls. */
const ABSENT = ['null', 'null', 'null', 'null', 'undefined', 'undefined', 'undefined'];
const NO_HANDLER = [...ABSENT, 'false', ...ABSENT, 'null'];

function handlerProp(grammar: Grammar, names: string[], fields: string[] = []): Terms {
  const handlers = lazy(() => handler(grammar, fields));
  return prop(
    names,
    anyOf(
      handlers,
      handlers,
      varying(grammar, anyOf(handlers, handlers, oneOf(grammar.few(NO_HANDLER, 1)))),
    ),
  );
}

function handlerOf(grammar: Grammar, types: EventType[]): Terms {
  return anyOf(
    ...types.map(({ name, fields }) =>
      handlerProp(grammar, [`on${name}`, `on${name}`, `on${name}Capture`], fields),
    ),
  );
}

const nativeEvent = (types: EventType[]): Terms =>
  lazy(() => anyOf(...types.map(({ variants }) => oneOf(variants))));

/** `dispatchEvent` returns false if the default was prevented. */
function fire(target: Terms, types: EventType[]): Terms {
  const event = nativeEvent(types);
  return anyOf(
    statement`fire(${target}, ${event});`,
    statement`log('default allowed', fire(${target}, ${event}));`.map((drawn) => ({
      ...drawn,
      simplest: `fire(${HOLE}, ${HOLE});`,
    })),
  );
}

/** The program looks for the tag, so that no edit and no shrinking can make another one send this. */
const fireFrom = (type: string, target: Terms, types: EventType[]): Terms =>
  statement`byId(${target})?.closest('${type}')?.dispatchEvent(${nativeEvent(types)});`;

const listening = pending('listening');
const bubbling = (grammar: Grammar): EventType[] => grammar.few(BUBBLING, 1);
const keys = (grammar: Grammar): EventType[] => grammar.few(KEYS, 2);
const clicks = (grammar: Grammar): EventType[] => grammar.few(CLICKS, 1);
const SENDERS = Object.keys(ELEMENT_EVENTS);
const sender = (grammar: Grammar): string => grammar.few(SENDERS, 1)[0] as string;
const sentBy = (type: string): EventType[] => ELEMENT_EVENTS[type] as EventType[];
const elementEvent = (grammar: Grammar): EventType[] => grammar.few(sentBy(sender(grammar)), 1);

const nativeType = (grammar: Grammar): string =>
  nativeTypeOf((bubbling(grammar)[0] as EventType).name);
const note = statement`log('native listener', ${tag('n')}, { defaultPrevented: e.defaultPrevented });`;

/** The one listener that comes after React's, and so shows what a handler did to the native event. */
const windowListener = (grammar: Grammar): Terms =>
  statement`window.addEventListener('${nativeType(grammar)}', (e) => ${all('lines', note)});`;

function nativeListener(grammar: Grammar): Terms {
  const body = all(
    'lines',
    note,
    some('lines', oneOf(['e.stopPropagation();', 'e.preventDefault();'], 'statement')),
    some('lines', grammar.of('action')),
  );
  const target = anyOf(value`container`, value`byId(${listening})`);
  // Never on the document: whether React's own listener came first there depends on earlier programs.
  return anyOf(
    statement`${target}?.addEventListener('${nativeType(grammar)}', (e) => ${body}, ${oneOf(['false', 'true'])});`,
    windowListener(grammar),
  );
}

/** All of a scenario's handlers persist or none does, so that a kept event is never another's. */
function pooling(grammar: Grammar): Terms {
  const [persists] = grammar.few([true, false], 1);
  const fields = many('commas', readings(['type', 'target', 'currentTarget', 'nativeEvent']), 1, 2);
  return all(
    'lines',
    !!persists && statement`e.persist();`,
    statement`setTimeout(() => log('event afterwards', { ${fields} }));`,
    some(
      'lines',
      oneOf(
        ['setTimeout(() => e.preventDefault());', 'setTimeout(() => e.stopPropagation());'],
        'statement',
      ),
    ),
  );
}

function crossing(): Terms {
  const over = anyOf(
    value`byId(${listening})`,
    value`byId(${listening})`,
    value`byId(${listening})?.firstElementChild`,
  );
  const end = anyOf(
    over,
    over,
    over,
    value`byId(${pending('node')})`,
    oneOf(['null', 'container']),
  );
  return statement`movePointer(${end}, ${end});`;
}

const focusing = statement`byId(${pending('focus-events')})?.${oneOf(['focus', 'focus', 'blur'])}();`;
const THROUGH_HANDLERS = ['propagation', 'pooling', 'native-listeners', 'hook-events'] as const;
const FOCUS_PROPS = ['onFocus', 'onBlur', 'onFocusCapture', 'onBlurCapture'];
const firing = (grammar: Grammar): Terms =>
  anyOf(fire(listening, bubbling(grammar)), grammar.has('focus-events') && focusing);

/** Nested elements that all have handlers. */
function thicket(grammar: Grammar, handlers: Terms, depth: number): Terms {
  if (depth > 0)
    return element(
      'div',
      all('props', handlers),
      many('content', thicket(grammar, handlers, depth - 1), 1, 2),
    );
  // An event may start on a node that React did not make.
  const foreign =
    grammar.supports('inner-html') &&
    tagged('inner-html', prop('dangerouslySetInnerHTML', value`{ __html: '<b></b>' }`));
  return element('div', all('props', handlers, some('props', foreign)));
}

const enterAndLeave = (grammar: Grammar): Terms =>
  all(
    'props',
    ...['onMouseEnter', 'onMouseLeave'].map((name) => prop(name, handler(grammar, RELATED))),
    some('props', prop(['onMouseOver', 'onMouseOut'], handler(grammar, RELATED))),
  );

/** One event on one element, so that a scenario can try several types beyond its own alphabet. */
function eventDrill(grammar: Grammar, event: EventType): Terms {
  const subject = (): Terms =>
    element('p', all('props', tagged('events', handlerOf(grammar, [event]))));
  return drill(subject, tagged('events', fire(listening, [event])));
}

const namedHandlers = (types: EventType[]): Terms =>
  all(
    'props',
    ...types.map(({ name }) => prop(`on${name}`, value`() => log('handler', '${name}', {})`)),
  );

/** All that one tag sends: which tag listens for what is a table, and a slip in it is one cell. */
function elementSweep(grammar: Grammar, type: string): Terms {
  const types = sentBy(type);
  const subject = element(type, namedHandlers(types));
  const parent = element('p', some('props', handlerOf(grammar, types)), all('content', subject));
  const firings = types.map((each) => fireFrom(type, pending(type), [each]));
  return all(
    'lines',
    renderAlone(tagged('element-events', parent)),
    tagged('element-events', all('lines', ...firings)),
  );
}

/** Several events to one node, while its handlers update what is around it. */
function gesture(grammar: Grammar, types: EventType[]): Terms {
  const child = element('b', all('props', handlerOf(grammar, types)));
  const subject = element('p', namedHandlers(types), all('content', child));
  const firings = types.map((type) => fire(pending('b'), [type]));
  return all(
    'lines',
    renderAlone(tagged('events', subject)),
    tagged('events', all('lines', ...firings)),
  );
}

/** The handlers are on the control and around it, and the pointer may be on what it holds. */
function disabledControl(grammar: Grammar): Terms {
  const handlers = many('props', handlerOf(grammar, clicks(grammar)), 1, 2);
  const own = props(
    grammar,
    prop('disabled', varying(grammar, ['true', 'true', 'false'])),
    handlers,
  );
  const inside = all('content', element('span', some('props', handlers)));
  return anyOf(
    element(['button', 'button', 'fieldset'], own, inside),
    element(['button', 'button', 'fieldset'], own, inside),
    element(['input', 'select', 'textarea'], own),
  );
}

const pressing = (grammar: Grammar): Terms =>
  anyOf(
    fire(anyOf(pending('disabled-controls'), pending('span'), listening), clicks(grammar)),
    statement`click(${pending('disabled-controls')});`,
  );

export const EVENTS: Production[] = [
  produce('hostProp', 'events', 5, (g) => handlerOf(g, bubbling(g))),
  produce('element', 'events', 3, (g) =>
    element(PLAIN_TAGS, props(g, many('props', handlerOf(g, bubbling(g)), 1, 2)), children(g)),
  ),
  produce('step', 'events', 6, (g) => fire(listening, bubbling(g))),
  // These act only through handlers that an event reaches.
  ...THROUGH_HANDLERS.flatMap((feature) => [
    serve('hostProp', feature, 2, (g) => tagged('events', handlerOf(g, bubbling(g)))),
    serve('step', feature, 2, (g) => tagged('events', fire(listening, bubbling(g)))),
  ]),
  produce('reaction', null, 6, (g) => g.has('set-state') && bounded(actions(g))),
  produce('reaction', 'propagation', 2, () =>
    oneOf(
      [
        'e.stopPropagation();',
        'e.preventDefault();',
        'return false;',
        "log('flags', { stopped: e.isPropagationStopped(), prevented: e.isDefaultPrevented() });",
      ],
      'statement',
    ),
  ),
  // What a handler does to its event, it does to the browser's.
  produce(
    'reaction',
    'propagation',
    1,
    () =>
      statement`e.${oneOf(['stopPropagation', 'preventDefault'])}();
      log('native event', { isStopped: (e.nativeEvent ?? e).cancelBubble, isPrevented: (e.nativeEvent ?? e).defaultPrevented });`,
  ),
  produce('reaction', 'pooling', 1, pooling),
  // A dialog that closes itself. React 15 crashes if the event then goes on to another handler.
  produce(
    'reaction',
    'propagation',
    1,
    (g) =>
      g.has('unmount') &&
      all(
        'lines',
        statement`e.stopPropagation();`,
        tagged('unmount', bounded(statement`ReactDOM.unmountComponentAtNode(container);`)),
      ),
  ),

  produce('hostProp', 'enter-leave', 4, (g) =>
    handlerProp(g, ['onMouseEnter', 'onMouseLeave', 'onMouseOver', 'onMouseOut'], RELATED),
  ),
  produce('step', 'enter-leave', 4, crossing),
  serve('step', 'enter-leave', 2, (g) =>
    drill(
      () => thicket(g, tagged('enter-leave', enterAndLeave(g)), 2),
      tagged('enter-leave', crossing()),
      tagged('enter-leave', crossing()),
    ),
  ),
  serve('step', 'propagation', 1, (g) =>
    all(
      'lines',
      g.supports('native-listeners') && tagged('native-listeners', windowListener(g)),
      drill(
        () => thicket(g, tagged('events', many('props', handlerOf(g, bubbling(g)), 1, 2)), 2),
        tagged('events', fire(listening, bubbling(g))),
      ),
    ),
  ),

  produce('hostProp', 'keyboard', 3, (g) => handlerOf(g, keys(g))),
  produce('step', 'keyboard', 3, (g) => fire(listening, keys(g))),

  produce('hostProp', 'focus-events', 1, (g) => handlerProp(g, FOCUS_PROPS, RELATED)),
  produce('element', 'focus-events', 2, (g) =>
    element(
      ['button', 'input'],
      props(g, many('props', handlerProp(g, FOCUS_PROPS, RELATED), 0, 2)),
    ),
  ),
  produce('element', 'focus-events', 1, (g) =>
    element(
      ['button', 'input', 'select', 'textarea'],
      props(g, prop('autoFocus', value`true`), handlerProp(g, ['onFocus'])),
    ),
  ),
  produce('step', 'focus-events', 3, () => focusing),

  produce('hostProp', 'element-events', 1, (g) => handlerOf(g, elementEvent(g))),
  produce('element', 'element-events', 2, (g) =>
    element(sender(g), props(g, handlerOf(g, elementEvent(g)))),
  ),
  produce('step', 'element-events', 2, (g) =>
    fireFrom(sender(g), pending(sender(g)), elementEvent(g)),
  ),
  serve('step', 'element-events', 2, (g) =>
    fc.constantFrom(...SENDERS).chain((type) => elementSweep(g, type)),
  ),
  serve('step', 'events', 2, (g) =>
    fc.constantFrom(...BUBBLING).chain((type) => eventDrill(g, type)),
  ),
  serve('step', 'events', 1, (g) =>
    fc.constantFrom(...GESTURES).chain((types) => gesture(g, types)),
  ),

  produce('element', 'disabled-controls', 2, disabledControl),
  produce('step', 'disabled-controls', 2, pressing),
  serve('step', 'disabled-controls', 1, (g) => {
    const around = some('props', tagged('events', handlerOf(g, clicks(g))));
    const subject = (): Terms =>
      element('p', around, all('content', tagged('disabled-controls', disabledControl(g))));
    return drill(subject, tagged('disabled-controls', pressing(g)));
  }),

  produce('step', 'native-listeners', 2, nativeListener),

  produce('member', 'hook-events', 3, (g) => g.hasThis && inHookOrRender(bounded(firing(g)))),
  produce('reaction', 'hook-events', 1, (g) => bounded(firing(g))),
];
