/** From what a replay has shown to all that is printed of it. */
import { dirname, resolve } from 'node:path';
import { transform } from 'sucrase';
import { type Bundle, loaderFor } from '../../impl/loader/bundle.ts';
import { isRunaway } from '../../oracle/difference.ts';
import { claimOf } from '../../reports/repro/claims.ts';
import type { Caveat, Reproduction } from '../../reports/repro/forms.ts';
import type { CaseToPlay } from '../../reports/repro/program.ts';
import { withFreeNames } from '../../reports/repro/script.ts';
import { Code, quoted, replace } from '../../reports/repro/syntax.ts';
import type { Evidence } from '../../search/finding.ts';
import type { CaseFile } from '../files/case-file.ts';
import type { Replayed } from '../replay.ts';
import { worded } from '../report/found.ts';
import { peerOf } from '../sides.ts';
import { type Choice, type Subject, withCheck } from './choose.ts';
import { importedAs, pathFromHere, titleOf } from './library.ts';

/** A case that shows only sometimes is tried so often. */
const TRIES_IF_UNSTEADY = 10;

/** As JavaScript, with its imports of files made relative to the working folder. */
export function sourceOf({ file, source }: CaseFile): string {
  const options = { jsxRuntime: 'preserve', disableESTransforms: true } as const;
  const code = new Code(
    loaderFor(file).startsWith('ts')
      ? transform(source, { transforms: ['typescript', 'jsx'], ...options }).code
      : source,
  );
  const paths = code.statements.flatMap((each) => each.source ?? []);
  const moved = paths
    .filter(({ value }) => `${value}`.startsWith('.'))
    .map((path) => replace(path, quoted(pathFromHere(resolve(dirname(file), `${path.value}`)))));
  return code.edited(moved);
}

function caveatsOf(source: string, library: Bundle): Caveat[] {
  const importsPackages = new Code(source).statements.some((each) =>
    /^[^.]/.test(`${each.source?.value ?? ''}`),
  );
  return importsPackages && !library.react ? [{ about: 'packages' }] : [];
}

/** Undefined if no assertion shows the difference. `choose` is given, since it may have to run elsewhere. */
export async function reproductionOf(
  { stored, sides }: Replayed,
  evidence: Evidence,
  choose: (subject: Subject) => Promise<Choice | undefined>,
): Promise<Reproduction | undefined> {
  const { difference, judge } = evidence;
  const library = sides.candidate.bundle;
  const isStated = judge === 'model' && ['law', 'failure'].includes(difference.aspect);
  const other = isStated ? undefined : (sides.previous ?? sides.oracle).bundle;
  // A run that had to be stopped from outside does not tell in which step it was.
  const isStopped = isRunaway(difference) && difference.step === 0;
  const toPlay: CaseToPlay = {
    source: withFreeNames(sourceOf(stored)),
    earlier: stored.header?.earlier ?? 0,
    lastStep: isStopped ? undefined : difference.step,
  };
  const isUnsteady = stored.header?.shows === 'sometimes';
  let choice = isStopped ? reachesItsEnd(toPlay) : undefined;
  for (let tries = isUnsteady ? TRIES_IF_UNSTEADY : 1; !choice && tries > 0; tries--)
    choice = await choose({ toPlay, evidence, library, other });
  if (!choice && isRunaway(difference)) choice = reachesItsEnd(toPlay);
  if (!choice) return undefined;

  const caveats = [...importedAs(library).caveats, ...caveatsOf(toPlay.source, library)];
  if (choice.found === undefined) caveats.push({ about: 'hang' });
  if (isUnsteady) caveats.push({ about: 'luck' });
  return {
    ...choice,
    library: importedAs(library).library,
    comparedWith: other && titleOf(other),
    claim: claimOf(difference),
    difference: worded(evidence, peerOf(sides)).difference,
    caveats,
  };
}

/** Code that hangs cannot be tried. It passes by coming to its end, with nothing thrown on the way. */
function reachesItsEnd(toPlay: CaseToPlay): Choice {
  return {
    toPlay: withCheck(toPlay, { before: 'errors.length = 0;', propose: () => [] }),
    assertion: { actual: 'errors.map(String)', expected: '[]', matcher: 'equals' },
  };
}
