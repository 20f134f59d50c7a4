/** The transaction around every pass over the tree, be it a first mount or a flush of updates. */
import { selectionRestoration } from './dom/selection.ts';
import { eventSuppression } from './events/suppression.ts';
import { type Callback, notifyAll, perform } from './transaction.ts';

/**
 * Work that waits until the pass has written all of its DOM: `componentDidMount`,
 * `componentDidUpdate`, refs, event handlers and `autoFocus`. An instance adds its hook after its
 * children have added theirs, which is the whole reason that children's "did" hooks come first.
 */
export type MountReadyQueue = Callback[];

export function reconcile(pass: (mountReady: MountReadyQueue) => void): void {
  const mountReady: MountReadyQueue = [];
  perform(
    // The queue closes last, so its hooks find the focus restored and events switched on again.
    [selectionRestoration(), eventSuppression(), { close: () => notifyAll(mountReady) }],
    () => pass(mountReady),
  );
}
