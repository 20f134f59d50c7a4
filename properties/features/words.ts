/**
 * Tries the words in a library's changed lines as attributes, styles, tags, event types and event
 * fields. Our own lists could never hold the very name that a change is about.
 */

import { anyOf, from, oneOf, slot, spaced } from '../generate/choices.ts';
import { pending, statement, tag, together, value } from '../generate/code.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { marked, onlyIf } from '../generate/guards.ts';
import { all, lines, many, perhaps, some } from '../generate/lists.ts';
import { styleValues, VALUES } from './attributes.ts';
import { actions, varying } from './common.ts';
import { anyComponent } from './components.ts';
import { BUBBLING, customEvent, ELEMENT_EVENTS, KEYS, nativeTypeOf } from './event-table.ts';
import { type Family, produce, setUp } from './family.ts';
import { inIsolation, renderAlone, text } from './trees.ts';

export const features = {};
export const probes: Family['probes'] = {};

/** Each is a name in JSX and needs no escape in a string. Any other word is left out. */
const NAME = /^[a-z][a-zA-Z\d]*(-[a-zA-Z\d]+)*$/;

const NO_ATTRIBUTE = /^(children|key|ref|id|is|style|dangerouslySetInnerHTML|on.*)$/;
/** Some libraries assign props to the node, where these would replace its methods or its content. */
const NODE_MEMBER =
  /^(get|set|has|add|remove|append|prepend|insert|replace|dispatch|query|inner|outer)([A-Z]|$)|^(textContent|contains|closest|click|focus|blur)$/;
const NO_STYLE = /^(length|item|parentRule|cssText|constructor|toString|valueOf)$/;
/** A page has one of each of the first three, and a script would be code. */
const NO_TAG = /^(html|head|body|script)$|[A-Z].*-|-.*[A-Z]/;
const CHILDLESS =
  /^(area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|textarea|track|wbr)$/;
/** A browser sends these only together with others, as the helpers for a user's actions do. */
const NEVER_ALONE =
  /^(mouse(over|out|enter|leave)|focus(in|out)?|blur|change|(before|text)?input|select(ionchange)?)$/;

const isName = (word: string): boolean => NAME.test(word) && !(word in Object.prototype);
const isAttribute = (word: string): boolean =>
  isName(word) && !NO_ATTRIBUTE.test(word) && !NODE_MEMBER.test(word);
const isTag = (word: string): boolean => isName(word) && !NO_TAG.test(word);
const isStyle = (word: string): boolean =>
  isName(word.replace(/^(--|[A-Z](?=[a-z]))/, 'x')) &&
  !NODE_MEMBER.test(word) &&
  !NO_STYLE.test(word);
/** A minifier gives the shortest names to a library's private fields. */
const isField = (word: string): boolean =>
  isName(word) && /^(?!timeStamp$|nativeEvent$)\w{3,}$/.test(word);

/** `submit`, `onSubmit` and `onSubmitCapture` all give `Submit`. */
const eventName = (word: string): string =>
  word
    .replace(/^on(?=[A-Z])|(?<!Pointer)Capture$/g, '')
    .replace(/^./, (first) => first.toUpperCase());
const isEvent = (word: string): boolean =>
  /^[a-z][a-zA-Z]{2,}$/.test(word) && !NEVER_ALONE.test(nativeTypeOf(eventName(word)));

function withWord(suits: (word: string) => boolean, build: (word: string) => Terms): Terms {
  return (grammar) => {
    const suitable = grammar.words.filter(suits);
    return suitable.length > 0 ? build(grammar.random.pick(suitable))(grammar) : null;
  };
}

const ifWords = (terms: Terms): Terms => onlyIf((g) => g.words.length > 0, terms);

const anyValue = varying([...VALUES, "'true'", "'false'", '-1', '0.5', 'NaN']);
const attribute = marked(
  'attributes',
  withWord(isAttribute, (name) => prop(name, anyValue)),
);

const declaration = withWord(
  isStyle,
  (name) => value`${name.includes('-') ? `'${name}'` : name}: ${styleValues}`,
);
const style = ifWords(
  marked('styles', prop('style', varying(value`{ ${many('commas', declaration, 1, 6)} }`))),
);

