import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { adapter, project, TURNS_SPANS_INTO_B } from '../fixtures/project.ts';
import { replay } from '../replay.ts';
import { load } from './index.ts';

async function loaded(impl, options) {
  const library = await load(impl, options);
  onTestFinished(library.close);
  return library;
}

test.each([
  ['scenario', 'dom', './a.ts', /^The DOM has another node.*\nIn step 1, .*<b>/, 4],
  [
    'world',
    'histories',
    inPackage('docs/laws/screen.fault.js'),
    /^Content ends up in the wrong order\nIn step 2/,
    12,
  ],
])(
  'fc.assert shrinks a %s, prints it as its case, and replays it by seed and path',
  async (_, name, impl, words, lines) => {
    const { write } = project({ 'a.ts': TURNS_SPANS_INTO_B });
    const library = await loaded(impl);
    const property = fc.asyncProperty(library.programs(name), library.conforms);
    const found = await fc.check(property, { seed: 1 });
    const [{ source }] = found.counterexample;
    expect(found.numShrinks).toBeGreaterThan(2);
    expect(source.split('\n').length).toBeLessThanOrEqual(lines);
    expect(found.errorInstance.message).toMatch(words);

    const again = { seed: found.seed, path: found.counterexamplePath, endOnFailure: true };
    await expect(fc.assert(property, again)).rejects.toThrow(`Counterexample: [${source}]`);
    write('case.jsx', source);
    expect((await replay('case.jsx', { impl })).status).toBe('differs');
  },
);

test("a property of the user's own gets the trace, of programs without what it leaves out", async () => {
  const library = await loaded('reference');
  const programs = library.programs('dom', { without: ['components'] });
  const hasNoList = async (program) => {
    expect(program.source).not.toMatch(/class |function [A-Z]/);
    return !JSON.stringify((await library.trace(program)).events).includes('"tag":"ul"');
  };
  const { counterexample } = await fc.check(fc.asyncProperty(programs, hasNoList), { seed: 1 });
  expect(counterexample[0].source).toContain('render(<ul />, container)');
});

test('wrong input is refused with its cause', async () => {
  await expect(load('./nowhere.ts')).rejects.toThrow(/no such file/);
  const library = await loaded('reference');
  expect(() => library.programs('domm')).toThrow(/Unknown property "domm"/);
  expect(() => library.programs('hooks')).toThrow(/needs hooks, and reference or its oracle lacks/);
  expect(() => library.programs('dom', { without: ['ref'] })).toThrow(/Unknown feature "ref"/);
  await expect(library.conforms({ source: '' })).rejects.toThrow(/no program of programs/);
});

test('a run in which nothing could be judged is no pass', async () => {
  const wraps =
    "export const render = (tree, to) => base.render(base.createElement('main', null, tree), to);";
  project({ 'a.ts': adapter(wraps) });
  const library = await load('./a.ts');
  const programs = library.programs('moves', { without: ['components'] });
  await fc.assert(fc.asyncProperty(programs, library.conforms), { seed: 1, numRuns: 10 });
  await expect(library.close()).rejects.toThrow(
    /discarded all 10 programs, since .*the nodes already differ/,
  );
});
