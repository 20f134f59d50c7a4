/** The `repro` command: a case as a test, or as a program for a bug report, that needs nothing of ours. */

import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import workerpool from 'workerpool';
import { InputError } from '../../impl/loader/input-error.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { isRunaway } from '../../oracle/difference.ts';
import { reasonOf } from '../../reports/not-judged.ts';
import {
  asProgram,
  asTest,
  asWalkthrough,
  caveatText,
  type Reproduction,
} from '../../reports/repro/forms.ts';
import { reactFor } from '../../reports/repro/react.ts';
import { type Evidence, isFault } from '../../search/finding.ts';
import { compileCase, readCase } from '../files/case-file.ts';
import { isInputError } from '../input.ts';
import { type Replayed, type ReplayOptions, runCases } from '../replay.ts';
import type { Choice, Subject } from './choose.ts';
import { reproductionOf, sourceOf } from './reproduction.ts';

export interface ReproOptions extends Pick<ReplayOptions, 'impl' | 'oracle' | 'alias'> {
  /** Print a vitest file. */
  test?: boolean;
}

export interface Printed {
  code: string;
  /** What the reader must know. The code says the same in a comment. */
  notes: string[];
}

/** For one try of the printed code, in milliseconds. Its own waits take a few seconds. */
const TIME_LIMIT = { normal: 60_000, ofHang: 10_000 };

export async function repro(file: string, options: ReproOptions = {}): Promise<Printed> {
  try {
    const reproduction = await reproduce(file, options);
    const code = await formatted((options.test ? asTest : asProgram)(reproduction));
    return { code, notes: reproduction.caveats.map(caveatText) };
  } catch (error) {
    if (options.test || !isInputError(error)) throw error;
    return walkthrough(file, error.message);
  }
}

/** A case that shows no fault here can still be printed, if it is a case at all. */
async function walkthrough(file: string, reason: string): Promise<Printed> {
  const stored = readCase(file);
  await compileCase(stored);
  const { header } = stored;
  const source = sourceOf(stored);
  const react = reactFor(source, [header?.impl, header?.oracle].includes('react19') ? 19 : null);
  const note = 'This code asserts nothing. It prints what React does in each step.';
  const code = asWalkthrough({ source, earlier: header?.earlier }, react, note);
  return { code: await formatted(code), notes: [reason, note] };
}

async function reproduce(
  file: string,
  { impl, oracle, alias }: ReproOptions,
): Promise<Reproduction> {
  const [replayed] = (await runCases([file], { impl, oracle, alias })) as [Replayed];
  const evidence = faultIn(replayed);
  const pool = workerpool.pool(inPackage('dist/api/repro/worker.js'), { workerType: 'thread' });
  const inWorker = async <Result>(
    name: string,
    ...values: unknown[]
  ): Promise<Result | undefined> =>
    pool
      .exec(name, values)
      .timeout(TIME_LIMIT[isRunaway(evidence.difference) ? 'ofHang' : 'normal'])
      .catch((error) => {
        if (!/^(Timeout|Terminate)Error$/.test(error.name)) throw error;
      });
  try {
    const choose = (subject: Subject): Promise<Choice | undefined> => inWorker('choose', subject);
    const reproduction = await reproductionOf(replayed, evidence, choose);
    if (!reproduction) throw notShown(replayed);
    const isTried = !reproduction.caveats.some(({ about }) => about === 'hang' || about === 'luck');
    const { bundle } = replayed.sides.candidate;
    if (isTried && !(await inWorker('showsOnRealTimers', bundle, reproduction)))
      reproduction.caveats.push({ about: 'real timers' });
    return reproduction;
  } finally {
    await pool.terminate(true);
  }
}

function faultIn({ stored: { file }, names, outcome }: Replayed): Evidence {
  if (outcome.status === 'differs' && isFault(outcome.evidence.difference)) return outcome.evidence;
  if ('cause' in outcome) throw new InputError(`Cannot run ${file}: ${reasonOf(outcome)}.`);
  throw new InputError(
    `${file} shows no fault in ${names.impl}, so there is nothing to assert. Name a library that has the fault with --impl.`,
  );
}

const notShown = ({ stored: { file }, names }: Replayed): InputError =>
  new InputError(
    `${file} shows a fault in ${names.impl}, but no assertion that was tried shows it outside reconform. To keep it as a test, call replay from your own test.`,
  );

export const formatted = (code: string): Promise<string> =>
  format(code, {
    parser: 'babel',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 100,
    objectWrap: 'collapse',
  });
