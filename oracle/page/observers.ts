/**
 * A `MutationObserver` is called in a microtask, and some libraries schedule by one. jsdom queues
 * that microtask outside the window, where it would run only after the whole program.
 */

type Notify = () => void;

/** Those to disconnect when the window is wiped. */
const observing = new Set<MutationObserver>();
/** Those that have records, each with its place in the order of creation. */
const toNotify = new Map<Notify, number>();
let created = 0;

export function trackObservers(onError: (error: unknown) => void): void {
  const { queueMicrotask } = globalThis;

  function notifyAll(): void {
    const inOrder = [...toNotify].sort((a, b) => a[1] - b[1]);
    toNotify.clear();
    for (const [notify] of inOrder) {
      try {
        notify();
      } catch (error) {
        onError(error);
      }
    }
  }

  globalThis.MutationObserver = class extends MutationObserver {
    constructor(callback: MutationCallback) {
      super(callback);
      const place = created++;
      const notify = (): void => {
        const records = this.takeRecords();
        if (records.length > 0) callback.call(this, records, this);
      };
      onEachRecordInJsdom(this, () => {
        if (toNotify.size === 0) queueMicrotask(notifyAll);
        toNotify.set(notify, place);
      });
    }

    override observe(target: Node, options?: MutationObserverInit): void {
      observing.add(this);
      super.observe(target, options);
    }

    override disconnect(): void {
      observing.delete(this);
      super.disconnect();
    }
  };
}

/** jsdom has no hook for this, so its private list of records is watched. In a browser there is none. */
function onEachRecordInJsdom(observer: MutationObserver, listener: () => void): void {
  const key = Object.getOwnPropertySymbols(observer).find((each) => each.description === 'impl');
  if (!key) return;
  const watched = (list: unknown[]): unknown[] =>
    Object.defineProperty(list, 'push', {
      value(record: unknown): void {
        list[list.length] = record;
        listener();
      },
    });
  let records = watched([]);
  Object.defineProperty(Reflect.get(observer, key), '_recordQueue', {
    get: () => records,
    set(list: unknown[]) {
      records = watched(list);
    },
  });
}

export function disconnectObservers(): void {
  for (const observer of observing) observer.disconnect();
  toNotify.clear();
}
