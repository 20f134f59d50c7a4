/** A difference in English: a title for its symptom, and a sentence with its values. */
import type { Description } from '../oracle/difference.ts';
import type { CallEvent } from '../oracle/trace.ts';
import type { Evidence, Finding } from '../search/finding.ts';
import { BREACH_TITLES } from './breach-titles.ts';
import { timelineWording } from './timeline-words.ts';
import { abridged } from './words.ts';

/** `neutral` takes no sides, for when the other one is no React. */
interface Wording {
  title: string;
  sentence: string;
  neutral?(other: string): string;
}

const THIRD_PERSON = { be: 'is', hold: 'holds', have: 'has', 'run on': 'runs on' };

function contrast(
  subject: string,
  verb: keyof typeof THIRD_PERSON,
  wanted = 'nothing',
  found = 'nothing',
): Omit<Wording, 'title'> {
  const does = THIRD_PERSON[verb];
  return {
    sentence: `${subject} should ${verb} ${wanted} but ${does} ${found}`,
    neutral: (other) => `${subject} ${does} ${found}, but ${wanted} with ${other}`,
  };
}

const capitalised = (text: string): string =>
  text.replace(
    /^(the|an?|its|what|other) /,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );

const logName = ({ kind, label }: CallEvent): string =>
  kind === 'log' ? `the log "${label}"` : label;

const called = (call: CallEvent): string =>
  logName(call) +
  (call.subject && (call.kind === 'log' ? ` (${call.subject})` : ` of ${call.subject}`));

/** A case written by hand has labels of its own, and they stay. */
const codeRun = (call: CallEvent): string =>
  call.runs ?? (call.reads ? `the code that reads ${call.reads}` : logName(call));

const times = (count = '0'): string =>
  ['not at all', 'once', 'twice'][Number(count)] ?? `${count} times`;

function ofFailure({ how, subject, name, expected, actual = '' }: Description): Wording {
  if (how === 'never finishes')
    return { title: 'A step never finishes', sentence: `it never finishes: ${actual}` };
  if (how === 'does not throw')
    return {
      title: 'No error is thrown',
      sentence: `it should throw (${expected}) but does not`,
      neutral: (other) => `it goes on, but fails with ${other} (${expected})`,
    };
  if (name)
    return {
      title: `An event has no \`${name}\``,
      sentence: `the event has no \`${name}\`, so the case's handler throws ${actual}`,
    };
  return {
    title: `A valid program throws ${subject}`,
    sentence: `it should not throw, but throws ${actual}`,
    neutral: (other) => `it throws ${actual.replace(/\.$/, '')}, but not with ${other}`,
  };
}

function ofCalls({ how, calls, expected, actual }: Description): Wording {
  const [call, other = call] = calls as [CallEvent, CallEvent?];
  const code = capitalised(codeRun(call));
  if (how === 'other instance')
    return {
      title: `${call.label} runs on another instance`,
      ...contrast(call.label, 'run on', call.subject, other.subject),
    };
  if (how === 'order')
    return {
      title:
        codeRun(call) === codeRun(other)
          ? `${code} runs in another order across the tree`
          : `${code} runs after ${codeRun(other)} instead of before`,
      sentence: `${called(call)} should come before ${called(other)} but comes after it`,
      neutral: (side) => `${called(call)} comes after ${called(other)}, but before with ${side}`,
    };
  const neutral = (side: string): string =>
    `${called(call)} runs ${times(actual)}, but ${times(expected)} with ${side}`;
  if (how === 'extra')
    return {
      title: `${code} runs an extra time`,
      sentence: `there is an extra call of ${called(call)}`,
      neutral,
    };
  const title = `${code} ${actual === '0' ? 'does not run' : 'runs less often'}`;
  return { title, sentence: `a call of ${called(call)} is missing`, neutral };
}

function ofValue({ aspect, how, subject, field, name = '', ...seen }: Description): Wording {
  const [call] = seen.calls as [CallEvent];
  const said = contrast(`in ${called(call)}, \`${name}\``, 'be', seen.expected, seen.actual);
  if (aspect === 'convention') {
    const what = field === 'state' ? 'State' : `In lifecycle methods, \`${field}\``;
    return { title: `${what} is ${how} instead of ${subject}`, ...said };
  }
  const isWhole = name === 'value' || call.reads?.includes(name);
  const title = call.reads
    ? `${call.reads} differs${isWhole ? '' : ` in \`${name}\``}`
    : `${codeRun(call)} sees another ${isWhole ? name : `\`${name}\``}`;
  return { title: capitalised(title), ...said };
}

const PAINT_TITLES: Record<string, string> = {
  extra: 'The page is painted more often',
  missing: 'The page is painted less often',
  other: 'Another screen is painted on the way',
  'at rest': 'A wrong screen is now wrong in another way',
};

/** Only two builds are compared on their paints. */
function ofPaints({ how, expected, actual }: Description): Wording {
  const screen = (markup?: string): string =>
    markup === undefined ? 'nothing more' : markup ? `\`${markup}\`` : 'an empty page';
  const sentence = `it paints ${screen(actual)} where the previous build paints ${screen(expected)}`;
  return { title: PAINT_TITLES[how] as string, sentence };
}

