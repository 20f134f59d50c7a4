/**
 * What React 15 adds to markup, so that a client can take it over: a number on each element, text
 * and empty render, in the order of mounting, and a checksum of the whole.
 */
import { escapeText } from './escape.ts';

export const ROOT_ATTRIBUTE = 'data-reactroot';
export const ID_ATTRIBUTE = 'data-reactid';
const CHECKSUM_ATTRIBUTE = 'data-react-checksum';

/** What the comments say. A text lies between two, and an empty render is one. */
export const textStart = (id: number): string => ` react-text: ${id} `;
export const TEXT_END = ' /react-text ';
export const emptyMark = (id: number): string => ` react-empty: ${id} `;

export function elementMarks(id: number, isRoot: boolean): string {
  return `${isRoot ? ` ${ROOT_ATTRIBUTE}=""` : ''} ${ID_ATTRIBUTE}="${id}"`;
}

export function textMarkup(text: string, id: number): string {
  return `<!--${textStart(id)}-->${escapeText(text)}<!--${TEXT_END}-->`;
}

export function emptyMarkup(id: number): string {
  return `<!--${emptyMark(id)}-->`;
}

/** It goes in the root's start tag, which is in the first chunk. An empty render has none. */
export function withChecksum(chunks: string[]): string[] {
  const [first = '', ...others] = chunks;
  if (first.startsWith('<!--')) return chunks;
  return [first.replace(/\/?>/, ` ${CHECKSUM_ATTRIBUTE}="${adler32(chunks)}"$&`), ...others];
}

export function hasChecksumOf(root: Element, markup: string): boolean {
  return Number.parseInt(root.getAttribute(CHECKSUM_ATTRIBUTE) ?? '', 10) === adler32([markup]);
}

const MODULUS = 65521;
/** For this many characters the sums stay within 31 bits, so they are reduced only that often. */
const RUN = 128;

/** Adler-32, over UTF-16 code units in place of bytes, and signed. */
function adler32(chunks: string[]): number {
  let low = 1;
  let high = 0;
  for (const text of chunks) {
    for (let start = 0; start < text.length; start += RUN) {
      const end = Math.min(start + RUN, text.length);
      for (let index = start; index < end; index++) {
        low += text.charCodeAt(index);
        high += low;
      }
      low %= MODULUS;
      high %= MODULUS;
    }
  }
  return low | (high << 16);
}
