/** The record of open and fixed cases, from which a check or a save can say what has changed since the last. */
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
function storedCases({ impl, oracle, out }: Checked): LastCheck['cases'] {
  try {
    const last = readJson(fileIn(out), FORMAT);
    return last.impl === impl && last.oracle === oracle ? last.cases : [];
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

/** Where another program shows the very same, the fault is not gone. */
export const stillFixed = (fixed: Report['fixed'], open: Report['fixed']): Report['fixed'] =>
  fixed.filter(({ id, title }) => !open.some((each) => each.id === id && each.title === title));

export class CaseRecord {
  private readonly checked?: Checked;
  private cases: LastCheck['cases'];

  /** With `checked`, it is kept in the folder of the cases. Without, it lasts as long as the command. */
  constructor(checked?: Checked) {
    this.checked = checked;
    this.cases = checked ? storedCases(checked) : [];
  }

  /** `passing` are the files on which both sides now agree. A case that was not run keeps its state. */
  update(
    open: Pick<Case, 'id' | 'title' | 'file'>[],
    passing: string[],
  ): Pick<Report, 'fixed' | 'cameBack'> {
    const named = ({ id, title, file }: (typeof open)[number]): (typeof open)[number] => ({
      id,
      title,
      file,
    });
    const others = this.cases.filter(({ file }) => !open.some((each) => each.file === file));
    const fixed = others.filter(({ isOpen, file }) => isOpen && passing.includes(file));
    const cameBack = open.filter(({ file }) =>
      this.cases.some((each) => each.file === file && !each.isOpen),
    );
    this.cases = [
      ...open.map((each) => ({ ...named(each), isOpen: true })),
      ...others.map((each) => ({ ...each, isOpen: each.isOpen && !fixed.includes(each) })),
    ];
    this.save();
    return { fixed: stillFixed(fixed.map(named), open), cameBack: cameBack.map(named) };
  }

  private save(): void {
    const { checked, cases } = this;
    if (!checked || cases.length === 0) return;
    const record = { version: 1, impl: checked.impl, oracle: checked.oracle, cases };
    writeText(fileIn(checked.out), `${JSON.stringify(record, null, 1)}\n`);
  }
}
