/** The package as its users get it. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { project } from '../api/fixtures/project.ts';
import { REACTS, REFERENCES } from '../impl/loader/built-in.ts';
import { inPackage } from '../impl/loader/package-root.ts';

const clone = mkdtempSync(join(tmpdir(), 'reconform-clone-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

// The working tree as a repository of its own, so that what is not committed yet is tested too.
beforeAll(() => {
  const files = run(inPackage('.'), 'git', 'ls-files', '-coz', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && existsSync(inPackage(each))))
    cpSync(inPackage(file), join(clone, file));
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test', 'commit', '-m', 'Test');
});
afterAll(() => rmSync(clone, { recursive: true, force: true }));

/** Of the present build: the install from git tests the building. */
function tarball() {
  const flags = ['--silent', '--ignore-scripts', '--pack-destination', clone];
  return join(
    clone,
    run(inPackage('.'), 'npm', 'pack', ...flags)
      .trim()
      .split('\n')
      .at(-1),
  );
}

const USE = `
  import { check } from 'reconform';
  import { render } from 'reconform/reference';
  import { useState } from 'reconform/reference/fiber';
  const options = { only: ['dom'], without: ['components'], runs: 3, seed: 1, workers: 1 };
  for (const name of ${JSON.stringify([...REFERENCES, 'react19'])}) {
    const { properties } = await check(name, { ...options, oracle: name === 'react19' ? name : undefined });
    console.log(properties[0].status, typeof render, typeof useState);
  }`;

test.each([
  ['a git URL', 'has no React', () => `git+${pathToFileURL(clone)}`, undefined],
  ['a tarball', 'overrides React', tarball, { react: '18.3.1', 'react-dom': '18.3.1' }],
])(
  'installed from %s, it works in a project that %s',
  (_, __, source, overrides) => {
    const { root } = project({
      'package.json': JSON.stringify({ overrides, dependencies: overrides }),
      'use.mjs': USE,
      'toy.js': readFileSync(inPackage('docs/guide/toy.js')),
    });
    run(root, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    for (const name of ['react', 'react-dom'])
      expect(existsSync(`node_modules/${name}`)).toBe(!!overrides);

    expect(run(root, 'node', 'use.mjs')).toBe(
      'passed function function\n'.repeat(REFERENCES.length + 1),
    );
    const line = 'check ./toy.js --only dom --runs 1 --bail'.split(' ');
    expect(spawnSync('node_modules/.bin/reconform', line, { encoding: 'utf8' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('react15 (expected)'),
    });
    for (const name of REACTS) {
      const notices = readFileSync(
        `node_modules/reconform/dist/oracles/${name}.LICENSE.txt`,
        'utf8',
      );
      expect(notices).toMatch(/^react-dom \d.*\n\nMIT License/m);
    }
  },
  400_000,
);
