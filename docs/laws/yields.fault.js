// Planted fault: the time to expiry is counted from the first transition ever, so later ones are not sliced.
import * as base from '../../impl/fiber.ts';
import { neverYield, scheduledRoots } from '../../reference/fiber/concurrent/concurrent-root.ts';

export * from '../../impl/fiber.ts';

let firstStart;

export function startTransition(action) {
  firstStart ??= performance.now();
  if (performance.now() - firstStart > 5000) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => { for (const root of [...scheduledRoots]) root.performWork(neverYield); };
    port2.postMessage(null);
  }
  base.startTransition(action);
}
