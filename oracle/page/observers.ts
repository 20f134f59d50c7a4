/** Some libraries schedule through a `MutationObserver`, which jsdom notifies outside the window. */

const observers = new Map<MutationObserver, MutationCallback>();

export function trackObservers(): void {
  globalThis.MutationObserver = class extends MutationObserver {
    readonly #callback: MutationCallback;

    constructor(callback: MutationCallback) {
      super(callback);
      this.#callback = callback;
    }

    override observe(target: Node, options?: MutationObserverInit): void {
      observers.set(this, this.#callback);
      super.observe(target, options);
    }

    override disconnect(): void {
      observers.delete(this);
      super.disconnect();
    }
  };
}

/** Returns a call that notifies an observer with records waiting, if there is one. */
export function takeNextNotification(): (() => void) | undefined {
  for (const [observer, callback] of observers) {
    const records = observer.takeRecords();
    if (records.length > 0) return () => callback(records, observer);
  }
  return undefined;
}

export function disconnectObservers(): void {
  for (const observer of observers.keys()) observer.disconnect();
}
