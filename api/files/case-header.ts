/** Reads a case's header, in whatever shape a formatter or a person has left it. */
import { InputError } from '../../impl/loader/input-error.ts';

export const HEADER_REMEDY = 'Correct the header, or delete its lines to compare the whole trace.';

/** Comments that follow one another, each at the start of its line. */
const COMMENTS = /(?:^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S])))[ \t]*\n*)+/gm;
const DECORATION = /^[^\S\n]*(?:\/\/+|\/\*+!?|\*+(?!\/))|\*+\/[ \t]*$/gm;
const MARK = /^[^\S\n]*reconform[\s_-]*case\s*(?::|(?=\w+\s*=))/im;
const LOOK_ALIKE = /reconform.{0,20}\bversion\s*=|^\W*(?:.*\bcase\W+version|impl|oracle)\s*=/im;

const VALUE =
  /"(?:[^"\\]|\\.)*"|'[^']*'|[“”][^“”]*[“”]|\[[^\]]*\]|\{(?:"(?:[^"\\]|\\.)*"|[^"}])*\}|(?!["'“”[{])[^\s,;]*/;
const FIELD = new RegExp(`^[\\s,;]*(\\w+)[^\\S\\n]*=\\s*(?!\\s)(${VALUE.source})`);
const NEXT_LINE =
  /\n\s*(?:(?:version|property|seed|impl|oracle|previous|alias|kind|features|shows|earlier)\s*=|First\sdifference:)/i;

export interface Split {
  fields?: Record<string, unknown>;
  /** The text without the header. */
  source: string;
}

export function splitHeader(text: string, file: string): Split {
  for (const { 0: comment, index: start } of text.matchAll(COMMENTS)) {
    // Blanked rather than cut, so that positions hold.
    const plain = comment.replace(DECORATION, (decoration) => ' '.repeat(decoration.length));
    const mark = MARK.exec(plain);
    if (!mark) continue;
    const { fields, unread } = readFields(plain.slice(mark.index + mark[0].length), file);
    const [from, to] = wholeComments(comment, mark.index, comment.length - unread);
    return { fields, source: text.slice(0, start + from) + text.slice(start + to) };
  }
  const comments = text.match(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g) ?? [];
  const lookAlike = comments.find((comment) => LOOK_ALIKE.test(comment));
  if (lookAlike) throw unreadable(file, lookAlike);
  return { source: text };
}

/** Widens a span of lines so that it cuts no block comment in two. */
function wholeComments(comments: string, from: number, to: number): [number, number] {
  const blocks = [...comments.matchAll(/^[ \t]*\/\*[\s\S]*?(?:\*\/[ \t]*\n?|(?![\s\S]))/gm)]
    .map(({ 0: block, index }) => ({ start: index, end: index + block.length }))
    .filter(({ start, end }) => start < to && end > from);
  return [Math.min(from, blocks[0]?.start ?? from), Math.max(to, blocks.at(-1)?.end ?? to)];
}

/** Other lines of the comment are prose. `unread` counts the characters after the header's last line. */
function readFields(
  text: string,
  file: string,
): { fields: Record<string, unknown>; unread: number } {
  const fields = new Map<string, unknown>();
  let rest = text;
  for (;;) {
    const [whole, name = '', value = ''] = FIELD.exec(rest) ?? [];
    if (whole) {
      fields.set(name.toLowerCase(), parseValue(value.replace(/\s*\n\s*/g, ' ')));
      rest = rest.slice(whole.length);
      continue;
    }
    const [line = ''] = /^.*/.exec(rest) ?? [];
    if (!/^[\s,;.]*(First\sdifference:.*)?$/i.test(line)) throw unreadable(file, line);
    rest = rest.slice(line.length);
    const next = rest.search(NEXT_LINE);
    if (next < 0)
      return { fields: Object.fromEntries(fields), unread: Math.max(0, rest.length - 1) };
    rest = rest.slice(next).trimStart();
  }
}

/** Someone who edits a header may use other quotes or none, and a path with backslashes. */
function parseValue(text: string): unknown {
  const [, quoted] = /^["'“”](.*)["'“”]$/.exec(text) ?? [];
  try {
    const value = JSON.parse(text);
    return /^\.+\p{Cc}/u.test(value) ? quoted : value;
  } catch {
    return text.startsWith('[') ? (text.match(/[\w-]+/g) ?? []) : (quoted ?? text);
  }
}

function unreadable(file: string, part: string): InputError {
  const excerpt = part.trim().replace(/\s+/g, ' ').slice(0, 80);
  return new InputError(
    `The case ${file} has what looks like a header, but this cannot be read as one: ${excerpt}\nA header starts: // reconform case: version=1 impl="./my-reconciler.ts"\n${HEADER_REMEDY}`,
  );
}
