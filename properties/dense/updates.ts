/** The updates that a history makes from inside. */
import type { Feature } from '../features.ts';
import { HOLE } from '../language/term.ts';
import type { Row } from './rows.ts';

export interface Update {
  /** A statement with a hole for its target, and perhaps another for a number. */
  code: string;
  feature: Feature;
  /** The target is an instance. Otherwise it is the id of a function with a state hook. */
  isForClass: boolean;
}

const onClass = (weight: number, feature: Feature, call: string): Row<Update> => [
  weight,
  [feature],
  { code: `${HOLE}?.${call};`, feature, isForClass: true },
];

const onHook = (weight: number, feature: Feature, argument: string): Row<Update> => [
  weight,
  [feature],
  { code: `setCountAt[${HOLE}]?.(${argument});`, feature, isForClass: false },
];

export const UPDATES: Row<Update>[] = [
  onClass(14, 'set-state', `setState({ n: ${HOLE} })`),
  onClass(4, 'updaters', 'setState(({ n }) => ({ n: n + 1 }))'),
  onClass(2, 'callbacks', `setState({ n: ${HOLE} }, () => log('callback'))`),
  onClass(2, 'force-update', 'forceUpdate()'),
  onHook(3, 'hooks', HOLE),
  onHook(1, 'hook-updaters', '(n) => n + 1'),
];