const namedProps = many(
  'props',
  anyOf(attribute, attribute, attribute, style, slot('hostProp')),
  2,
  6,
);
const named = withWord(isTag, (type) =>
  marked(
    'attributes',
    element(type, namedProps, CHILDLESS.test(type) ? undefined : some('content', text)),
  ),
);
const anyTag = ifWords(
  anyOf(
    named,
    element(PLAIN_TAGS, namedProps),
    marked('attributes', element(spaced('a button form iframe img input video'), namedProps)),
    marked('svg', element('svg', namedProps, fixed(element('g', namedProps)))),
  ),
);

const KNOWN_EVENTS = Object.entries({ p: [...BUBBLING, ...KEYS], ...ELEMENT_EVENTS })
  .flatMap(([sender, events]) => events.map((event) => ({ sender, ...event })))
  .filter(({ name }) => !NEVER_ALONE.test(nativeTypeOf(name)));

const knownEvent = (word: string): (typeof KNOWN_EVENTS)[number] | undefined =>
  KNOWN_EVENTS.find(({ name }) => nativeTypeOf(name) === nativeTypeOf(eventName(word)));

/** The event as a browser sends it, and a tag that can send it. An unknown one is a script's own. */
function eventFor(word: string): { type: string; name: string; event: Terms } {
  const { sender, name, variants } = knownEvent(word) ?? {
    sender: 'p',
    ...customEvent(eventName(word)),
  };
  return { type: sender, name, event: oneOf(variants) };
}

/** The page one microtask after an update shows whether the library took the event for urgent. */
const updating = lines(
  actions(),
  statement`Promise.resolve().then(() => log('after an event', { text: container.textContent }));`,
);

/** Some words become fields of the event, as a later browser might add them. */
function handled(word: string): Terms {
  const { type, name, event } = eventFor(word);
  return from(({ words, random }) => {
    const fields = random.shuffled(words.filter(isField)).slice(0, random.below(8));
    const seen = all(
      'commas',
      value`...fieldsOf(e)`,
      ...fields.map((each) => value`${each}: e.${each}`),
    );
    const body = lines(statement`log('handler', ${tag('h')}, { ${seen} });`, perhaps(updating));
    const handler = prop([`on${name}`, `on${name}`, `on${name}Capture`], value`(e) => ${body}`);
    const names = all('commas', ...fields.map((each) => value`'${each}'`));
    const sent = fields.length > 0 ? value`withFields(${event}, [${names}])` : event;
    const subject = marked('events', element(type, [handler]));
    return lines(
      renderAlone(
        element('div', some('props', marked('events', handler)), fixed(subject, anyComponent)),
      ),
      marked(
        'events',
        statement`byId(${pending(type)})?.closest('${type}')?.dispatchEvent(${sent});`,
      ),
    );
  });
}

function heardOnWindow(word: string): Terms {
  const { name, event } = eventFor(word);
  return together(statement`window.addEventListener('${nativeTypeOf(name)}', () => ${updating}, { once: true });
    window.dispatchEvent(${event});`);
}

const anyEventWord = (build: (word: string) => Terms): Terms =>
  ifWords(
    anyOf(
      withWord((word) => !!knownEvent(word), build),
      withWord(isEvent, build),
      from(({ random }) => build(`on${random.pick(KNOWN_EVENTS).name}`)),
    ),
  );

export const productions: Family['productions'] = [
  setUp('hostProp', 'attributes', 5, attribute),
  setUp('hostProp', 'styles', 5, style),
  setUp('element', 'attributes', 2, anyTag),
  setUp('step', 'attributes', 3, ifWords(inIsolation(anyTag))),
  setUp('step', 'events', 10, anyEventWord(handled)),
  produce('step', 'events', 4, anyEventWord(heardOnWindow)),
];

export const logs: Family['logs'] = {
  'after an event': {
    runs: 'a microtask after an event',
    reads: 'the DOM a microtask after an event',
  },
};

export const helpers: Family['helpers'] = [
  // The browser's class of event says which fields there are. The time depends on earlier programs.
  `const fieldsOf = (e, native = e.nativeEvent ?? e, fields = {}) => {
    for (const name in Object.getPrototypeOf(native))
      if (/^[a-z]/.test(name) && name !== 'timeStamp' && typeof native[name] !== 'function') fields[name] = e[name];
    return fields;
  };`,
  `const withFields = (event, names) => {
    for (const name of names) if (!(name in event)) event[name] = 1;
    return event;
  };`,
];
