/** What the reports say of one finding. */
import type { Case, Report } from '../api/files/report.ts';
import type { Sides } from './align.ts';

export type Parties = Pick<Report, 'impl' | 'oracle' | 'previous' | 'react'>;

type Change = Case['change'];

type Verdict = Pick<Case, 'change' | 'judge'>;

const CHANGE_LABELS = { regressed: 'Regressed: ', changed: 'Changed: ', fixed: 'Fixed: ' };

export const labelled = (title: string, change: Change): string =>
  (change ? CHANGE_LABELS[change] : '') + title;

export const headline = ({ title, change }: Case): string => labelled(title, change);

/** Only a React's side is called the expected one. */
export function sideNames(
  { impl, oracle, previous, react }: Parties,
  { change, judge }: Verdict,
): Sides<string> {
  if (change) return { expected: `${previous} (before)`, actual: `${impl} (now)` };
  if (judge === 'model') return { expected: 'what the case asks for', actual: impl };
  if (!react) return { expected: oracle, actual: impl };
  return { expected: `${oracle} (expected)`, actual: `${impl} (actual)` };
}

export function changeNote({ oracle }: Parties, { change, judge }: Verdict): string {
  if (judge === 'model' && change === 'changed') return 'No law says which build is right.';
  if (judge !== 'oracle' && change) {
    const does = judge === 'model' ? 'does what the case asks for' : 'keeps the law';
    return `The ${change === 'fixed' ? 'present' : 'previous'} build ${does}.`;
  }
  const notes = {
    regressed: `The previous build did as ${oracle} does.`,
    changed: `Here ${oracle} sides with neither build, or cannot run the case.`,
    fixed: `It now does as ${oracle} does.`,
  };
  return change ? notes[change] : '';
}

export const SHOWS_NOTES: Record<Case['shows'], string> = {
  always: '',
  sometimes:
    'This shows only sometimes: the same program does not always give the same result. Replay tries it repeatedly.',
  'after earlier scenarios':
    'This shows only after earlier scenarios: state leaks from one program into the next. The case runs those first.',
};

/** Who sides with whom. */
export function votesNote({ reacts, change, judge }: Case, parties: Parties): string {
  const { impl, oracle, previous, react } = parties;
  const other = change ? previous : !react && oracle;
  const stands =
    judge === 'model' && !change
      ? {
          expected: ['does', 'do', ' not have this bug'],
          actual: ['has', 'have', ' this bug too'],
          neither: ['fails', 'fail', ' in another way'],
        }
      : {
          expected: other ? ['sides', 'side', ` with ${other}`] : ['does', 'do', ' as expected'],
          actual: ['sides', 'side', ` with ${impl}`],
          neither: ['does', 'do', ' something else'],
        };
  const clauses = Object.entries(stands).flatMap(([vote, [one, several, rest]]) => {
    const versions = Object.keys(reacts)
      .filter((name) => reacts[name] === vote)
      .map((name) => name.replace('react', ''))
      .sort();
    const list = versions.join(', ').replace(/, (?=\d+$)/, ' and ');
    return list ? `React ${list} ${versions.length > 1 ? several : one}${rest}` : [];
  });
  return clauses.length > 0 ? `${clauses.join('; ')}.` : '';
}

/** React 16's book takes some rules over from 15's, with their numbers. */
export function ruleName({ react, number }: NonNullable<Case['rule']>, parties: Parties): string {
  return react === parties.react ? `Rule ${number}` : `React ${react}'s rule ${number}`;
}

export const lawNote = ({ law, change }: Case): string =>
  law ? `${change ? 'The present build' : 'It'} breaks the law that ${law}.` : '';
