import { describe, expect, test } from 'vitest';
import { kindOf } from '../api/files/released.ts';
import { compare } from './compare.ts';
import { caseOf, reference, run } from './fixtures/sandboxes.ts';
import { stoppedTrace } from './trace.ts';

async function kinds(expected, actual, traceParts) {
  const traces = [
    await run(reference, caseOf(expected), traceParts),
    await run(reference, caseOf(actual), traceParts),
  ];
  return compare(...traces, traceParts).map(kindOf);
}

const html = (markup) => `step(() => { container.innerHTML = ${JSON.stringify(markup)}; });`;

describe('the DOM', () => {
  test.each([
    ['<p>a<!---->b</p>', '<p data-reactroot="">ab</p>', []],
    ['<p id="a" style="top: 0; left: 0"></p>', '<p style="left: 0; top: 0;" id="a"></p>', []],
    ['<p>a</p>', '<p>a </p>', ['dom text']],
    ['<p><b></b><i></i></p>', '<p><i></i><b></b></p>', ['dom order']],
    ['<p><b></b></p>', '<p></p>', ['dom missing node']],
    ['<p></p>', '<p><b></b></p>', ['dom extra node']],
    ['<p></p>', '<b></b>', ['dom wrong node']],
    ['<p></p>', '<p class=""></p>', ['attribute extra']],
    ['<p id="a"></p>', '<p id="b"></p>', ['attribute value']],
  ])('%s against %s', async (expected, actual, result) =>
    expect(await kinds(html(expected), html(actual), ['dom'])).toEqual(result),
  );

  test('a wrong DOM does not fail identity or moves', async () => {
    expect(await kinds(html('<p></p>'), html('<b></b>'), ['identity', 'moves'])).toEqual([]);
  });
});

test('an instance counts as created though a log has named it first', async () => {
  const mounts = (value) => `class A extends React.Component {
      componentWillMount() { log('early', { value: ${value} }); }
      render() { return null; }
    }
    watch(A);
    step(() => ReactDOM.render(<A />, container));`;
  expect(await kinds(mounts('this'), mounts('0'), ['identity', 'logs'])).toEqual(['early value']);
});

describe('calls', () => {
  test.each([
    ["log('a'); log('b')", "log('b')", ['missing a']],
    ["log('b')", "log('a'); log('b')", ['extra a']],
    ["log('a'); log('b')", "log('b'); log('a')", ['order of log a and log b']],
    ["log('a', { x: 1 }); log('b')", "log('a', { x: 2 })", ['a x', 'missing b']],
    ["throw new Error('one')", "throw new TypeError('other')", []],
    ["throw new Error('one')", '', ['does not throw']],
    ['', "throw new Error('at 12')", ['throws Error: at …']],
    ["log('a'); throw 1", 'throw 1', ['missing a']],
  ])('%s against %s', async (expected, actual, result) => {
    expect(
      await kinds(`step(() => { ${expected} });`, `step(() => { ${actual} });`, ['logs']),
    ).toEqual(result);
  });
});

test('an earlier difference does not hide a run that had to be stopped', async () => {
  const expected = await run(reference, caseOf("step(() => log('a')); step(() => {});"), ['logs']);
  const [hang] = stoppedTrace('time', 'it was still running').events;
  const actual = { events: [{ ...hang, step: 2 }], steps: 2, missing: [] };
  expect(compare(expected, actual, ['logs'])).toMatchObject([
    { how: 'missing', subject: 'a', step: 1 },
    { how: 'never finishes', step: 2 },
  ]);
});