const TITLES: Record<string, string> = {
  'missing node': 'A node is missing from the DOM',
  'extra node': 'The DOM has an extra node',
  'wrong node': 'The DOM has another node in this place',
  order: 'Children end up in another order',
  text: 'The page shows another text',
  'node reused': "Another element's node is reused",
  'node recreated': 'A node is recreated instead of kept',
  instances: 'Other instances survive the update',
  moves: 'Other nodes are moved',
};

const placeName = (place: Description['place']): string =>
  typeof place === 'string' ? place : place === 1 ? 'the container' : `container ${place}`;

/** For a difference on the page. `show` puts each side's value into words. */
const onPage =
  (verb: 'be' | 'hold', show: (value?: string) => string | undefined) =>
  ({ how, place, expected, actual }: Description): Wording => ({
    title: TITLES[how] as string,
    ...(how === 'instances'
      ? contrast('what is newly mounted', 'be', expected, actual)
      : contrast(placeName(place), verb, show(expected), show(actual))),
  });

const WORDINGS: Record<Description['aspect'], (difference: Description) => Wording> = {
  failure: ofFailure,
  law: (breach) =>
    timelineWording(breach) ?? {
      title:
        BREACH_TITLES[`${breach.subject} ${breach.how}`] ??
        `The law of ${breach.subject} is broken`,
      sentence: breach.actual ?? '',
    },
  paints: ofPaints,
  calls: ofCalls,
  values: ofValue,
  convention: ofValue,
  dom: onPage('hold', (markup) => markup && `\`${markup}\``),
  identity: onPage('be', (was) => (was ? `node ${was} from before` : 'a new node')),
  moves: onPage('be', (moved) => (moved === 'true' ? 'moved' : 'left where it is')),
  attribute: ({ how, name, place, expected, actual }) => ({
    title:
      how === 'extra'
        ? `The DOM has an extra \`${name}\` attribute`
        : `The \`${name}\` attribute ${how === 'missing' ? 'is missing' : 'has another value'}`,
    ...contrast(`\`${name}\` on ${place}`, 'be', expected, actual),
  }),
  live: ({ name, place, expected, actual }) => ({
    title: `An element's live \`${name}\` differs`,
    ...contrast(`${place}`, 'have', `${name} ${expected}`, actual),
  }),
};

/** A fix goes by what the previous build did wrong. */
export function titleOfEvidence({ difference, mended = difference }: Evidence): string {
  return WORDINGS[mended.aspect](mended).title;
}

export function titleOf(finding: Finding): string {
  const { symptom, features, shows, harm, difference } = finding;
  const qualifiers = [
    ...(symptom.aspect === 'law' ? ['broken law'] : []),
    ...features,
    ...(shows === 'always' ? [] : [`only ${shows}`]),
  ];
  // What an unsteady case has in it is not known.
  const isDoubtful =
    symptom.how === 'throws' && !difference.name && (harm !== 'crash' || shows !== 'always');
  const title = isDoubtful ? `It throws ${symptom.subject}` : titleOfEvidence(finding);
  return qualifiers.length > 0 ? `${title} (${qualifiers.join(', ')})` : title;
}

/** Adds a place in the source, or else a number, to a title that is taken. */
export function distinctTitle(
  title: string,
  taken: string[],
  place?: { file: string; line: number },
): string {
  const numbered = taken.map((_, index) => `${title}, case ${index + 2}`);
  const placed = place ? [`${title}, at ${place.file}:${place.line}`] : [];
  return [title, ...placed, ...numbered].find((each) => !taken.includes(each)) as string;
}

export const titleOfLoss = (names: string[]): string => `No longer exported: ${abridged(names)}`;

export const titleOfBreak = (about: string): string => `Does not work at all: ${about}`;

/** `peer` names the other side, if that is no React. Nothing then says that it is right. */
export function sentenceOf({ difference }: Evidence, peer?: string): string {
  const { sentence, neutral } = WORDINGS[difference.aspect](difference);
  const unplaced = difference.how === 'never finishes' ? 'In some step' : 'Before the first step';
  const place = difference.step > 0 ? `In step ${difference.step}` : unplaced;
  return `${place}, ${((peer && neutral?.(peer)) || sentence).replace(/\.$/, '')}.`;
}
