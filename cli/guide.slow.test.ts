import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

test("the guide's commands print what it shows, and its fix works", async () => {
  const guide = readFileSync('docs/guide.md', 'utf8');
  const [check, replay] = [...guide.matchAll(/^ {4}npx reconform (.*)/gm)].map(([, line]) => line);
  const [finding, fix, pass, ladder] = [...guide.matchAll(/```\w*\n([\s\S]*?)```/g)].map(
    ([, block]) => block,
  );
  const { run, read, write } = user({ 'toy.js': readFileSync('docs/guide/toy.js') });

  const { stdout } = await run(check);
  // Which attribute shows it depends on the generators, and is no part of the lesson.
  const anyAttribute = (text) => text.replace(/\b(className|class|title)(?=[=`])/g, 'title');
  expect(anyAttribute(stdout)).toContain(anyAttribute(finding));
  expect(stdout).toContain(ladder);
  write(
    'toy.js',
    read('toy.js').replace(/document\.createElement\(type\);\n/, (line) => line + fix),
  );
  expect(await run(replay)).toMatchObject({ code: 0, stdout: pass });
});

test("the README's bug is in the installed Preact", async () => {
  const [, sentence, source] = /^✗ .*\n {2}(.*)\n.*\n\n( {4}export[\s\S]*?\n {4}\})/m.exec(
    readFileSync('README.md', 'utf8'),
  );
  const { run } = user({ 'bug.jsx': source });
  install('preact');
  expect(await run('replay bug.jsx --impl preact/compat')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(sentence),
  });
});
