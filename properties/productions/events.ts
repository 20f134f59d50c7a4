import fc from 'fast-check';
import type { Feature } from '../features.ts';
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
  KEYS,
  nativeTypeOf,
  SELF_HEARD,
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
];

/** `e.getModifierState('Shift')` is logged as `getModifierState`. */
const readings = (fields: string[]): Terms =>
  oneOf(fields.map((field) => `${/^\w+/.exec(field)}: e.${field}`));

/** Tells the classes of event apart. */
const presentFields = value`has: ['view', 'clientX', 'key', 'deltaY', 'dataTransfer', 'touches', 'elapsedTime', 'clipboardData', 'relatedTarget'].filter((name) => name in e)`;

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

function handlerProp(grammar: Grammar, names: string[], fields: string[] = []): Terms {
  const handlers = lazy(() => handler(grammar, fields));
  return prop(
    names,
    anyOf(
      handlers,
      handlers,
      varying(grammar, anyOf(handlers, handlers, oneOf(['null', 'false']))),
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

function nativeEvent(type: EventType, bubbles: string): Terms {
  const extras = many('commas', type.init.length > 0 ? oneOf(type.init) : null, 0, 2);
  return value`new ${type.native}('${nativeTypeOf(type)}', { ${all('commas', value`bubbles: ${bubbles}`, value`cancelable: true`, extras)} })`;
}

/** `dispatchEvent` returns false if the default was prevented. */
function fire(target: Terms, types: EventType[], bubbles = 'true'): Terms {
  const event = lazy(() => anyOf(...types.map((type) => nativeEvent(type, bubbles))));
  return anyOf(
    statement`fire(${target}, ${event});`,
    statement`log('default allowed', fire(${target}, ${event}));`.map((drawn) => ({
      ...drawn,
      simplest: `fire(${HOLE}, ${HOLE});`,
    })),
  );
}

const listening = pending('listening');
const bubbling = (grammar: Grammar): EventType[] => grammar.few(BUBBLING, 1);
const keys = (grammar: Grammar): EventType[] => grammar.few(KEYS, 2);
const clicks = (grammar: Grammar): EventType[] => grammar.few(CLICKS, 1);
const elementEvent = (grammar: Grammar) =>
  grammar.few(ELEMENT_EVENTS, 1)[0] as (typeof ELEMENT_EVENTS)[number];

const nativeType = (grammar: Grammar): string => nativeTypeOf(bubbling(grammar)[0] as EventType);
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
    ...['onMouseEnter', 'onMouseLeave'].map((name) =>
      prop(name, handler(grammar, ['relatedTarget'])),
    ),
  );

/** One event on one element, so that a scenario can try several types beyond its own alphabet. */
function eventDrill(grammar: Grammar, feature: Feature, type: string, event: EventType): Terms {
  const subject = (): Terms =>
    element(type, all('props', tagged(feature, handlerOf(grammar, [event]))));
  return drill(subject, tagged(feature, fire(listening, [event], `${feature === 'events'}`)));
}

/** Every such event on one element: which tag hears which is a table, and a slip in it is one cell. */
function elementSweep(): Terms {
  const handlers = SELF_HEARD.map(({ name }) =>
    prop(`on${name}`, value`() => log('handler', '${name}', {})`),
  );
  const subject = element(
    [...new Set(ELEMENT_EVENTS.map((each) => each.tag))],
    all('props', ...handlers),
  );
  const firings = SELF_HEARD.map(
    (type) => statement`fire(${listening}, new Event('${nativeTypeOf(type)}'));`,
  );
  return all(
    'lines',
    renderAlone(tagged('element-events', subject)),
    tagged('element-events', all('lines', ...firings)),
  );
}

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
  produce('reaction', 'pooling', 1, pooling),

  produce('hostProp', 'enter-leave', 4, (g) =>
    handlerProp(g, ['onMouseEnter', 'onMouseLeave'], ['relatedTarget']),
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

  produce('hostProp', 'focus-events', 1, (g) => handlerProp(g, FOCUS_PROPS, ['relatedTarget'])),
  produce('element', 'focus-events', 2, (g) =>
    element(
      ['button', 'input'],
      props(g, many('props', handlerProp(g, FOCUS_PROPS, ['relatedTarget']), 0, 2)),
    ),
  ),
  produce('element', 'focus-events', 1, (g) =>
    element(
      ['button', 'input', 'select', 'textarea'],
      props(g, prop('autoFocus', value`true`), handlerProp(g, ['onFocus'])),
    ),
  ),
  produce('step', 'focus-events', 3, () => focusing),

  produce('hostProp', 'element-events', 1, (g) => handlerOf(g, [elementEvent(g).type])),
  produce('element', 'element-events', 2, (g) =>
    element(elementEvent(g).tag, props(g, handlerOf(g, [elementEvent(g).type]))),
  ),
  produce('step', 'element-events', 2, (g) =>
    fc.oneof(
      ...['false', 'true'].map((bubbles) =>
        fire(pending('element-events'), [elementEvent(g).type], bubbles),
      ),
    ),
  ),

  serve('step', 'element-events', 1, (g) =>
    fc
      .constantFrom(...ELEMENT_EVENTS)
      .chain((each) => eventDrill(g, 'element-events', each.tag, each.type)),
  ),
  serve('step', 'element-events', 1, () => lazy(elementSweep)),
  serve('step', 'events', 2, (g) =>
    fc.constantFrom(...BUBBLING).chain((type) => eventDrill(g, 'events', 'p', type)),
  ),

  produce('element', 'disabled-controls', 2, (g) => {
    const own = props(
      g,
      prop('disabled', varying(g, ['true', 'true', 'false'])),
      many('props', handlerOf(g, clicks(g)), 1, 2),
    );
    return anyOf(
      element(['button', 'div'], own, all('content', element('span', all('props')))),
      element(['input', 'select', 'textarea'], own),
    );
  }),
  produce('step', 'disabled-controls', 2, (g) =>
    fire(anyOf(pending('disabled-controls'), listening), clicks(g)),
  ),

  produce('step', 'native-listeners', 2, nativeListener),

  produce('member', 'hook-events', 3, (g) => g.hasThis && inHookOrRender(bounded(firing(g)))),
  produce('reaction', 'hook-events', 1, (g) => bounded(firing(g))),
];
