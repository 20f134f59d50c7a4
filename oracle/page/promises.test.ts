/** Each program paints by hand, so that no library has a part. */
import { expect, test } from 'vitest';
import { breachesOf } from '../compare-laws.ts';
import { compile, reference, run } from '../fixtures/sandboxes.ts';
import { hasLaterOptions, stepOf } from './step-options.ts';

/** A step does its first part itself, and each other in a task. A part is `page=a user=`, `done` or a time. */
async function verdictOn(...steps) {
  const source = `export default function ({ container, log, step, work }) {
    const act = (part) => {
      if (part === 'done') log('done', 'save');
      else if (typeof part === 'number') work(part);
      else container.innerHTML = part.replace(/\\S+/g, '<var>$&</var>');
    };
    for (const [[first, ...others], options] of ${JSON.stringify(steps)})
      step(() => { act(first); for (const part of others) setTimeout(() => act(part)); }, options);
  }`;
  const trace = await run(reference, compile(source), ['paints']);
  return `${breachesOf(trace).map(({ law, how }) => `${law} ${how}`)}`;
}

const URGENT = { urgent: ['page+a'] };
const DEFERRED = { deferred: ['late+a'] };
const PENDING = { pending: 'busy', result: 'page+a' };
const AWAITED = { pending: 'busy', action: 'save' };
const OPTIMISTIC = { optimistic: ['hope+a'], action: 'save' };
const LAYOUT = { layout: ['copy'] };

test.each([
  [URGENT, ['page=a'], ''],
  [URGENT, ['', 'page=a'], ''],
  [URGENT, [0, 'page=a'], 'urgent late'],
  [DEFERRED, ['late.page=', 'late.page=a'], ''],
  [DEFERRED, ['late.page=a'], 'deferred at once'],
  [{ deferred: ['other+a'] }, ['other.page=a'], ''],
  [PENDING, ['page= busy=…', 'page=a busy='], ''],
  [PENDING, ['page= busy=…', 'busy='], ''],
  [PENDING, ['page= busy=', 'page=a busy='], 'pending missing'],
  [PENDING, ['page= busy=…', 'page= busy=', 'page=a busy='], 'pending ends early'],
  [PENDING, ['page= busy=…', 'page=a busy=…', 'page=a busy='], 'pending ends late'],
  [AWAITED, ['busy=…', 'done', 0, 'busy='], ''],
  [AWAITED, ['busy=…', 'busy=', 'done'], 'pending ends early'],
  [OPTIMISTIC, ['hope.page=a', 'done', 'hope.page='], ''],
  [OPTIMISTIC, ['hope.page=', 'hope.page=a'], 'optimistic missing'],
  [OPTIMISTIC, ['hope.page=a', 'hope.page=', 'done'], 'optimistic ends early'],
  [LAYOUT, ['page=a copy.page=a late.page='], ''],
  [LAYOUT, ['page=a copy.page=', 'page=a copy.page=a'], 'layout late'],
  [{ yields: true }, [100, 30, 30], ''],
  [{ yields: true }, [0, 60], 'yields long task'],
  [{}, [0, 60], ''],
])('%j over %j: "%s"', async (options, parts, verdict) => {
  expect(await verdictOn([['page= late.page='], {}], [parts, options])).toBe(verdict);
});

test('a flag stays pending while a later transition has yet to show its result', async () => {
  const first = [['page= busy=…'], PENDING];
  const second = (...parts) => [parts, { ...PENDING, result: 'page+b' }];
  expect(await verdictOn(first, second('page=a busy=…', 'page=ab busy='))).toBe('');
  expect(await verdictOn(first, second('page=a busy='))).toBe('pending missing');
});

test.each([
  [{ urgent: ['page'] }, "such as ['page+a']"],
  [{ pending: 'busy' }, 'need result or action'],
  [{ yields: 50 }, 'true or false'],
])('%j is refused', (options, message) => {
  expect(() => stepOf(() => {}, options)).toThrow(message);
});

test('a case with one of these options is told from one without', () => {
  expect(hasLaterOptions("step(go, {\n  tasks: 1,\n  urgent: ['page+a'] });")).toBe(true);
  expect(hasLaterOptions('step(go, { yields: true });')).toBe(true);
  expect(hasLaterOptions("step(go, { shows: '<i>pending: a</i>', never: ['a'] });")).toBe(false);
});
