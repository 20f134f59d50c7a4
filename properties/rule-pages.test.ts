/** Makes the docs' two pages of rules from their data. `npm run rule-pages` writes them. */
import { expect, test } from 'vitest';
import { ruleSections } from './rules.ts';

function item(react, { number, name, sentence, remark, symbol, file }) {
  return `- **${number}** ${sentence}${remark ? ` _${remark}_` : ''}
  [Case](../properties/rules/${react}/${name}.jsx), [\`${symbol}\`](../${file})`;
}

function page(react, subject, reference, note) {
  const sections = ruleSections(react).map(
    ({ title, rules }, index) =>
      `## ${index + 1}. ${title}\n\n${rules.map((rule) => item(react, rule)).join('\n')}\n`,
  );
  return `<!-- Made from properties/rules/${react}/rules.json by \`npm run rule-pages\`. -->

# React ${react}'s rules

What ${subject}, as rules.
Each links to a case and to the code in the ${reference} reference that implements it. A case ends with the
trace that React gives for it; \`npm test\` checks that React still gives that trace and that the
reference agrees. To hold your own library to the rules:

    npx reconform replay node_modules/reconform/properties/rules/${react}/*.jsx --impl ./my-reconciler.ts --oracle react${react}

${note}

Remarks in italics correct common beliefs.

${sections.join('\n')}`;
}

function carriedOver() {
  const rows = ruleSections(15).flatMap(({ title, rules }) => {
    const numbers = rules.filter(({ holdsIn16 }) => holdsIn16).map(({ number }) => number);
    return numbers.length > 0 ? `| ${title} | ${numbers.join(', ')} |` : [];
  });
  return `These of [React 15's rules](semantics.md) hold as they stand, and are checked on React 16 too:

| Subject | React 15's rules |
| --- | --- |
${rows.join('\n')}`;
}

test('docs/semantics.md is up to date', () =>
  expect(
    page(15, 'React 15.7.0 does', 'stack', 'React 16 has [rules of its own](semantics-16.md).'),
  ).toMatchFileSnapshot('../docs/semantics.md'));

test('docs/semantics-16.md is up to date', () =>
  expect(
    page(16, 'React 16.14.0 does under `ReactDOM.render`', 'Fiber', carriedOver()),
  ).toMatchFileSnapshot('../docs/semantics-16.md'));
