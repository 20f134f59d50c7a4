/** Checks of what applications import from a library. */
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { caveats } from '../reports/words.ts';
import { check } from './check/check.ts';
import { readCase } from './files/case-file.ts';
import { adapter, project } from './fixtures/project.ts';
import { replay } from './replay.ts';

const QUICK = { only: ['dom'], runs: 10, seed: 1, workers: 1 };

test('a jsx() that throws is a finding against React 15, in a case that replays', async () => {
  project({
    'index.ts': adapter(),
    'jsx-runtime.ts': 'export function jsx() { throw new Error(); } export { jsx as jsxs };',
  });
  const { findings } = await check('./index.ts', { ...QUICK, oracle: 'react15' });
  expect(findings).toMatchObject([{ features: ['jsx-runtime'], harm: 'crash' }]);
  expect(readCase(findings[0].file).header.version).toBe(3);
  expect((await replay(findings[0].file)).status).toBe('differs');
});

test('the search finds a jsx() that drops keys, and its case keeps the pragma', async () => {
  project({
    'index.ts': adapter(),
    'jsx-runtime.ts':
      "import { createElement } from './index.ts'; export const jsx = (type, props) => createElement(type, props), jsxs = jsx;",
  });
  const { findings } = await check('./index.ts', {
    ...QUICK,
    only: ['identity'],
    runs: 25,
    bail: true,
  });
  expect(findings[0].features).toContain('jsx-runtime');
  expect(findings[0].source).toMatch(/^\/\*\* @jsxRuntime automatic \*\/\n.* key=/s);
  expect((await replay(findings[0].file)).status).toBe('differs');
});

test('a runtime that has gone is lost, but not one that a wrapper of createElement goes without', async () => {
  const runtime =
    'export const jsx = (type, props, key) => createElement(type, { key, ...props }), jsxs = jsx;';
  project({
    'old/index.ts': adapter(),
    'old/jsx-runtime.ts': `import { createElement } from './index.ts'; ${runtime}`,
    'gone/index.ts': adapter(),
    'wrapper.ts': `import * as old from './old/index.ts'; export * from './old/index.ts';
      export const createElement = (...given) => old.createElement(...given);`,
  });
  const options = { ...QUICK, runs: 1, previous: './old/index.ts' };
  expect((await check('./wrapper.ts', options)).findings).toEqual([]);
  const { findings } = await check('./gone/index.ts', options);
  expect(findings).toMatchObject([{ title: expect.stringMatching(/exported: jsx, jsxs$/) }]);
});

test('a part that is left out is named, with what it lacks', async () => {
  project({ 'index.ts': adapter(), 'jsx-runtime.ts': "export * from 'not-installed';" });
  const report = await check('./index.ts', { ...QUICK, runs: 1 });
  expect(caveats(report)).toEqual([
    'jsx-runtime.ts was not checked: it needs not-installed, which is not there.',
  ]);
});

test('a render that starts afresh is one finding, and state, keys and memo are searched', async () => {
  project({
    'a.js': `import * as fiber from ${JSON.stringify(inPackage('reference/fiber/index.ts'))};
      export const { createElement, useState, memo } = fiber;
      export function render(element, container) {
        fiber.unmountComponentAtNode(container);
        fiber.render(element, container);
      }`,
  });
  const report = await check('./a.js', { ...QUICK, oracle: 'react16' });
  expect(report.findings).toMatchObject([{ title: expect.stringContaining('a second render') }]);
  expect(report.scenarios).toBe(10);
  expect((await replay(report.findings[0].file)).status).toBe('differs');
});
