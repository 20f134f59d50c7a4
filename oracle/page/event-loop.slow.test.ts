/** What the sandbox's event loop is expected to do is what Chromium's own does. */
import { afterAll, expect, test } from 'vitest';
import { openBrowser } from '../browser.ts';
import { launchChromium } from '../chromium.ts';
import { PRELUDE, SCRIPTS } from '../fixtures/event-loop.ts';
import { caseOf, referenceBundle, run } from '../fixtures/sandboxes.ts';

const [stage, chromium] = await Promise.all([openBrowser(), launchChromium()]);
afterAll(() => Promise.all([stage.close(), chromium.close()]));

const runner = stage.runnerFor(referenceBundle);
const tab = await chromium.newPage();
await tab.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
await tab.goto('http://localhost/');

test.each(SCRIPTS)('with --browser, %s', async (_, script, expected) => {
  const code = caseOf(
    `const say = (value) => log(String(value)); step(() => { ${PRELUDE} ${script} });`,
  );
  const { events } = await run(runner, code, ['logs']);
  expect(events.map(({ label }) => label).join(' ')).toBe(expected);
});

// On a real clock, the outcome of the others depends on how busy the machine is.
const UNTIMED = SCRIPTS.filter(([name]) => !/not a timer|times out|runs out/.test(name));

test.each(UNTIMED)('in a plain tab, %s', async (_, script, expected) => {
  const heard = await tab.evaluate(`new Promise((resolve) => {
    const all = [];
    const say = (value) => all.push(String(value)) === ${expected.split(' ').length} && resolve(all.join(' '));
    ${PRELUDE} ${script}
  })`);
  expect(heard).toBe(expected);
});
