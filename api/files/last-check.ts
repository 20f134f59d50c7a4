/** What the last check left open, kept beside its cases, so that the next can say what has changed. */
import { join } from 'node:path';
import { z } from 'zod';
import { isInputError } from '../../impl/loader/input-error.ts';
import { writeText } from './output.ts';
import type { Case, Report } from './report.ts';
import { type Format, readJson } from './stored.ts';

const schema = z.object({
  version: z.literal(1),
  impl: z.string(),
  oracle: z.string(),
  cases: z.array(
    z.object({ id: z.string(), title: z.string(), file: z.string(), isOpen: z.boolean() }),
  ),
});

type LastCheck = z.infer<typeof schema>;
type Checked = Pick<LastCheck, 'impl' | 'oracle'> & { out: string };

const FORMAT: Format<LastCheck> = { name: 'report', version: 1, schema, remedy: '' };

const fileIn = (out: string): string => join(out, '.last-check.json');

/** None if the record is missing, damaged or about another pair: the next check writes it anew. */
function knownCases({ impl, oracle, out }: Checked): LastCheck['cases'] {
  try {
    const last = readJson(fileIn(out), FORMAT);
    return last.impl === impl && last.oracle === oracle ? last.cases : [];
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

/** `passing` are the files on which both sides now agree. A case that was not run keeps its state. */
export function recordCheck(
  checked: Checked,
  open: Pick<Case, 'id' | 'title' | 'file'>[],
  passing: string[],
): Pick<Report, 'fixed' | 'cameBack'> {
  const { impl, oracle, out } = checked;
  const known = knownCases(checked);
  const closed = known.filter(({ id }) => !open.some((each) => each.id === id));
  const fixed = closed.filter(({ isOpen, file }) => isOpen && passing.includes(file));
  const cameBack = open.filter(({ id }) => known.some((each) => each.id === id && !each.isOpen));
  const cases = [
    ...open.map(({ id, title, file }) => ({ id, title, file, isOpen: true })),
    ...closed.map((each) => ({ ...each, isOpen: each.isOpen && !fixed.includes(each) })),
  ];
  if (cases.length > 0)
    writeText(fileIn(out), `${JSON.stringify({ version: 1, impl, oracle, cases }, null, 1)}\n`);
  return { fixed, cameBack };
}
