/** What scenarios do as a user is what a browser would send, and stays clear of React's own bugs. */
import { expect, test } from 'vitest';
import { caseOf, react, run } from '../../oracle/fixtures/sandboxes.ts';
import { drawn } from '../fixtures/drawn.ts';
import { withHelpers } from '../language/helpers.ts';
import { printScenario } from '../language/print.ts';

/** The labels that React 15 logs, when `tree` is rendered and `actions` are done to it. */
async function logged(tree, actions) {
  const code = `const note = (e) => log(e.type + ' ' + e.target.id);
    step(() => ReactDOM.render(${tree}, container));
    step(() => { ${actions} });`;
  const { events } = await run(react, caseOf(withHelpers(code)), ['logs']);
  return events.map(({ label, message }) => label ?? message);
}

test('a return to an uncontrolled radio button is a change', async () => {
  const group =
    '<p onChange={note}><input id="a" type="radio" name="z" /><input id="b" type="radio" name="z" /></p>';
  expect(await logged(group, "click('a'); click('b'); click('a'); click('a');")).toEqual([
    'change a',
    'change b',
    'change a',
  ]);
});

test('the same edit after a reset is a change', async () => {
  const form = '<form id="f" onChange={note}><input id="a" /></form>';
  expect(await logged(form, "edit('a', 'x'); reset('f'); edit('a', 'x');")).toEqual([
    'change a',
    'change a',
  ]);
});

test('an action that changes nothing, or suits no such control, sends nothing', async () => {
  const fields =
    '<p onInput={note}><input id="a" /><input id="b" type="hidden" /><select id="c"><option /><option disabled /><option /></select></p>';
  const actions =
    "edit('a', ''); edit('b', 'x'); chooseFile('a'); for (const index of [0, 1, 2, 3]) pick('c', index);";
  expect(await logged(fields, actions)).toEqual(['input c']);
});

test('events bubble as they do in a browser', () => {
  const programs = drawn('events', 1, 100).map((each) => printScenario(each));
  const sent = [...programs.join().matchAll(/new \w*Event\('(\w+)'(, \{ bubbles: true)?/g)];
  const typesThat = (bubble) =>
    new Set(sent.filter(([, , flag]) => !!flag === bubble).map(([, type]) => type));
  const still = [
    'canplay',
    'ended',
    'error',
    'invalid',
    'load',
    'pause',
    'play',
    'scroll',
    'timeupdate',
    'volumechange',
  ];
  expect([...typesThat(false)].sort()).toEqual(still);
  expect([...typesThat(true)].filter((type) => [...still, 'mouseover'].includes(type))).toEqual([]);
});

test("React 15's server drops a batch, which is why its pages have none", async () => {
  const code = `function A() {
      log('render');
      ReactDOM.unstable_batchedUpdates(() => log('batch'));
      return <p />;
    }
    step(() => ReactDOM.renderToString(<A />));`;
  const { events } = await run(react, caseOf(code), ['logs']);
  expect(events.map(({ label }) => label)).toEqual(['render']);
});
