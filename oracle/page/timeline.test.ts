/** The player of a case that says itself what must hold. Each program paints by hand, so that no library has a part. */
import { expect, test } from 'vitest';
import { breachesOf } from '../compare-laws.ts';
import { compile, reference, run } from '../fixtures/sandboxes.ts';

function play(body) {
  const paint = 'const paint = (html) => () => { container.innerHTML = html; };';
  const inTurn = 'const inTurn = (...all) => () => all.forEach((each) => setTimeout(paint(each)));';
  const source = `export default function ({ container, log, step, work }) { ${paint} ${inTurn} ${body} }`;
  return run(reference, compile(source), ['paints']);
}

const paintsOf = ({ events }) => events.map(({ step, screen }) => `${step} ${screen}`);
const verdictOn = async (body) =>
  breachesOf(await play(body))
    .map(({ law, how }) => `${law} ${how}`)
    .join();

test('a step runs only so many tasks, and waits for none', async () => {
  const trace = await play(`
    step(() => { inTurn('a', 'b', 'c')(); setTimeout(paint('late'), 50); }, { tasks: 2 });
    step(() => {}, { tasks: 9 });
    step(() => work(50), { tasks: 1 });`);
  expect(paintsOf(trace)).toEqual(['1 a', '1 b', '2 c', '3 late']);
});

test('a paint comes after the microtasks, and leaves out what is hidden', async () => {
  const trace = await play(`step(() => {
    paint('a')();
    queueMicrotask(paint('<p id="x">b<i style="display: none">c</i></p>'));
  }, {});`);
  expect(paintsOf(trace)).toEqual(['1 <p>b</p>']);
});

test.each([
  ['<i>a</i><i>b</i>', ''],
  ['<i>b</i><i>a</i>', 'screen misplaced'],
  ['<i>a</i><i>c</i>', 'screen stale'],
  ['<i>a</i>', 'screen content'],
  ['<s>loading</s>', 'screen stuck'],
])('%s at rest: "%s"', async (html, verdict) => {
  expect(await verdictOn(`step(paint('${html}'), { shows: '<i>a</i><i>b</i>' });`)).toBe(verdict);
});

test.each([
  ['effect a, cleanup a, effect b', ''],
  ['effect a, effect b', 'effects left over'],
  ['effect a, cleanup a', 'effects missing'],
  ['effect a', 'effects outdated'],
  ['effect a, cleanup a, cleanup a', 'effects ended twice'],
])('%s: "%s"', async (logs, verdict) => {
  const calls = logs.replace(/(\w+) (\w)/g, "log('$1', '$2')");
  expect(await verdictOn(`step(() => { ${calls} }, { effects: ['b'] });`)).toBe(verdict);
});

test.each([
  ['x=b y=', ''],
  ['x=a y=a', ''],
  ['x=a y=', 'atomic split'],
  ['x=ba y=a', 'order reordered'],
  ['x=b y=, x=a y=a', 'order withdrawn'],
  ['x=b x= y=', 'tearing values'],
])('on the way to x=ab y=a, %s: "%s"', async (paints, verdict) => {
  const html = (values) => `'${values.replace(/ ?(\S+)/g, '<var>$1</var>')}'`;
  const [start, end] = [html('x= y='), html('x=ab y=a')];
  const body = `step(paint(${start}), { shows: ${start} });
    step(inTurn(${paints.split(', ').map(html)}, ${end}), { shows: ${end}, grows: ['x', 'y'] });`;
  expect(await verdictOn(body)).toBe(verdict);
});

test.each([
  ["'old', '<s>inner</s>'", 'transitions fallback'],
  ["'old', '<s>outer</s>', '<s>inner</s>'", ''],
])('a fallback after %s: "%s"', async (paints, verdict) => {
  const body = `step(inTurn(${paints}, 'new'), { shows: 'new', never: ['inner'] });`;
  expect(await verdictOn(body)).toBe(verdict);
});

test.each([
  [0, 'rest busy'],
  [16, ''],
])('polling every %i ms: "%s"', async (delay, verdict) => {
  const body = `const poll = () => setTimeout(poll, ${delay}); step(poll, { shows: '' });`;
  expect(await verdictOn(body)).toBe(verdict);
});
