/** Message channels and `window.postMessage`, as the HTML standard has them. */
import { currentTime } from './clock.ts';
import { enqueue } from './task-queue.ts';

type Listener = EventListenerOrEventListenerObject;
type Transfer = unknown[] | { transfer?: unknown[] };

let report: (error: unknown) => void;

function inTask(run: () => void): void {
  enqueue({ kind: 'message', due: currentTime(), run });
}

/** The data is copied as it is sent, so a function cannot be sent. */
function messageOf(data: unknown, transfer: Transfer = [], sender?: Window): MessageEvent {
  const transferred = Array.isArray(transfer) ? transfer : (transfer.transfer ?? []);
  const event = new MessageEvent('message', { origin: sender?.location.origin });
  return Object.defineProperties(event, {
    data: { value: structuredClone(data) },
    source: { value: sender ?? null },
    ports: { value: transferred.filter((each) => each instanceof VirtualPort) },
  });
}

const guards = new WeakMap<Listener, EventListener>();

/** jsdom swallows what a listener throws, unless its target is a node or the window. */
function guarded(listener: Listener): EventListener {
  const guard =
    guards.get(listener) ??
    function (this: unknown, event: Event): void {
      try {
        if (typeof listener === 'function') listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        report(error);
      }
    };
  guards.set(listener, guard);
  return guard;
}

class VirtualPort extends EventTarget {
  #other?: VirtualPort;
  #handler: EventListener | null = null;
  /** The messages that wait for `start`, until that has been called. */
  #held?: MessageEvent[] = [];
  #isClosed = false;

  static pair(): [VirtualPort, VirtualPort] {
    const [first, second] = [new VirtualPort(), new VirtualPort()];
    first.#other = second;
    second.#other = first;
    return [first, second];
  }

  get onmessage(): EventListener | null {
    return this.#handler;
  }

  /** This starts the port, as `addEventListener` does not. */
  set onmessage(handler: EventListener | null) {
    this.#handler = typeof handler === 'function' ? handler : null;
    this.addEventListener('message', this.#callHandler);
    this.start();
  }

  override addEventListener(type: string, listener: Listener | null, options?: object): void {
    super.addEventListener(type, listener && guarded(listener), options);
  }

  override removeEventListener(type: string, listener: Listener | null, options?: object): void {
    super.removeEventListener(type, listener && guarded(listener), options);
  }

  postMessage(data: unknown, transfer?: Transfer): void {
    const message = messageOf(data, transfer);
    if (this.#other && !this.#isClosed) this.#other.#receive(message);
  }

  start(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const message of held) this.#receive(message);
  }

  close(): void {
    this.#isClosed = true;
  }

  #callHandler(event: Event): void {
    this.#handler?.call(this, event);
  }

  #receive(message: MessageEvent): void {
    if (this.#held) this.#held.push(message);
    else inTask(() => this.#isClosed || this.dispatchEvent(message));
  }
}

class VirtualChannel {
  readonly port1: VirtualPort;
  readonly port2: VirtualPort;

  constructor() {
    [this.port1, this.port2] = VirtualPort.pair();
  }
}

function postMessage(
  data: unknown,
  target: string | WindowPostMessageOptions = {},
  transfer?: Transfer,
): void {
  const options = typeof target === 'string' ? { targetOrigin: target, transfer } : target;
  const { targetOrigin = '/' } = options;
  const message = messageOf(data, options.transfer as Transfer, window);
  if (['*', '/'].includes(targetOrigin) || new URL(targetOrigin).origin === location.origin)
    inTask(() => dispatchEvent(message));
}

export function installMessages(onError: (error: unknown) => void): void {
  report = onError;
  Object.assign(globalThis, {
    MessageChannel: VirtualChannel,
    MessagePort: VirtualPort,
    postMessage,
  });
}
