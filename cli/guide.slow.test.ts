/** Does what the guides say, and expects what they show. */
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install } from '../api/fixtures/project.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { user } from './fixtures/user.ts';

const doc = (name) => readFileSync(inPackage(name), 'utf8');

/** In order: reconform's commands, and the fenced blocks. One without a language is output. */
function partsOf(guide) {
  return [...doc(guide).matchAll(/^ {4}npx reconform (.*)|^```(\w*)\n([\s\S]*?)\n```/gm)].map(
    ([, command, language, text]) =>
      command ? ['command', command] : [language || 'output', text],
  );
}

function patched(source, diff) {
  const without = (sign) =>
    diff
      .split('\n')
      .filter((line) => line[0] !== sign)
      .map((line) => line.slice(1))
      .join('\n');
  expect(source).toContain(without('+'));
  return source.replace(without('+'), () => without('-'));
}

test("the learner's guide takes the toy up five abilities under --watch", async () => {
  const { start, run, read, write } = user({ 'toy.js': doc('docs/guide/toy.js') });
  const [[, check], ...parts] = partsOf('docs/guide.md');
  const [, replay] = parts.pop();
  const { child, prints, done } = start(`${check} --seed 1 --workers 1`.split(' '));
  expect(parts.filter(([kind]) => kind === 'diff')).toHaveLength(5);
  const nextScreen = () => prints(' findings.');
  let screen = await nextScreen();
  for (const [kind, text] of parts) {
    if (kind === 'output') expect(screen).toContain(text);
    else {
      write('toy.js', patched(read('toy.js'), text));
      // The search may have drawn others before the save was seen.
      const isOld = (each) =>
        `${each.match(/^Build next +\S+/m)}` === `${screen.match(/^Build next +\S+/m)}`;
      let next = await nextScreen();
      while (isOld(next)) next = await nextScreen();
      screen = next;
    }
  }
  child.kill('SIGINT');
  await done;
  const { stdout } = await run(replay);
  expect(
    stdout.match(/^✓ .reconform.(handlers|keys|styles|refs|render-results)-/gm).length,
  ).toBeGreaterThanOrEqual(5);
});

/** The commit differs on every run, and the test searches less than the guide does. */
const withoutCounts = (text) => text.replace(/commit \w+|\d+ programs/g, '');

const GIT = { GIT_AUTHOR_NAME: 'test', GIT_COMMITTER_NAME: 'test', EMAIL: 'test@example.com' };

test.skipIf(process.platform === 'win32')(
  "the maintainer's guide finds, traces and fixes a bug in Preact's source",
  async () => {
    const { root, start } = user();
    install('preact');
    install('preact-render-to-string');
    const codes = [];
    let [cwd, printed] = [root, ''];
    for (const [kind, text] of partsOf('docs/guide-maintainer.md')) {
      if (kind === 'output') expect(withoutCounts(printed)).toContain(withoutCounts(text));
      else if (kind === 'sh') {
        const options = { cwd, env: { ...process.env, ...GIT }, stdio: 'pipe', encoding: 'utf8' };
        cwd = execSync(`set -e\n${text}\npwd`, options).trim().split('\n').at(-1);
      } else {
        const only = text.includes('--previous') ? 'histories' : 'refs,histories';
        const narrowed = text.startsWith('check')
          ? ` --only ${only} --runs 10 --seed 1 --workers 1`
          : '';
        const { code, stdout } = await start((text + narrowed).split(' '), undefined, cwd).done;
        codes.push(code);
        printed = stdout;
      }
    }
    expect(codes).toEqual([1, 1, 0, 0, 0, 0, 0]);
  },
  400_000,
);

test("the README's bug is in React 19", async () => {
  const [, sentence, source] = /^✗ .*\n {2}(.*)\n\n( {4}export[\s\S]*?\n {4}\})/m.exec(
    readFileSync('README.md', 'utf8'),
  );
  expect(await user({ 'bug.jsx': source }).run('replay bug.jsx --impl react19')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(sentence),
  });
});
