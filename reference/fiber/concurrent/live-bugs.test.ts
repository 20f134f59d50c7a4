/** Programs on which today's React or Preact goes wrong. Each says what it must show. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openPage } from '../../fixtures/virtual-page.ts';

const FOLDER = 'reference/fixtures/live';
const files = readdirSync(FOLDER);

async function play(library, file) {
  const page = openPage(library);
  const { default: program, expected } = page.load(readFileSync(`${FOLDER}/${file}`, 'utf8'));
  let isOver = false;
  const outcome = program(page)
    .then((said) => page.sleep(450).then(() => said ?? page.shown()))
    .finally(() => {
      isOver = true;
    });
  await page.settle(() => isOver);
  return [await outcome, expected];
}

test.each(files)('Fiber gets %s right', async (file) => {
  const [actual, expected] = await play('fiber', file);
  expect(actual).toBe(expected);
});

const SHOWN_BY_REACT = {
  'react-deferred-loop.jsx': '146 renders in a second',
  'react-lost-transition.jsx': 'outer 0, inner 3',
  'react-stale-context.jsx': 'data 1, context 0',
  'react-store-tear.jsx': '0 1',
};

test.each(files.filter((file) => file.startsWith('react-')))(
  'React 19 gets %s wrong',
  async (file) => {
    const [actual] = await play('react19', file);
    expect(actual).toBe(SHOWN_BY_REACT[file]);
  },
);
