/** The README's recipe, as a user would follow it. */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, project } from '../api/fixtures/project.ts';
import { inPackage } from '../impl/loader/package-root.ts';

const read = (file) => readFileSync(inPackage(`reference/${file}`), 'utf8');
const blockIn = (language) => read('README.md').split(`\`\`\`${language}\n`)[1].split('```')[0];

test('an application with react-redux passes its Testing Library tests on Fiber', () => {
  const { path } = project({
    'package.json': '{ "type": "module" }',
    'as-react/package.json': blockIn('json'),
    'as-react/index.js': blockIn('js'),
    'shop.test.jsx': read('fixtures/shop.jsx'),
  });
  for (const part of ['package.json', 'dist/reference'])
    cpSync(inPackage(part), path(`node_modules/reconform/${part}`), { recursive: true });
  // These are copied, so that they find the project's React and not ours.
  for (const name of ['react-redux', 'use-sync-external-store', '@testing-library/react'])
    install(name);
  const link = (name, target) => symlinkSync(target, path(`node_modules/${name}`), 'junction');
  for (const name of ['vitest', 'jsdom', 'redux', '@testing-library/dom', '@babel'])
    link(name, inPackage(`node_modules/${name}`));
  // What npm makes of `file:`.
  for (const name of ['react', 'react-dom']) link(name, path('as-react'));

  const line = ['node_modules/vitest/vitest.mjs', 'run', '--environment=jsdom', '--no-color'];
  const { status, stdout, stderr } = spawnSync(process.execPath, line, { encoding: 'utf8' });
  expect(stdout, stderr).toMatch(/Tests +3 passed \(3\)/);
  expect(status).toBe(0);
});
