import { expect, test } from 'vitest';
import { perform } from './transaction.ts';

function attempt(throwing) {
  const calls = [];
  const note = (name) => () => {
    calls.push(name);
    if (throwing.includes(name)) throw new Error(name);
    return name;
  };
  const wrappers = ['a', 'b'].map((name) => ({
    initialize: note(`open ${name}`),
    close: note(`close ${name}`),
  }));
  try {
    return { result: perform(wrappers, note('method')), calls };
  } catch (error) {
    return { error: error.message, calls };
  }
}

const ALL = ['open a', 'open b', 'method', 'close a', 'close b'];

test('wrappers close in the order in which they opened', () => {
  expect(attempt([])).toEqual({ result: 'method', calls: ALL });
});

test('every wrapper closes after a throw, and the first error wins', () => {
  expect(attempt(['method', 'close a'])).toEqual({ error: 'method', calls: ALL });
});

test('a wrapper that fails to open is not closed, and the method does not run', () => {
  expect(attempt(['open a'])).toEqual({ error: 'open a', calls: ['open a', 'open b', 'close b'] });
});
