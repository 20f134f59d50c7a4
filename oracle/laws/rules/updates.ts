/** No update to a mounted component is lost, and each callback runs. */
import { nameInstance, show } from '../../page/show.ts';
import type { Bag, Cell, Ledger, Owner, Update } from '../ledger.ts';
import type { Tree } from '../tree.ts';
import { isSame } from './same.ts';

export function checkCallbacks(ledger: Ledger): void {
  for (const { about, runs, isDue } of ledger.callbacks)
    if (runs === 0 && isDue()) ledger.accuse('callbacks', 'never', `${about} never runs`);
}

/** Without a tree, it is not known which function components are still there. */
export function checkUpdates(tree: Tree | undefined, ledger: Ledger): void {
  for (const target of new Set(ledger.updates.map((update) => update.target))) {
    if (ledger.tangled.has(target)) continue;
    const updates = ledger.updates.filter((update) => update.target === target);
    const isHook = 'owner' in target;
    const { latest } = isHook ? target.owner : target;
    if (isHook ? !latest || !tree?.renders.has(latest) : !ledger.mounted.has(target)) continue;
    const loss = isHook ? lossInHook(target, updates) : lossInClass(target, updates);
    if (loss) ledger.accuse('updates', isHook ? 'hook' : 'class', loss);
  }
}

function lossInHook({ name, value }: Cell, updates: Update[]): string | undefined {
  if (updates.some(({ isKnown }) => !isKnown)) return `an update to a hook of ${name} never runs`;
  const wanted = updates.at(-1)?.value;
  if (isSame(wanted, value)) return undefined;
  return `a hook of ${name} was set to ${show(wanted)}, but it last rendered with ${show(value)}`;
}

function lossInClass({ instance = {}, latest }: Owner, updates: Update[]): string | undefined {
  const name = (): string => nameInstance(instance);
  if (updates.some(({ isKnown }) => !isKnown)) return `an updater of ${name()} never runs`;
  if (updates.some(({ isForced, at }) => isForced && at > (latest?.at ?? 0)))
    return `${name()} does not render after its forceUpdate`;
  if ('getDerivedStateFromProps' in Object(instance.constructor)) return undefined;

  const maySkip = instance.shouldComponentUpdate || instance.isPureReactComponent;
  const wanted: Bag = Object.assign({}, ...updates.map(({ value }) => value));
  for (const [key, value] of Object.entries(wanted)) {
    const [held, rendered] = [(instance.state as Bag | null)?.[key], latest?.state?.[key]];
    if (isSame(held, value) && (maySkip || isSame(rendered, value))) continue;
    const outcome = isSame(held, value)
      ? `it last rendered with ${show(rendered)}`
      : `it is ${show(held)}`;
    return `\`state.${key}\` of ${name()} was set to ${show(value)}, but ${outcome}`;
  }
  return undefined;
}
