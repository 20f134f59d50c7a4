/** Instances, effects and refs last as long as their place in the tree, and no longer. */
import { nameInstance, show } from '../../page/show.ts';
import type { Bag, Ledger, Ref } from '../ledger.ts';
import { nameOf, type Tree, type TreeNode } from '../tree.ts';

export function checkInstances({ renders }: Tree, ledger: Ledger): void {
  for (const { instance, latest } of ledger.mounted) {
    if (latest && renders.has(latest)) continue;
    const sentence = `${nameInstance(instance as Bag)} has left, but its componentWillUnmount never runs`;
    ledger.accuse('unmount', 'never', sentence);
  }
  for (const { owner } of renders) {
    if (!owner?.instance || !owner.isUnmounted) continue;
    const sentence = `${nameInstance(owner.instance)} is unmounted although it is still in the tree`;
    ledger.accuse('unmount', 'early', sentence);
  }
}

export function checkEffects({ renders }: Tree, ledger: Ledger): void {
  for (const { owner, name, uncleaned } of ledger.effects) {
    if (!owner.latest || !renders.has(owner.latest))
      ledger.accuse('effects', 'never', `${name} has left, but its effect is never cleaned up`);
    else if (uncleaned > 1)
      ledger.accuse('effects', 'skipped', `an effect of ${name} runs again without its cleanup`);
  }
}

export function checkRefs({ elements }: Tree, ledger: Ledger): void {
  const holders = new Map<Ref, TreeNode>();
  for (const element of elements) {
    const { ref, role } = element.source ?? {};
    if (!ref || role?.forwardsRef) continue;
    if (holders.has(ref)) ref.isExempt = true;
    holders.set(ref, element);
  }
  for (const [ref, { source, node, render }] of holders) {
    const wanted = node ?? render?.owner?.instance;
    if (!source || !wanted || ref.isExempt || ref.read() === wanted) continue;
    const held = ref.read() ? `another's ${node ? 'node' : 'instance'}` : show(ref.read());
    ledger.accuse(
      'refs',
      'unset',
      `the ref of ${nameOf(source)} holds ${held} while it is mounted`,
    );
  }
  for (const ref of ledger.refs) {
    if (holders.has(ref)) continue;
    ledger.refs.delete(ref);
    if (!ref.isExempt && ref.read())
      ledger.accuse('refs', 'stale', `a ref that is on no element still holds ${show(ref.read())}`);
  }
}
