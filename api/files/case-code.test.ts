import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { reference, run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { lacksAnExport } from '../../oracle/trace.ts';
import { AUTOMATIC } from '../../properties/language/compile.ts';
import { caseFile, project } from '../fixtures/project.ts';
import { compileSource, standingAlone } from './case-code.ts';
import { formatCase, readCase } from './case-file.ts';

const fiber = sandboxOf(await loadImplementation('fiber'));

const PACKAGES = {
  'node_modules/react/index.js': "throw new Error('a second React');",
  'node_modules/esm/index.mjs': `import React, { useState } from 'react';
    export * from 'react-dom/client';
    export const useA = () => React.useMemo(() => 'a') + useState('b')[0];`,
  'node_modules/esm/package.json': '{ "main": "index.mjs" }',
  'node_modules/cjs/index.js': `const { useRef } = require('react');
    const { jsx, Fragment } = require('react/jsx-runtime');
    exports.C = () => jsx(Fragment, { children: useRef('c').current });`,
};

const USES_PACKAGES = `import { createRoot, useA } from 'esm';\nimport { C } from 'cjs';\n${caseFile(`
  const A = () => <>{useA()}<C /></>;
  step(() => createRoot(container).render(<A />));
  step(() => log(container.textContent));`)}`;

const traceOf = async (sandbox, source) =>
  run(sandbox, (await compileSource(source, 'a.jsx')).code, ['logs', 'laws']);

test.each(['', `${AUTOMATIC}\n`])(
  'packages that import react get the side that runs the case, also once it is stored (%j)',
  async (pragma) => {
    project(PACKAGES);
    const stored = await standingAlone(pragma + USES_PACKAGES, 'a.jsx');
    expect(stored.startsWith(AUTOMATIC)).toBe(!!pragma);
    for (const source of [pragma + USES_PACKAGES, stored])
      expect((await traceOf(fiber, source)).events).toMatchObject([{ label: 'abc' }]);
  },
);

test.each([
  ['jsx', `${AUTOMATIC}\n${caseFile('step(() => <b />);')}`],
  ['useId', `import { useId } from 'react';\n${caseFile('step(() => useId());')}`],
])('a side without %s is known to lack it', async (name, source) => {
  project();
  const trace = await traceOf(reference, source);
  expect([lacksAnExport(trace), trace.missing]).toEqual([true, [name]]);
});

test.each([
  [1, ''],
  [3, `${AUTOMATIC}\n`],
  [3, 'import { useId } from "react";\n'],
])('a case is saved in format %i if it starts with %j', (version, start) => {
  const source = start + caseFile('step(() => {});');
  const finding = { property: 'dom', kind: 'dom text', features: [], difference: 'None.', source };
  project({ 'a.jsx': formatCase(finding, {}) });
  expect(readCase('a.jsx')).toMatchObject({ header: { version }, source });
});
