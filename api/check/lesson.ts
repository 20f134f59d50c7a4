/** Where to read about an ability: its rule, and the lines of the reference that follow it. */
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { inPackage } from '../../impl/loader/package-root.ts';
import type { Ability } from '../../properties/probe/ladder.ts';
import { ruleSections } from '../../properties/rules.ts';
import type { LadderEntry } from '../files/report.ts';

/** The rule that says most of an ability, where the rules' features do not tell. */
const NEAREST_RULES: Partial<Record<Ability, string>> = {
  update: 'same-type-and-key',
  'child-lists': 'same-type-and-key',
  keys: 'same-type-and-key',
  arrays: 'key-scope',
  handlers: 'two-phases',
  'empty-renders': 'render-result',
  'force-update': 'declined-update',
};

const PAGES = { 15: 'docs/semantics.md', 16: 'docs/semantics-16.md' };

export function lessonFor(ability: Ability, oracle: number | undefined): LadderEntry['lesson'] {
  const books = oracle === 15 ? ([15] as const) : ([16, 15] as const);
  const [rule] = books
    .flatMap((react) =>
      ruleSections(react).flatMap(({ rules }) => rules.map((each) => ({ ...each, react }))),
    )
    .filter(({ react, holdsIn16 }) => react === books[0] || holdsIn16)
    .filter(({ features, name }) => features.includes(ability) || name === NEAREST_RULES[ability])
    .sort((a, b) => a.features.length - b.features.length);
  if (!rule) return undefined;
  const { react, number, sentence, symbol, file } = rule;
  const page = placeOf(PAGES[react], (line) => line.startsWith(`- **${number}**`));
  return { react, number, sentence, page, symbol, code: definitionOf(symbol, file) };
}

/** A function, class, constant or method. The line of a call does not end in `{`. */
function definitionOf(symbol: string, file: string): string {
  const declared = `^(export )?(function\\*?|class|const) ${symbol}\\b`;
  const method = `^  ([a-z]+ )*${symbol}(:|[(<](.*\\{)?$)`;
  return placeOf(file, (line) => new RegExp(`${declared}|${method}`).test(line));
}

/** In the form that terminals and editors open. */
function placeOf(file: string, isIt: (line: string) => boolean): string {
  const path = inPackage(file);
  const line = readFileSync(path, 'utf8').split(/\r?\n/).findIndex(isIt) + 1;
  return `${relative('.', path).replaceAll('\\', '/')}${line > 0 ? `:${line}` : ''}`;
}
