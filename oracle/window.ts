/** A jsdom window whose code can be run to the end, microtasks included, under a time limit. */
import vm from 'node:vm';
import { JSDOM, VirtualConsole } from 'jsdom';

const NOTHING = new vm.Script('');
const CALL = new vm.Script('call()');
const caller = vm.createContext({ call: null });

export type Limiter = <Result>(milliseconds: number, action: () => Result) => Result;

export class TimeLimitError extends Error {}

/** Stops `action` wherever it is when the time is up, even in an endless loop. */
export function withTimeLimit<Result>(milliseconds: number, action: () => Result): Result {
  caller.call = action;
  try {
    return CALL.runInContext(caller, { timeout: milliseconds, displayErrors: false });
  } catch (error) {
    const isTimeout =
      (error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isTimeout ? new TimeLimitError(`it was still running after ${milliseconds} ms`) : error;
  } finally {
    caller.call = null;
  }
}

export class SandboxWindow {
  private readonly dom = createDom();
  private readonly context = this.dom.getInternalVMContext();
  private readonly inner: object = Reflect.get(this.context, privateName(this.context, 'impl'));
  private readonly reportingMark: symbol;

  constructor() {
    // The mark is there only once an error has been reported.
    const { window } = this.dom;
    const fail = (): never => {
      throw null;
    };
    window.addEventListener('fail', fail, { once: true });
    window.dispatchEvent(new window.Event('fail'));
    this.reportingMark = privateName(this.inner, 'error reporting mode');
  }

  evaluate<Value>(script: vm.Script): Value {
    return script.runInContext(this.context);
  }

  /**
   * jsdom marks the window while it reports an error. If the stack overflows meanwhile, the mark
   * stays, and no later throw from a listener is ever reported.
   */
  resumeErrorReports(): void {
    Reflect.set(this.inner, this.reportingMark, false);
  }

  drainMicrotasks(): void {
    this.evaluate(NOTHING);
  }
}

/** Without it, throws would go unseen and a faulty library could pass. */
function privateName(target: object, description: string): symbol {
  const name = Object.getOwnPropertySymbols(target).find((key) => key.description === description);
  if (name) return name;
  throw new Error(
    `This jsdom lacks the private symbol "${description}". Install the jsdom that reconform's package.json names.`,
  );
}

/**
 * With a queue of microtasks of its own, the window can be drained synchronously, and an endless
 * chain of promises falls under the time limit. jsdom has no option for that, so the one call in
 * which it makes its context is intercepted.
 */
function createDom(): JSDOM {
  const { createContext } = vm;
  vm.createContext = (global) => createContext(global, { microtaskMode: 'afterEvaluate' });
  try {
    return new JSDOM('<!doctype html><body>', {
      url: 'http://localhost/',
      runScripts: 'outside-only',
      virtualConsole: new VirtualConsole(),
      // Every browser has these. React's server renderer makes a `TextEncoder` as it loads.
      beforeParse: (window) => Object.assign(window, { TextEncoder, structuredClone }),
    });
  } finally {
    vm.createContext = createContext;
  }
}
