/** The recipe of `docs/stores.md`, in a project that has React 19 and zustand. */
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { install, project } from '../fixtures/project.ts';
import { check, replay } from '../index.ts';

const PAGE = readFileSync('docs/stores.md', 'utf8');
const [, oracle, only, without] = /--oracle (\S+) --only (\S+) --without (\S+)/.exec(PAGE);
const RECIPE = { oracle, only: [only], without: without.split(','), seed: 1, workers: 1 };

test('the page shows its adapters as they are', () => {
  for (const name of ['react', 'zustand', 'plain'])
    expect(PAGE).toContain(readFileSync(`docs/stores/${name}.js`, 'utf8'));
});

function followRecipe() {
  project();
  install('react-19', 'react');
  install('react-dom-19', 'react-dom');
  install('zustand');
  cpSync(inPackage('docs/stores'), '.', { recursive: true });
}

test("a binding made of useState and useEffect tears, and zustand's does not", async () => {
  followRecipe();
  const naive = await check('./naive.js', { ...RECIPE, bail: true });
  const tear = naive.findings.find(({ symptom }) => symptom.subject === 'tearing');
  expect(tear.features).toContain('stores');
  expect((await replay(tear.file, { impl: './zustand.js' })).status).toBe('same');

  const { findings, properties } = await check('./zustand.js', { ...RECIPE, runs: 100 });
  expect([findings, properties]).toMatchObject([[], [{ status: 'passed', runs: 100 }]]);
});

test("against React's own hook, React's bugs are passed over and a binding's are not", async () => {
  followRecipe();
  cpSync(inPackage('docs/libraries/react-bugs/store-tear.jsx'), '.reconform/store-tear.jsx');
  const options = { ...RECIPE, runs: 20 };
  expect((await check('./zustand.js', options)).findings).toHaveLength(1);

  const compared = { ...options, previous: './plain.js' };
  expect((await check('./zustand.js', compared)).findings).toEqual([]);
  expect((await check('./naive.js', compared)).findings).toHaveLength(1);
});
