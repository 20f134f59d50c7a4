import { join } from 'node:path';
import { expect, test } from 'vitest';
import { caseFile, project } from '../fixtures/project.ts';
import { findCases, findReports } from './find.ts';

const CASE = caseFile('step(() => {});');
const FILES = {
  'old (1)/a.jsx': CASE,
  'old (1)/more/B.TSX': CASE,
  'old (1)/helper.js': 'export default 1;',
  '.reconform/[c].jsx': CASE,
  'shard-1.json': '',
  'shard-2.json': '',
};

test('a folder stands for the cases in it, and not for their helpers', () => {
  project(FILES);
  expect(findCases(['old (1)'])).toEqual([join('old (1)', 'a.jsx'), join('old (1)', 'more/B.TSX')]);
});

test('patterns are expanded, with either slash, unless a file has that very name', () => {
  const { path } = project(FILES);
  expect(findCases(['old (1)\\*.jsx', '.reconform/*.jsx', '.reconform/[c].jsx'])).toEqual([
    'old (1)/a.jsx',
    '.reconform/[c].jsx',
    '.reconform/[c].jsx',
  ]);
  expect(findReports(['.\\shard-?.json'])).toEqual(['shard-1.json', 'shard-2.json']);
  expect(findReports([path('*-1.json')])).toEqual([path('shard-1.json')]);
});

test('a pattern or a folder that holds nothing is an error', () => {
  project(FILES);
  expect(() => findCases(['none/*.jsx'])).toThrow('There is no case in none/*.jsx');
  expect(() => findReports(['.reconform'])).toThrow('There is no report in .reconform');
});
