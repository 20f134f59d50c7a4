/** The player of a case that says itself what must hold. Each program paints by hand, so that no library has a part. */
import { expect, test } from 'vitest';
import { breachesOf } from '../compare-laws.ts';
import { compile, reference } from '../fixtures/sandboxes.ts';

function play(body, job = {}) {
  const paint = 'const paint = (html) => () => { container.innerHTML = html; };';
  const inTurn = 'const inTurn = (...all) => () => all.forEach((each) => setTimeout(paint(each)));';
  const source = `export default function ({ React, container, log, step, work }) { ${paint} ${inTurn} ${body} }`;
  return reference.run({
    code: compile(source),
    traceParts: ['paints'],
    fresh: 'copy',
    timeLimit: 30_000,
    ...job,
  });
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
  ['setTimeout(render)', 'rest busy'],
  ['setImmediate(render)', 'rest busy'],
  ['setTimeout(render, 16)', ''],
])('rendering for ever by %s: "%s"', async (again, verdict) => {
  const body = `const render = () => { React.createElement('p'); ${again}; }; step(render, { shows: '' });`;
  expect(await verdictOn(body)).toBe(verdict);
});

test.each([
  ['<i hidden>a</i>', ''],
  ['<i hidden="until-found">a</i>', ''],
  ['<i style="color: red; DISPLAY : none !important">a</i>', ''],
  ['<i style="visibility: hidden">a</i>', ''],
  ['<i hidden style="display: block">a</i>', '<i>a</i>'],
  ['<i style="--display: none">a</i>', '<i>a</i>'],
  ['<svg hidden>a</svg>', '<svg>a</svg>'],
])('%s shows "%s"', async (html, shows) => {
  expect(await verdictOn(`step(paint('${html}'), { shows: '${shows}' });`)).toBe('');
});

test.each([
  ['one frame', 'frame(a); frame(b);', ['b']],
  ['a task and the frame that it requests', 'a(); frame(b);', ['b']],
  ['two frames', 'frame(() => { a(); frame(b); });', ['a', 'b']],
  [
    'a task after a frame was cancelled',
    'cancelAnimationFrame(frame(b)); a(); setTimeout(b);',
    ['a', 'b'],
  ],
  [
    'two tasks while a frame is requested',
    'frame(() => {}); setTimeout(a); setTimeout(b);',
    ['a', 'b'],
  ],
])('the paints of %s', async (_, body, screens) => {
  const names = "const [a, b, frame] = [paint('a'), paint('b'), requestAnimationFrame];";
  const { events } = await play(`${names} step(() => { ${body} }, {});`);
  expect(events.map(({ screen }) => screen)).toEqual(screens);
});

const torn = (value) => `paint('<var>x=</var><var>x=${value}</var>')`;
const BROKEN_TWICE = `step(() => { setTimeout(${torn('a')}); setTimeout(${torn('b')}); }, {});
  step(paint('a'), { shows: 'a' });
  step(${torn('c')}, { shows: 'c' });
  step(() => log('last'), { shows: 'c' });`;

test.each([
  [false, ['1 tearing'], [2]],
  [true, ['1 tearing', '3 tearing', '3 screen', '4 screen'], [2, 3, 4]],
])(
  'with goesOn %s, the breaches are %j, and the rests %j are judged',
  async (goesOn, ...expected) => {
    const trace = await play(BROKEN_TWICE, { goesOn });
    expect([breachesOf(trace).map(({ step, law }) => `${step} ${law}`), trace.judged]).toEqual(
      expected,
    );
  },
);

test('logs are recorded beside the paints, if they are asked for', async () => {
  const { events } = await play(BROKEN_TWICE, { goesOn: true, traceParts: ['paints', 'logs'] });
  expect(events.filter(({ kind }) => kind === 'log')).toMatchObject([{ step: 4, label: 'last' }]);
});

test.each([false, true])('a copy that broke a law is renewed, with goesOn %s', async (goesOn) => {
  await play(`React.Component.isUsed = true; step(${torn('a')}, {});`, { goesOn });
  const job = { fresh: undefined, traceParts: ['logs'] };
  const { events } = await play('step(() => log(String(React.Component.isUsed)));', job);
  expect(events).toMatchObject([{ label: 'undefined' }]);
});
