import { anyOf, from, mapped, oneOf, slot, spaced, weighted } from '../generate/choices.ts';
import { bounded, pending, statement, tag, value } from '../generate/code.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { element, fixed, prop } from '../generate/elements.ts';
import type { Items, Terms } from '../generate/grammar.ts';
import { ifOn, marked, onlyIf } from '../generate/guards.ts';
import { all, lines, many, perhaps, some } from '../generate/lists.ts';
import { HOLE } from '../language/term.ts';
import { CLICK, clickProbe, HANDLER, NODE, noting } from '../probe/write.ts';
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
import { type Family, produce, setUp } from './family.ts';
import { inIsolation, renderAlone } from './trees.ts';

export const features = {
  events: { about: 'handlers of many event types, in both phases', takesWords: true },
  propagation: { about: 'stopPropagation, preventDefault and return false', parent: 'events' },
  'enter-leave': { about: 'onMouseEnter and onMouseLeave', parent: 'events' },
  'focus-events': { about: 'onFocus and onBlur', parent: 'events', sign: /focus|blur/i },
  keyboard: { about: 'key events and their fields', parent: 'events' },
  'element-events': {
    about: 'events that do not bubble, such as load',
    parent: 'events',
    sign: /^on[A-Z]/,
  },
  'disabled-controls': {
    about: 'mouse events on disabled controls',
    parent: 'events',
    sign: /^disabled$/,
  },
  pooling: { about: 'event objects read after their dispatch; persist()', parent: 'events' },
  'native-listeners': { about: 'native listeners beside handlers', parent: 'events' },
  'hook-events': {
    about: 'events fired from hooks and handlers',
    parent: 'events',
    showsTiming: true,
  },
} satisfies Family['features'];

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
export function handler(ownFields: string[] = []): Terms {
  const common = readings(COMMON_FIELDS);
  const field = anyOf(common, common, presentFields, ownFields.length > 0 && readings(ownFields));
  const note = statement`log('handler', ${tag('h')}, { ${many('commas', field, 1, 3)} });`;
  return value`(e) => ${lines(note, many('lines', slot('reaction'), 0, 2))}`;
}

/** Seldom `false`, which React 19 calls. */
const ABSENT = ['null', 'null', 'null', 'null', 'undefined', 'undefined', 'undefined'];
const NO_HANDLER = [...ABSENT, 'false', ...ABSENT, 'null'];

function handlerProp(names: string[], fields: string[] = []): Terms {
  const given = handler(fields);
  const absent = from((g) => oneOf(g.few(NO_HANDLER, 1)));
  return prop(names, anyOf(given, given, varying(anyOf(given, given, absent))));
}

const handlerOf = ({ name, fields }: EventType): Terms =>
  handlerProp([`on${name}`, `on${name}`, `on${name}Capture`], fields);

/** `dispatchEvent` returns false if the default was prevented. */
function fire(target: Terms, { variants }: EventType): Terms {
  const logged = statement`log('default allowed', fire(${target}, ${oneOf(variants)}));`;
  return anyOf(
    statement`fire(${target}, ${oneOf(variants)});`,
    mapped(logged, (drawn) => ({ ...drawn, simplest: `fire(${HOLE}, ${HOLE});` })),
  );
}

/** The program looks for the tag, so that no edit and no shrinking can make another one send this. */
const fireFrom = (type: string, { variants }: EventType): Terms =>
  statement`byId(${pending(type)})?.closest('${type}')?.dispatchEvent(${oneOf(variants)});`;

const listening = pending('listening');
const note = statement`log('native listener', ${tag('n')}, { defaultPrevented: e.defaultPrevented });`;

/** The one listener that comes after React's, and so shows what a handler did to the native event. */
const windowListener = ofFew(
  BUBBLING,
  ({ name }) =>
    statement`window.addEventListener('${nativeTypeOf(name)}', (e) => ${lines(note, perhaps(bounded(actions())))});`,
);

function nativeListener({ name }: EventType): Terms {
  const reaction = oneOf(['e.stopPropagation();', 'e.preventDefault();'], 'statement');
  const body = lines(note, perhaps(reaction, slot('action')));
  // Never on the document: whether React's own listener came first there depends on earlier programs.
  const target = anyOf(value`container`, value`byId(${listening})`);
  return statement`${target}?.addEventListener('${nativeTypeOf(name)}', (e) => ${body}, ${oneOf(['false', 'true'])});`;
}

