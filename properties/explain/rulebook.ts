/** The numbered rules, read from the docs that state them. */
import { basename } from 'node:path';
import { inPackage } from '../../impl/loader/package-root.ts';
import { readText } from '../../impl/loader/read-text.ts';

export interface Rule {
  /** The React in whose page it has this number. */
  react: number;
  number: string;
  sentence: string;
  /** The name of its case's file, which is the same in both books for rules on one matter. */
  name: string;
  source: string;
}

const PAGES = { 15: 'semantics.md', 16: 'semantics-16.md' };
const RULE = /^- \*\*(\d+\.\d+)\*\* (.*)\n {2}\[Case\]\((.*?)\)/gm;
const REMARK = / _[A-Z].*_$/;

const read = (file: string): string => readText(inPackage(`docs/${file}`), 'case');

function rulesOn(react: 15 | 16): Rule[] {
  return [...read(PAGES[react]).matchAll(RULE)].map(
    ([, number = '', sentence = '', file = '']) => ({
      react,
      number,
      sentence: sentence.replace(REMARK, ''),
      name: basename(file, '.jsx'),
      source: read(file),
    }),
  );
}

/** React 16's page has a table of the rules of 15 that still hold. */
export function rulebook(react: 15 | 16): Rule[] {
  if (react === 15) return rulesOn(15);
  const table = read(PAGES[16]).match(/^\|.*/gm) ?? [];
  const carried: string[] = table.join().match(/\d+\.\d+/g) ?? [];
  return [...rulesOn(16), ...rulesOn(15).filter(({ number }) => carried.includes(number))];
}
