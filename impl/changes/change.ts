/** What has changed between two builds: the lines, the counters that tell which of them ran, and their words. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type Bundle, fileOfSource } from '../loader/bundle.ts';
import { type Branch, branchesAround, branchesOf, withCounters } from './branches.ts';
import { type CodeToken, type Edit, editsBetween, tokensOf } from './diff.ts';
import { wordsIn } from './words.ts';

export interface ChangedLine {
  /** In the source, as far as a source map tells. */
  file: string;
  line: number;
  /** The line in the bundle, for when the source cannot be read. */
  code: string;
  /** If the line has changed only in that code has gone there: that code. */
  removed?: string;
  /** The counters of the changed code on it. */
  counters: number[];
}

export interface CodeChange {
  lines: ChangedLine[];
  /**
   * For each counter of changed code, the counters of the branches around it, up to its function.
   * While no program has run the code itself, they tell which programs come closest.
   */
  around: number[][];
  words: string[];
  /** The present build, with counters. */
  counted: Bundle;
}

/** Nothing if a build is not JavaScript that we can read. */
export function changeBetween(previous: Bundle, current: Bundle): CodeChange | undefined {
  try {
    return describe(previous, current);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function describe(previous: Bundle, current: Bundle): CodeChange {
  const [before, now] = [tokensOf(previous.code), tokensOf(current.code)];
  const edits = editsBetween(before, now);
  const changed = edits.flatMap((edit) => changedTokens(edit, before, now, previous.code));
  const all = branchesOf(current.code);
  const chains = branchesAround(
    changed.map(({ start }) => start),
    all,
  ).map(upToFunction);
  const innermost = [...new Set(chains.map(([branch]) => branch as Branch))];
  const counted = [...new Set([...innermost, ...chains.flat()])];
  const numbers = new Map(counted.map((branch, index) => [branch, index]));
  const counters = chains.map((chain) => chain.map((branch) => numbers.get(branch) as number));
  const around: number[][] = [];
  for (const [own, ...outer] of counters) around[own as number] = outer;
  const lines = linesOf(
    changed,
    counters.map(([own]) => own as number),
    current,
  );
  const code = withCounters(current.code, counted, all);
  const counting = {
    ...current,
    code,
    sourceMap: '',
    countersOfLines: lines.map((each) => each.counters),
  };
  return { lines, around, words: wordsIn(edits, before, now), counted: counting };
}

const upToFunction = (chain: Branch[]): Branch[] =>
  chain.slice(0, chain.findIndex(({ isFunction }) => isFunction) + 1);

type Changed = CodeToken & Pick<ChangedLine, 'removed'>;

/** Where code has only gone, the token that now stands in its place counts as changed. */
function changedTokens(
  { added, removed }: Edit,
  before: CodeToken[],
  now: CodeToken[],
  oldCode: string,
): Changed[] {
  const tokens = now.slice(added.from, added.to);
  // A line that only closes a block is no code that could run.
  const running = tokens.filter(({ text }) => !/^[)\]};]$/.test(text));
  if (tokens.length > 0) return running.length > 0 ? running : tokens;
  const [previous, first, last] = [
    before[removed.from - 1],
    before[removed.from],
    before[removed.to - 1],
  ] as [CodeToken | undefined, CodeToken, CodeToken];
  // A function that has gone changes nothing but its callers, and they are changes of their own.
  if (first.text === 'function' && last.text === '}' && /^[;{}]$/.test(previous?.text ?? ';'))
    return [];
  // What has gone from the end of an expression belongs to that expression, and not to what follows.
  const isTail = first.line === previous?.line && !/^[\w$"'`!(]/.test(now[added.from]?.text ?? '');
  const token = now[added.from - Number(isTail)] ?? now.at(-1);
  const code = oldCode.slice(first.start, last.start + last.text.length).replace(/\s+/g, ' ');
  return token ? [{ ...token, removed: code }] : [];
}

/** The bundler lists a module's exports like this, and maps the list to the module's first line. */
const EXPORT_GETTER = /^\s+[\w$]+: \(\) => [\w$]+,?$/;

function linesOf(changed: Changed[], counters: number[], bundle: Bundle): ChangedLine[] {
  const map = bundle.sourceMap ? new TraceMap(bundle.sourceMap) : undefined;
  const bundleLines = bundle.code.split('\n');
  const lines = new Map<string, ChangedLine>();
  changed.forEach((token, index) => {
    const { source, line } = map
      ? originalPositionFor(map, token)
      : { source: bundle.name, line: token.line };
    const code = bundleLines[token.line - 1] ?? '';
    // What the bundler adds follows from changes elsewhere.
    if (source === null || line === null || source === '<stdin>') return;
    if (line === 1 && EXPORT_GETTER.test(code)) return;
    const entry = lines.get(`${source}:${line}`) ?? {
      file: fileOfSource(source),
      line,
      code,
      removed: token.removed,
      counters: [],
    };
    if (!token.removed) entry.removed = undefined;
    if (!entry.counters.includes(counters[index] as number))
      entry.counters.push(counters[index] as number);
    lines.set(`${source}:${line}`, entry);
  });
  return [...lines.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line,
  );
}
