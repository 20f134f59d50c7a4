/** A run may be stopped because the machine stalled. That must blame neither the library nor the oracle. */
import { expect, test } from 'vitest';
import { caseFile } from '../api/fixtures/project.ts';
import { stoppedTrace } from '../oracle/trace.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { rulebook } from '../properties/rules.ts';
import { loadSide } from './fixtures/in-process.ts';
import { replay } from './replay.ts';
import { tryRules } from './rules.ts';
import { ProbedSide } from './side.ts';

const steady = { candidate: await loadSide('reference'), oracle: await loadSide('react15') };

/** Its `nth` run is stopped. */
function stalling(name, nth) {
  const { bundle, runner, exported } = steady[name];
  const run = async (job) => (--nth === 0 ? stoppedTrace('time', 'it stalled') : runner.run(job));
  return { ...steady, [name]: new ProbedSide(bundle, { run }, exported) };
}

test.each([
  ['candidate', 1],
  ['candidate', 2],
  ['oracle', 1],
  ['oracle', 2],
])('a stall of the %s in run %i is forgiven', async (name, nth) => {
  expect(await stalling(name, nth)[name].working(['keys'])).toEqual(['keys']);
  const rules = await tryRules(stalling(name, nth), rulebook(15).slice(0, 2));
  expect(rules.map(({ status }) => status)).toEqual(['followed', 'followed']);
  const source = caseFile('step(() => ReactDOM.render(<p />, container));');
  expect((await replay(stalling(name, nth), { source, code: compileProgram(source) })).status).toBe(
    'same',
  );
});
