import { expect, test } from 'vitest';
import { z } from 'zod';
import { project } from '../fixtures/project.ts';
import { readJson } from './stored.ts';

function read(text) {
  project({ 'a.json': text });
  return readJson('a.json', { name: 'baseline', version: 1, schema: z.unknown(), remedy: '' });
}

test('trailing commas and a fence are passed over, and the same marks in a string stay', () => {
  expect(read('```json\n{ "a": ["\\",]", "```",],\n}\n```\n')).toEqual({ a: ['",]', '```'] });
});

test('a comment is refused, with its line', () => {
  expect(() => read('{\n  // mine\n  "a": 1\n}')).toThrow('line 2 is a comment');
});