/** All of a scenario's handlers persist or none does, so that a kept event is never another's. */
function pooling(): Terms {
  const persist = onlyIf((g) => g.few([true, false], 1).includes(true), statement`e.persist();`);
  const fields = many('commas', readings(['type', 'target', 'currentTarget', 'nativeEvent']), 1, 2);
  const late = ['setTimeout(() => e.preventDefault());', 'setTimeout(() => e.stopPropagation());'];
  const read = statement`setTimeout(() => log('event afterwards', { ${fields} }));`;
  return lines(persist, read, perhaps(oneOf(late, 'statement')));
}

const focusing = statement`byId(${pending('focus-events')})?.${oneOf(['focus', 'focus', 'blur'])}();`;
const THROUGH_HANDLERS = ['propagation', 'pooling', 'native-listeners', 'hook-events'] as const;
const FOCUS_PROPS = ['onFocus', 'onBlur', 'onFocusCapture', 'onBlurCapture'];
const firing = anyOf(
  ofFew(BUBBLING, (type) => fire(listening, type)),
  ifOn('focus-events', focusing),
);

/** Nested elements that all have handlers. */
function nestedHandlers(handlers: Terms, depth: number): Terms {
  if (depth > 0)
    return element('div', [handlers], many('content', nestedHandlers(handlers, depth - 1), 1, 2));
  // An event may start on a node that React did not make.
  const foreign = prop('dangerouslySetInnerHTML', value`{ __html: '<b></b>' }`);
  return element('div', [handlers, some('props', marked('inner-html', foreign))]);
}

const enterAndLeave = all(
  'props',
  ...['onMouseEnter', 'onMouseLeave'].map((name) => prop(name, handler(RELATED))),
  some('props', prop(['onMouseOver', 'onMouseOut'], handler(RELATED))),
);

/** One event on one element, to try more types than the few that the scenario has chosen. */
function isolatedEvent(event: EventType): Terms {
  const subject = element('p', [marked('events', handlerOf(event))]);
  return inIsolation(subject, marked('events', fire(listening, event)));
}

const namedHandlers = (types: EventType[]): Items =>
  types.map(({ name }) => prop(`on${name}`, value`() => log('handler', '${name}', {})`));

/** Every event of one tag, because a library lists these by tag and can get any one of them wrong. */
function allEventsOfTag([type, types]: [string, EventType[]]): Terms {
  const subject = element(type, namedHandlers(types));
  const parent = element('p', some('props', ofAny(types, handlerOf)), fixed(subject));
  const firings = lines(...types.map((each) => fireFrom(type, each)));
  return lines(renderAlone(marked('element-events', parent)), marked('element-events', firings));
}

/** Several events to one node, while its handlers update what is around it. */
function gesture(types: EventType[]): Terms {
  const subject = element(
    'p',
    namedHandlers(types),
    fixed(element('b', [ofAny(types, handlerOf)])),
  );
  const firings = lines(...types.map((type) => fire(pending('b'), type)));
  return lines(renderAlone(marked('events', subject)), marked('events', firings));
}

/** The handlers are on the control and around it, and the pointer may be on what it holds. */
function disabledControl(): Terms {
  const handlers = many('props', clickHandler, 1, 2);
  const own = props(prop('disabled', varying(['true', 'true', 'false'])), handlers);
  const inside = fixed(element('span', some('props', handlers)));
  const holder = element(['button', 'button', 'fieldset'], own, inside);
  return marked(
    'disabled-controls',
    anyOf(holder, holder, element(['input', 'select', 'textarea'], own)),
  );
}
const pressed = anyOf(pending('disabled-controls'), pending('span'), listening);

const pressing = marked(
  'disabled-controls',
  anyOf(
    ofFew(CLICKS, (type) => fire(pressed, type)),
    statement`click(${pending('disabled-controls')});`,
  ),
);

/** Built for each type of event when it is first drawn. A scenario draws from `count` of the types. */
function ofFew<Type>(types: Type[], build: (type: Type) => Terms, count = 1): Terms {
  const built = new Map<Type, Terms>();
  return from((g) => {
    const type = g.random.pick(g.few(types, count));
    return built.get(type) ?? (built.set(type, build(type)).get(type) as Terms);
  });
}

