/** Parsers and bundlers take time and stack by the depth of their input, so it is bounded first. */
import { InputError } from './input-error.ts';

export const MAX_NESTING = 200;

/** A quote right after a letter is an apostrophe in JSX text. An open string ends with its line. */
const STRING_OR_COMMENT = /"[^"\n]*"?|(?<!\w)'[^'\n]*'|(?<!:)\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Refuses JSON or code whose brackets or JSX elements nest deeper than any real file's. */
export function checkNesting(text: string, file: string): void {
  const code = text.replace(/\\./g, '').replace(STRING_OR_COMMENT, '');
  if (Math.max(depthOfBrackets(code), depthOfElements(code)) > MAX_NESTING) {
    throw new InputError(
      `${file} nests deeper than the limit of ${MAX_NESTING} levels. Flatten it.`,
    );
  }
}

function deepest(changes: Iterable<number>): number {
  let [depth, most] = [0, 0];
  for (const change of changes) {
    depth = Math.max(0, depth + change);
    most = Math.max(most, depth);
  }
  return most;
}

function depthOfBrackets(code: string): number {
  return deepest((code.match(/[()[\]{}]/g) ?? []).map((each) => ('([{'.includes(each) ? 1 : -1)));
}

/** A name that no tag closes is a comparison or a type argument, or an element without children. */
function depthOfElements(code: string): number {
  const closed = new Set([...code.matchAll(/<\/([\w.:-]*)/g)].map(([, name]) => name));
  const changes: number[] = [];
  const open: number[] = [];
  for (const [token, name] of code.matchAll(/<\/|\/>|<(?=[a-z_$>])([\w.:-]*)/gi)) {
    const weight = Number(closed.has(name));
    if (name !== undefined) open.push(weight);
    changes.push(token === '</' ? -1 : token === '/>' ? -(open.pop() ?? 0) : weight);
    if (token === '</') open.pop();
  }
  return deepest(changes);
}
