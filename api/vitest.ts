/** `reconform/vitest`: a check as a suite of tests, one for each property. */
import { beforeAll, describe, test } from 'vitest';
import { isInputError } from '../impl/loader/input-error.ts';
import { Terminal } from '../reports/terminal.ts';
import { caveats, conclusion, propertyDetails, remarks } from '../reports/words.ts';
import { check, type Report } from './index.ts';
import { wholeNumber } from './input.ts';
import { type CheckOptions, selectProperties } from './options.ts';
import { failingFindings } from './report/verdict.ts';

/** Tests are repeatable, so without a baseline to take the seed from, it is this one. */
const FIXED_SEED = 1;

/** The search bounds its own time. This is the longest delay that a timer takes. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** Takes the options of `check`. `RECONFORM_SEED` and `RECONFORM_RUNS` override theirs. */
export function describeConformance(impl: string, options: CheckOptions = {}): void {
  const settled = withEnvironment(options);
  describe(impl, () => {
    let report: Report;

    beforeAll(async () => {
      report = await check(impl, settled).catch((error) => {
        throw isInputError(error) ? plainError(error.message) : error;
      });
      const notes = [
        ...caveats(report),
        ...remarks({ ...report, unsupported: [], properties: [] }),
      ];
      if (notes.length > 0) console.warn(notes.join('\n'));
    }, NO_TIMEOUT);

    for (const { name, about } of selectProperties(options)) {
      test(`${name}: ${about}`, ({ skip }) => {
        const result = report.properties.find((property) => property.name === name);
        if (result?.status === 'unsupported' || result?.status === 'skipped')
          skip(`${result.status}: ${propertyDetails(result, report)}`);
        const findings = failingFindings(report).filter(({ id }) => result?.findings.includes(id));
        if (findings.length > 0)
          throw plainError(
            `${conclusion(report)}\n\n${new Terminal(false, process.platform).findings(findings, report)}\n`,
          );
      });
    }
  });
}

function withEnvironment(options: CheckOptions): CheckOptions {
  const seed =
    numberFrom('RECONFORM_SEED') ?? options.seed ?? (options.baseline ? undefined : FIXED_SEED);
  const runs = numberFrom('RECONFORM_RUNS');
  return runs === undefined ? { ...options, seed } : { ...options, seed, runs, time: undefined };
}

function numberFrom(variable: string): number | undefined {
  const text = process.env[variable]?.trim();
  if (!text) return undefined;
  const value = wholeNumber(text);
  if (value === undefined) throw plainError(`${variable} must be a whole number, not "${text}".`);
  return value;
}

/** Our own stack says nothing about the user's problem. */
function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
