import { expect, test } from 'vitest';
import { duration, wholeNumber } from './input.ts';

test.each([
  ['1,000', 1000],
  ['1_000_000', 1e6],
  [' 20 000 ', 20_000],
  ['1e3', 1000],
  ['-5', -5],
  ...['1.000', '1,5', '1,00', '', 'many'].map((text) => [text, undefined]),
])('%j as a whole number is %s', (text, value) => expect(wholeNumber(text)).toBe(value));

test.each([
  ['90', 90],
  ['0.5', 0.5],
  ['1,200', 1200],
  ['1m', 60],
  ['1.5 Minutes', 90],
  ['1h 2min3s', 3723],
  ['500ms', 0.5],
  ...['1h30', '1,5m', '1d', 'm', '', '-1'].map((text) => [text, undefined]),
])('%j as a duration is %s', (text, value) => expect(duration(text)).toBe(value));
