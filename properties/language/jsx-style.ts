/**
 * Any program can be compiled for the automatic runtime. A compiler then passes a key in one of three
 * ways, by where it stands: as the third argument of `jsx`, among its props, or to `createElement`.
 */
import { AUTOMATIC } from './compile.ts';

/** The plainest first. */
export const JSX_STYLES = ['classic', 'automatic', 'key after spread', 'key in spread'] as const;

export type JsxStyle = (typeof JSX_STYLES)[number];

/** A key whose value has braces in it is left as it is. */
const KEY = / key=(?:("[^"]*")|\{([^{}]*)\})/g;

export function inStyle(source: string, style: JsxStyle = 'classic'): string {
  if (style === 'classic') return source;
  let count = 0;
  // Every other key stays, so that elements which were made in two ways must be matched.
  const respell = (key: string, text?: string, code?: string): string => {
    if (style === 'automatic' || count++ % 2 === 1) return key;
    return style === 'key after spread' ? ` {...{}}${key}` : ` {...{ key: ${text ?? code} }}`;
  };
  return `${AUTOMATIC}\n${source.replace(KEY, respell)}`;
}
