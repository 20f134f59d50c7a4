/** The strings and member names in and around changed code. A change is often about one of them. */
import type { CodeToken, Edit, Range } from './diff.ts';

const MAX_WORDS = 24;

/** So many tokens on each side of an edit, which takes in the `case` or the `if` that leads to it. */
const CONTEXT = 12;

const NAME = /[a-z][\w:-]{1,39}/gi;

function namesOf({ text }: CodeToken, index: number, all: CodeToken[]): string[] {
  if (/^["'`]|^\/./.test(text)) return text.length < 400 ? (text.match(NAME) ?? []) : [];
  const isMember = /^\??\.$/.test(all[index - 1]?.text ?? '');
  const isKey = all[index + 1]?.text === ':' && /^[{,]$/.test(all[index - 1]?.text ?? '');
  return (isMember || isKey) && /^[a-z]\w+$/i.test(text) ? [text] : [];
}

const namesIn = (all: CodeToken[], { from, to }: Range): string[] => {
  const start = Math.max(0, from);
  return all.slice(start, to).flatMap((token, index) => namesOf(token, start + index, all));
};

/** Those that only one build has come first, then the rest of the edits', then their neighbours. */
export function wordsIn(edits: Edit[], before: CodeToken[], now: CodeToken[]): string[] {
  const [added, removed] = [
    edits.flatMap((edit) => namesIn(now, edit.added)),
    edits.flatMap((edit) => namesIn(before, edit.removed)),
  ];
  const [had, has] = [new Set(removed), new Set(added)];
  const nearby = edits.flatMap(({ added: { from, to } }) => [
    ...namesIn(now, { from: from - CONTEXT, to: from }).reverse(),
    ...namesIn(now, { from: to, to: to + CONTEXT }),
  ]);
  const edited = [...added, ...removed];
  const own = edited.filter((name) => had.has(name) !== has.has(name));
  return [...new Set([...own, ...edited, ...nearby])].slice(0, MAX_WORDS);
}
