/**
 * Where two builds differ. It compares the bundled code, token by token, so comments, formatting and
 * types do not count, and a build that is kept without its source can be compared too.
 */
import { type Token, tokenizer } from 'acorn';
import { type ArrayChange, diffArrays } from 'diff';

/** A token of a build. */
export interface CodeToken {
  text: string;
  start: number;
  /** In the bundle, from 1 and from 0, as a source map counts them. */
  line: number;
  column: number;
}

/** One place that differs. Tokens are numbered in their own build. */
export interface Edit {
  added: Range;
  removed: Range;
}

export interface Range {
  from: number;
  to: number;
}

/** Past this many edits, an exact diff takes too long, and would tell no more than a rough one. */
const MAX_EDITS = 1500;

export const SYNTAX = { ecmaVersion: 'latest', allowReturnOutsideFunction: true } as const;

export function tokensOf(code: string): CodeToken[] {
  return Array.from(
    tokenizer(code, { ...SYNTAX, locations: true }),
    ({ start, end, loc }: Token) => ({
      text: code.slice(start, end),
      start,
      line: loc?.start.line ?? 1,
      column: loc?.start.column ?? 0,
    }),
  );
}

/** The bundler names its wrappers after their files, and numbers a name that two modules use. */
function withoutBundlersNames({ text }: CodeToken, index: number, all: CodeToken[]): string {
  if (text.startsWith('"') && all[index - 3]?.text.match(/^__(commonJS|esm)$/)) return 'path';
  if (/^(require|init|import)_\w|\w_(exports|default)\d*$/.test(text)) return 'module';
  const isMember = all[index - 1]?.text === '.' || all[index + 1]?.text === ':';
  const isVariable = /^[a-z_$]/i.test(text) && !isMember;
  return isVariable ? text.replace(/(?<!\$)\d+$/, '') : text;
}

export function editsBetween(before: CodeToken[], now: CodeToken[]): Edit[] {
  const [old, current] = [before, now].map((all) => all.map(withoutBundlersNames)) as [
    string[],
    string[],
  ];
  const [oldLines, lines] = [linesOf(before), linesOf(now)];
  const textsOf = (ranges: Range[], texts: string[]): string[] =>
    ranges.map(({ from, to }) => texts.slice(from, to).join(' '));
  const inTokens = (ranges: Range[], { from, to }: Range, end: number): Range => ({
    from: ranges[from]?.from ?? end,
    to: ranges[to]?.from ?? end,
  });
  // Lines first, which is fast. Then the tokens of those that differ, since one line may be a whole page of source.
  return editsOf(textsOf(oldLines, old), textsOf(lines, current)).flatMap((edit) => {
    const removed = inTokens(oldLines, edit.removed, old.length);
    const added = inTokens(lines, edit.added, current.length);
    return editsOf(old.slice(removed.from, removed.to), current.slice(added.from, added.to)).map(
      (inner) => ({
        added: shifted(inner.added, added.from),
        removed: shifted(inner.removed, removed.from),
      }),
    );
  });
}

const shifted = ({ from, to }: Range, by: number): Range => ({ from: from + by, to: to + by });

function linesOf(tokens: CodeToken[]): Range[] {
  const starts = tokens.flatMap(({ line }, index) =>
    line === tokens[index - 1]?.line ? [] : index,
  );
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? tokens.length }));
}

function editsOf(before: string[], now: string[]): Edit[] {
  const changes =
    diffArrays(before, now, { maxEditLength: MAX_EDITS }) ?? roughChanges(before, now);
  const edits: Edit[] = [];
  let [old, current, isOpen] = [0, 0, false];
  for (const { count, added, removed } of changes) {
    if ((added || removed) && !isOpen)
      edits.push({ added: { from: current, to: current }, removed: { from: old, to: old } });
    if (!added) old += count;
    if (!removed) current += count;
    isOpen = added || removed;
    const last = edits.at(-1);
    if (isOpen && last) [last.added.to, last.removed.to] = [current, old];
  }
  return edits;
}

/** Takes as added whatever the old list lacks. It does not see what has moved or gone. */
function roughChanges(before: string[], now: string[]): Omit<ArrayChange<string>, 'value'>[] {
  const known = new Set(before);
  return now.map((text) => ({ count: 1, added: !known.has(text), removed: false }));
}
