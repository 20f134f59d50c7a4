/** The transaction around every pass over the tree, be it a first mount or a flush of updates. */
import type { Callback } from '../core/component.ts';
import { saveSelection, suppressEvents } from '../dom/index.ts';
import { notifyAll, perform, type Wrapper } from './transaction.ts';

/**
 * Work that waits until the pass has written all of its DOM: `componentDidMount`,
 * `componentDidUpdate`, refs, event handlers and `autoFocus`. An instance adds its hook after its
 * children have added theirs, which is the whole reason that children's "did" hooks come first.
 */
export type MountReadyQueue = Callback[];

export function reconcile(pass: (mountReady: MountReadyQueue) => void): void {
  const mountReady: MountReadyQueue = [];
  const selection = undoneAtClose(() => saveSelection(15));
  const suppression = undoneAtClose(suppressEvents);
  // The queue closes last, so its hooks find the focus restored and events switched on again.
  perform([selection, suppression, { close: () => notifyAll(mountReady) }], () => pass(mountReady));
}

function undoneAtClose(begin: () => Callback): Wrapper {
  let undo: Callback;
  return {
    initialize() {
      undo = begin();
    },
    close: () => undo(),
  };
}