const ofAny = <Type>(types: Type[], build: (type: Type) => Terms): Terms =>
  from((g) => build(g.random.pick(types)));
const ofSender = (build: (type: string, event: EventType) => Terms): Terms =>
  ofFew(Object.entries(ELEMENT_EVENTS), ([type, events]) =>
    ofFew(events, (event) => build(type, event)),
  );

const bubblingHandler = marked('events', ofFew(BUBBLING, handlerOf));
const bubblingEvent = marked(
  'events',
  ofFew(BUBBLING, (type) => fire(listening, type)),
);
const clickHandler = ofFew(CLICKS, handlerOf);
const over = weighted(
  [2, value`byId(${listening})`],
  [1, value`byId(${listening})?.firstElementChild`],
);
const end = anyOf(over, over, over, value`byId(${pending('node')})`, oneOf(['null', 'container']));
const crossing = marked('enter-leave', statement`movePointer(${end}, ${end});`);
const aroundDisabled = element(
  'p',
  some('props', marked('events', clickHandler)),
  fixed(disabledControl()),
);

const handlers = many('props', bubblingHandler, 1, 2);
const readFlags =
  "log('flags', { stopped: e.isPropagationStopped(), prevented: e.isDefaultPrevented() });";
const stopping = oneOf(
  ['e.stopPropagation();', 'e.preventDefault();', 'return false;', readFlags],
  'statement',
);

/** What a handler does to its event, it does to the browser's. */
const readNative = statement`e.${oneOf(['stopPropagation', 'preventDefault'])}();
  log('native event', { isStopped: (e.nativeEvent ?? e).cancelBubble, isPrevented: (e.nativeEvent ?? e).defaultPrevented });`;

/** A dialog that closes itself. React 15 crashes if the event then goes on to another handler. */
const closing = lines(
  statement`e.stopPropagation();`,
  marked('unmount', bounded(statement`ReactDOM.unmountComponentAtNode(container);`)),
);
const isolatedStopping = lines(
  marked('native-listeners', windowListener),
  inIsolation(nestedHandlers(handlers, 2), bubblingEvent),
);
const crossingHandler = handlerProp(
  spaced('onMouseEnter onMouseLeave onMouseOver onMouseOut'),
  RELATED,
);
const isolatedCrossing = inIsolation(
  nestedHandlers(marked('enter-leave', enterAndLeave), 2),
  crossing,
  crossing,
);
const keyEvent = ofFew(KEYS, (type) => fire(listening, type), 2);
const focusHandler = handlerProp(FOCUS_PROPS, RELATED);
const focusable = element(['button', 'input'], props(many('props', focusHandler, 0, 2)));
const autoFocused = props(prop('autoFocus', value`true`), handlerProp(['onFocus']));
const senderHandler = ofSender((_, event) => handlerOf(event));
const sender = ofSender((type, event) => element(type, props(handlerOf(event))));

