import vm from 'node:vm';
import { expect, test } from 'vitest';
import { project } from '../../api/fixtures/project.ts';
import { readPrebuilt } from '../loader/built-in.ts';
import { bundle } from '../loader/bundle.ts';
import { branchesOf, withCounters } from './branches.ts';
import { changeBetween } from './change.ts';
import { COUNTERS, linesRun, takeCounters } from './counters.ts';

const SOURCE = `const UNITS = { top: 'px' };
export function size(name, value) {
  if (value === null) return '';
  const text =
    name in UNITS
      ? value + UNITS[name]
      : value;
  switch (name) {
    case 'zoom':
    case 'scale':
      return Number(text);
  }
  return text;
}
export const twice = (value) => value * 2;
`;

/** `ran(call)` gives the changed lines that a call into the edited module runs. */
async function edited(edit, source = SOURCE) {
  project({ 'old/a.js': source, 'a.js': edit(source) });
  const [before, now] = await Promise.all(
    ['./old/a.js', './a.js'].map((file) => bundle(file, { entryPoints: [file] })),
  );
  const change = changeBetween(before, now);
  const context = vm.createContext({ module: {} });
  vm.runInContext(`(function () {${change.counted.code}\n})()`, context);
  const ran = (call) => {
    call(context.module.exports);
    return linesRun(change.counted, takeCounters(context[COUNTERS])).map(
      (at) => change.lines[at].line,
    );
  };
  return { ...change, places: change.lines.map(({ file, line }) => `${file}:${line}`), ran };
}

test('comments and formatting are no change', async () => {
  const reformat = (text) => `// A comment\n${text.replaceAll("'", '"').replace(/\n +\?/, ' ?')}`;
  expect((await edited(reformat)).lines).toEqual([]);
});

test('a line counts only for the calls that take its branch', async () => {
  const { places, ran } = await edited((text) => text.replace('value + UNITS', 'value - UNITS'));
  expect(places).toEqual(['a.js:6']);
  expect(ran(({ size }) => size('top', 1))).toEqual([6]);
  expect(ran(({ size }) => size('left', 1))).toEqual([]);
  expect(ran(({ size }) => size('top', null))).toEqual([]);
});

test('a line that has gone is told by the one in its place, and gives its words', async () => {
  const { lines, words, ran } = await edited((text) => text.replace("    case 'zoom':\n", ''));
  expect(lines).toMatchObject([{ line: 9, removed: 'case "zoom":' }]);
  expect(words.slice(0, 2)).toEqual(['zoom', expect.any(String)]);
  expect(ran(({ size }) => size('left', 1))).toEqual([9]);
  expect(ran(({ size }) => size('left', null))).toEqual([]);
});

test('to define a function is not to run it, but a table has run for every program', async () => {
  const { ran } = await edited(
    (text) => `${text.replace("'px'", "'em'")}export const half = (value) => value / 2;\n`,
  );
  expect(ran(({ twice }) => twice(1))).toEqual([1]);
  expect(ran(({ half }) => half(1))).toEqual([1, 16]);
});

test('a name that the bundler numbers anew is no change', async () => {
  const user = 'export function other() { const count = Date.now(); return count + count; }\n';
  const { places } = await edited((text) => `export let count = 0;\n${text}`, user);
  expect(places).toEqual(['a.js:1']);
});

test('counters on every branch leave code as it works', () => {
  const code = `'use strict'; let said = [];
    outer: for (let a = 0; a < 3; a++) for (const b of [0, 1]) if (b) continue outer; else said.push(a);
    class A { static { said.push('static'); } } class B extends A { constructor() { super(); } }
    const pick = (x) => (y) => ({ v: x ?? (y ? 'y' : () => 'n') });
    do said.push(pick()(1).v); while (!new B());
    switch (1) { case 1: default: said.push((function () { 'use strict'; return this; })()); }
    globalThis.said = String(said);`;
  const all = branchesOf(code);
  const said = (text) => vm.runInNewContext(`(function () {${text}\n})(); said`);
  expect(said(withCounters(code, all, all))).toBe(said(code));
  expect(said(code)).toBe('0,1,2,static,y,');
});

test('two builds with little in common still give lines, and valid code', () => {
  const { lines, counted } = changeBetween(readPrebuilt('react15'), readPrebuilt('react16'));
  expect(lines.length).toBeGreaterThan(100);
  expect(() => new vm.Script(counted.code)).not.toThrow();
});
