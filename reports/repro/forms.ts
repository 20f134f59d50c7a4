/** The forms in which a case is printed: a test, a program for a bug report, or one that only shows its steps. */
import { type Assertion, MATCHERS, readingOf } from './assertion.ts';
import { PRINTING_HELPERS } from './helpers.ts';
import type { Library } from './imports.ts';
import { type CaseToPlay, moduleOf } from './program.ts';
import { withFreeNames } from './script.ts';
import { quoted } from './syntax.ts';

/** What a reader must know before relying on the code. */
export type Caveat =
  | { about: 'real timers' | 'hang' | 'luck' | 'packages' }
  | { about: 'alias'; name: string; installedAs: string };

/** A case with the one assertion that shows its fault. */
export interface Reproduction {
  toPlay: CaseToPlay;
  assertion: Assertion;
  library: Library;
  /** The library that the expected value was read from, if the case does not state it. */
  comparedWith?: string;
  /** What should hold, as the name of a test. */
  claim: string;
  /** The difference, as `replay` words it. */
  difference: string;
  /** What the assertion read on the library, as code. */
  found?: string;
  caveats: Caveat[];
}

export function caveatText(caveat: Caveat): string {
  switch (caveat.about) {
    case 'real timers':
      return 'On real timers this code did not show the fault when it was tried. The case depends on an order of tasks that `reconform replay` holds fixed.';
    case 'hang':
      return 'While the fault is there, this code may never end, and no time limit inside the page can stop it.';
    case 'luck':
      return 'The fault shows only on some runs.';
    case 'packages':
      return 'The case imports packages. Have your bundler or test runner resolve react and react-dom to this library.';
    case 'alias':
      return `This code imports ${caveat.name}, which was installed as ${caveat.installedAs} where the fault was found.`;
  }
}

const WIDTH = 96;

/** No text can leave the comment, nor be taken for a tool's directive. */
function comment(...sentences: (string | false | undefined)[]): string {
  const line = new RegExp(`\\S.{0,${WIDTH}}(?= |$)|\\S+`, 'g');
  return sentences
    .flatMap((each) => (each ? (each.replace(/\s+/g, ' ').match(line) ?? []) : []))
    .map((each) => `// ${each.replace(/@(?=jsx|vitest)/g, '@ ')}\n`)
    .join('');
}

const versionsOf = ({ library, comparedWith }: Reproduction): string =>
  `Found in ${library.title}${comparedWith ? `, by comparing it with ${comparedWith}` : ''}.`;

export function asTest(reproduction: Reproduction): string {
  const { toPlay, assertion, library, claim, difference, caveats } = reproduction;
  const check = MATCHERS[assertion.matcher].inTest(assertion.actual, assertion.expected);
  return moduleOf(toPlay, library, {
    // In two parts, or vitest would take a file that holds this text for one that asks for jsdom.
    imports: [`// @vitest-${'environment'} jsdom`, "import { expect, test } from 'vitest';"],
    enclose: (statements, isSlow) =>
      `${comment(versionsOf(reproduction), difference, ...caveats.map(caveatText))}test(${quoted(claim)}, async () => {\n${statements}\n\n${check}\n}${isSlow ? ', 60_000' : ''});`,
  });
}

const inMain = (statements: string): string =>
  `async function main() {\n${statements}\n}\n\nmain();`;

export function asProgram(reproduction: Reproduction): string {
  const { toPlay, assertion, library, difference, found, caveats } = reproduction;
  const { words, holds } = MATCHERS[assertion.matcher];
  const ending = `const actual = ${readingOf(assertion)};
const expected = ${assertion.expected};
console.log(${quoted(`Expected: ${words}`.trim())}, JSON.stringify(expected));
console.log('Actual:  ', JSON.stringify(actual));
console.log(${holds} ? 'The bug does not show.' : 'The bug shows.');`;
  const heading = comment(
    versionsOf(reproduction),
    difference,
    `Expected: ${words}${assertion.expected}`,
    found !== undefined && `Actual: ${found}`,
    ...caveats.map(caveatText),
  );
  const enclose = (statements: string): string => inMain(`${statements}\n\n${ending}`);
  return moduleOf(toPlay, library, { enclose, heading });
}

/** For when nothing has been run, or nothing differs: it prints its logs, and the page after each step. */
export function asWalkthrough(
  { source, earlier = 0 }: { source: string; earlier?: number },
  library: Library,
  ...remarks: string[]
): string {
  const toPlay = { source: withFreeNames(source), earlier, afterEach: 'printPage();' };
  const heading = comment(...remarks);
  return moduleOf(toPlay, library, { enclose: inMain, helpers: PRINTING_HELPERS, heading });
}