export const productions: Family['productions'] = [
  produce('hostProp', 'events', 5, bubblingHandler),
  produce('element', 'events', 3, element(PLAIN_TAGS, props(handlers), children())),
  produce('step', 'events', 6, bubblingEvent),
  setUp('step', 'events', 2, ofAny(BUBBLING, isolatedEvent)),
  setUp('step', 'events', 1, ofAny(GESTURES, gesture)),
  // These act only through handlers that an event reaches.
  ...THROUGH_HANDLERS.map((feature) => setUp('hostProp', feature, 2, bubblingHandler)),
  ...THROUGH_HANDLERS.map((feature) => setUp('step', feature, 2, bubblingEvent)),
  produce('reaction', null, 6, ifOn('set-state', bounded(actions()))),
  produce('reaction', 'propagation', 2, stopping),
  produce('reaction', 'propagation', 1, readNative),
  produce('reaction', 'propagation', 1, ifOn('unmount', closing)),
  setUp('step', 'propagation', 1, isolatedStopping),
  produce('reaction', 'pooling', 1, pooling()),

  produce('hostProp', 'enter-leave', 4, crossingHandler),
  produce('step', 'enter-leave', 4, crossing),
  setUp('step', 'enter-leave', 2, isolatedCrossing),
  produce('hostProp', 'keyboard', 3, ofFew(KEYS, handlerOf, 2)),
  produce('step', 'keyboard', 3, keyEvent),

  produce('hostProp', 'focus-events', 1, focusHandler),
  produce('element', 'focus-events', 2, focusable),
  produce(
    'element',
    'focus-events',
    1,
    element(spaced('button input select textarea'), autoFocused),
  ),
  produce('step', 'focus-events', 3, focusing),

  produce('hostProp', 'element-events', 1, senderHandler),
  produce('element', 'element-events', 2, sender),
  produce('step', 'element-events', 2, ofSender(fireFrom)),
  setUp('step', 'element-events', 2, ofAny(Object.entries(ELEMENT_EVENTS), allEventsOfTag)),

  produce('element', 'disabled-controls', 2, disabledControl()),
  produce('step', 'disabled-controls', 2, pressing),
  setUp('step', 'disabled-controls', 1, inIsolation(aroundDisabled, pressing)),
  produce('step', 'native-listeners', 2, anyOf(ofFew(BUBBLING, nativeListener), windowListener)),
  produce('member', 'hook-events', 3, inHookOrRender(bounded(firing))),
  produce('reaction', 'hook-events', 1, bounded(firing)),
];

const dispatch = (event: string): string => `${NODE}.dispatchEvent(new ${event})`;

export const probes: Family['probes'] = {
  events: { ...clickProbe, using: ['handlers'] },
  propagation: noting(
    `<div onClick={() => note('not stopped')}><div onClick={(e) => e.stopPropagation()} /></div>`,
    `${NODE}.firstElementChild.click()`,
    '',
  ),
  'enter-leave': noting(
    `<div onMouseEnter=${HANDLER} />`,
    `{\n  ${dispatch("MouseEvent('mouseover', { bubbles: true })")};\n  ${dispatch("MouseEvent('mouseenter')")};\n}`,
  ),
  'focus-events': noting(`<input onFocus=${HANDLER} />`, `${NODE}.focus()`),
  keyboard: noting(
    `<div onKeyDown=${HANDLER} />`,
    dispatch("KeyboardEvent('keydown', { bubbles: true })"),
  ),
  'element-events': noting(`<img onLoad=${HANDLER} />`, dispatch("Event('load')")),
  'disabled-controls': noting(`<button disabled onClick=${HANDLER} />`, CLICK, ''),
  pooling: noting("<div onClick={(e) => { e.persist(); note('handled'); }} />", CLICK),
  'native-listeners': noting(
    `<div onClick=${HANDLER} />`,
    `{\n  ${NODE}.addEventListener('click', () => {});\n  ${CLICK};\n}`,
  ),
  'hook-events': noting(
    `<div onKeyDown={() => ${CLICK}} onClick=${HANDLER} />`,
    dispatch("KeyboardEvent('keydown', { bubbles: true })"),
  ),
};

export const logs: Family['logs'] = {
  'native listener': { runs: 'a native listener' },
  'default allowed': { runs: 'the code after dispatchEvent', reads: 'the result of dispatchEvent' },
  'event afterwards': { reads: 'an event after its dispatch' },
  flags: { reads: "an event's stopped or prevented flag" },
  'native event': { reads: "the native event's stopped or prevented flag" },
};

export const helpers: Family['helpers'] = [
  'const fire = (id, event) => byId(id)?.dispatchEvent(event);',
  // All four events, as a browser sends them: libraries differ in which of them they listen for.
  `const movePointer = (from, to) => {
    if (from === to) return;
    const tell = (node, type, relatedTarget, bubbles) => node?.dispatchEvent(new MouseEvent(type, { relatedTarget, bubbles, cancelable: bubbles }));
    const crossed = (node, other) => node?.contains(other) === false ? [node, ...crossed(node.parentElement, other)] : [];
    const [left, entered] = [crossed(from, to), crossed(to, from).reverse()];
    tell(from, 'mouseout', to, true);
    for (const node of left) tell(node, 'mouseleave', to);
    tell(to, 'mouseover', from, true);
    for (const node of entered) tell(node, 'mouseenter', from);
  };`,
];
