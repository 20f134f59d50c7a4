import { expect, test } from 'vitest';
import { asProgram, asTest, asWalkthrough } from './forms.ts';
import { reactFor } from './react.ts';
import { withFreeNames } from './script.ts';
import { Code } from './syntax.ts';

const caseOf = (body) =>
  `export default function ({ React, ReactDOM, container, log, watch, step }) {\n${body}\n}\n`;

const RENDERS = caseOf('step(() => ReactDOM.render(<p />, container));');

const reproduction = (source, more = {}) => ({
  toPlay: { source, earlier: 0 },
  assertion: { actual: 'container.textContent', expected: "'a'", matcher: 'equals' },
  library: reactFor(source, 16),
  claim: 'it works',
  difference: 'It does not.',
  caveats: [],
  ...more,
});

const declaredIn = (text) =>
  new Code(text).statements.flatMap(
    ({ id, declarations }) => (id ?? declarations?.[0].id)?.name ?? [],
  );

test.each([
  ['legacy roots', RENDERS, 16, ['settle']],
  ['no legacy roots', RENDERS, 19, ['settle', 'roots', 'renderRoot']],
  [
    'a step that does not settle',
    caseOf('step(() => setTimeout(() => {}, 5), { tasks: 1 });'),
    16,
    ['timersEnd', 'startTimer', 'runMicrotasks', 'nextTask', 'runTasks'],
  ],
])('a test has only the helpers that it needs: %s', (_, source, major, helpers) => {
  expect(declaredIn(asTest(reproduction(source, { library: reactFor(source, major) })))).toEqual(
    helpers,
  );
});

test('each name is imported from the module that has it, and no other module is', () => {
  const source = caseOf(
    'step(() => ReactDOM.createRoot(container).render(React.renderToString(<p />)));',
  );
  expect(asTest(reproduction(source)).match(/^import .*/gm)).toEqual([
    "import { expect, test } from 'vitest';",
    "import React from 'react';",
    "import { createRoot } from 'react-dom/client';",
    "import { renderToString } from 'react-dom/server';",
  ]);
});

test.each([asTest, asProgram])(
  'the pragma of the automatic runtime stays the first line',
  (form) => {
    const text = form(reproduction(`/** @jsxRuntime automatic */\n${RENDERS}`));
    expect(text.match(/.*@jsx.*/g)).toEqual(text.split('\n').slice(0, 2));
    expect(text).toMatch(/^\/\*\* @jsxRuntime automatic \*\/\n.*@jsxImportSource react /);
  },
);

test.each([asTest, asProgram])("a library's messages stay text", (form) => {
  const text = "');\nescaped();\u2028escaped(); /* @jsx escaped */";
  const printed = form(reproduction(RENDERS, { claim: text, difference: text, found: text }));
  expect(new Code(printed).variableNames()).not.toContain('escaped');
  expect(printed).not.toMatch(/^\/\/.*@jsx escaped/m);
});

test("a case's variables give way to the helpers, and its properties stay", () => {
  expect(withFreeNames('const settle = { calls: 1 }; f({ settle }, a.settle, settle.calls);')).toBe(
    'const ownSettle = { calls: 1 }; f({ settle: ownSettle }, a.settle, ownSettle.calls);',
  );
});

test('a walkthrough prints the logs, the lifecycle and the page after each step', () => {
  const source = caseOf("class A {}\nwatch(A);\nstep(() => log('a'));\nstep(() => log('b'));");
  const text = asWalkthrough({ source }, reactFor(source, 16));
  expect(text).toContain('const { log } = console;');
  expect(declaredIn(text)).toContain('watch');
  expect(text.match(/^printPage\(\);/gm)).toHaveLength(2);
});
