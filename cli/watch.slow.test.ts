import { expect, test } from 'vitest';
import { adapter, onSpan, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

const WATCH = 'check ./a.ts --watch --only dom --runs 5 --seed 999 --workers 1';
const WAITING = 'Waiting for a save';

test('each save gets its verdict, and no mistake ends the watch', async () => {
  const { start, write } = user({ 'a.ts': "export * from './lib/b.ts';" });
  const { child, prints, done } = start(WATCH.split(' '));
  const after = (source) => {
    write('lib/b.ts', source);
    return prints(WAITING);
  };
  expect(await prints(WAITING)).toContain('Could not resolve "./lib/b.ts"');
  expect(await after(TURNS_SPANS_INTO_B)).toContain('ReactDOM.render(<span />, container)');
  expect(await after('export const = 1;')).toMatch(/lib\/b\.ts:1:\d+: Expected/);
  expect(await after(onSpan('for (;;);'))).toContain('Look for an endless loop');
  expect(await after(adapter())).toMatch(/Fixed: .*\n.*: 0 findings/);
  expect(await after(TURNS_SPANS_INTO_B)).toMatch(/Came back: .*\n.*: 1 finding/);
  child.kill('SIGINT');
  expect(await done).toMatchObject({ code: 1, stderr: '' });
});

test('what a worse fault has only hidden does not come back', async () => {
  const { start, write } = user({ 'a.ts': TURNS_SPANS_INTO_B });
  const { prints } = start(WATCH.split(' '));
  await prints(WAITING);
  write('a.ts', adapter('export const render = () => oops;'));
  await prints('oops is not defined');
  await prints(WAITING);
  write('a.ts', TURNS_SPANS_INTO_B);
  const verdict = await prints(WAITING);
  expect(verdict).toContain('ReactDOM.render(<span />, container)');
  expect(verdict).not.toContain('Came back');
});

test('an ability whose case comes back is broken again in the first verdict', async () => {
  const broken = adapter('export const unmountComponentAtNode = () => {};');
  const { start, write } = user({ 'a.ts': broken });
  const { prints } = start(WATCH.split(' '));
  expect(await prints(WAITING)).toMatch(/^Build next +unmount /m);
  write('a.ts', adapter());
  await prints(WAITING);
  write('a.ts', broken);
  expect(await prints('Came back')).toMatch(/^Broken +unmount\n(.*\n)?Build next +unmount /m);
});

test('a save cuts short a search that would go on for ever', async () => {
  const { start, write } = user({ 'a.ts': adapter() });
  const { prints } = start(WATCH.replace('--runs 5 ', '').split(' '));
  await prints('0 findings');
  write('a.ts', onSpan("throw new Error('planned');"));
  await prints('throws Error: planned');
});

test.runIf(process.platform === 'linux')('a terminal gets a clear screen, and keys', async () => {
  const { child, prints, done } = user({ 'a.ts': adapter() }).startInTerminal(WATCH);
  const press = (key, text) => child.stdin.write(key) && prints(text);
  expect(await prints(WAITING)).toContain('\u001b[2J');
  await press('h', 'press q to quit');
  await press('\r', 'Checking.');
  await prints(WAITING);
  child.stdin.write('q');
  expect((await done).code).toBe(0);
});

test.each([
  ['check ./nowhere.ts --watch', /no such file/],
  ['check ./a.ts --watch --oracle ./nowhere.ts', /no such file/],
  ['check ./a.ts --watch --json', /'--watch' cannot be used with option '--json'/],
])('%s is refused', async (line, message) => {
  expect(await user({ 'a.ts': adapter() }).run(line)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
