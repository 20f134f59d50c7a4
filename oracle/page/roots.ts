/** Presents a library's `createRoot` as the `render`, `hydrate` and `unmountComponentAtNode` that programs call. */

interface Root {
  render(element: unknown): void;
  unmount?(): void;
}

export interface RootLibrary {
  createRoot(container: Element, options: object): Root;
  hydrateRoot?(container: Element, element: unknown, options: object): Root;
  flushSync?(action: () => void): void;
}

type Render = (element: unknown, container: Element, callback?: () => void) => void;

interface LegacyRoots {
  render: Render;
  hydrate?: Render;
  unmountComponentAtNode(container: Element): boolean;
}

/** A root need not have `unmount`, but a program that makes its own roots calls it. */
export function unmountableRootsOf(library: Partial<RootLibrary>): Partial<RootLibrary> {
  const complete = (root: Root): Root => {
    if (!root || root.unmount) return root;
    const render = (element: unknown): void => root.render(element);
    const clear = (): void => render(null);
    return { render, unmount: () => (library.flushSync ? library.flushSync(clear) : clear()) };
  };
  const { createRoot, hydrateRoot } = library;
  return {
    createRoot: createRoot && ((...args) => complete(createRoot.apply(library, args))),
    hydrateRoot: hydrateRoot && ((...args) => complete(hydrateRoot.apply(library, args))),
  };
}

export function legacyRootsOf(library: RootLibrary): LegacyRoots {
  const roots = new WeakMap<Element, Root>();
  /** What no boundary has caught during the call in progress, if one is. */
  let uncaught: unknown[] | null = null;

  function onUncaughtError(error: unknown): void {
    if (uncaught) uncaught.push(error);
    else dispatchEvent(new ErrorEvent('error', { error }));
  }

  /** As `render` does, it finishes the work before it returns, and throws to its caller. */
  function atOnce(action: () => void): void {
    const outer = uncaught;
    const errors: unknown[] = [];
    uncaught = errors;
    try {
      if (library.flushSync) library.flushSync(action);
      else action();
    } finally {
      uncaught = outer;
    }
    if (errors.length > 0) throw errors[0];
  }

  // A mismatch that has been repaired is no error to `hydrate`.
  const options = { onUncaughtError, onRecoverableError() {} };

  const render: Render = (element, container, callback) => {
    const root = roots.get(container) ?? library.createRoot(container, options);
    roots.set(container, root);
    atOnce(() => root.render(element));
    if (typeof callback === 'function') callback();
  };

  const hydrate: Render = (element, container, callback) => {
    if (roots.has(container)) return render(element, container, callback);
    atOnce(() => roots.set(container, library.hydrateRoot?.(container, element, options) as Root));
    if (typeof callback === 'function') callback();
  };

  return {
    render,
    hydrate: library.hydrateRoot && hydrate,

    unmountComponentAtNode(container) {
      const root = roots.get(container);
      if (!root) return false;
      roots.delete(container);
      atOnce(() => (root.unmount ? root.unmount() : root.render(null)));
      return true;
    },
  };
}

export interface StatefulLibrary extends RootLibrary {
  createElement(type: unknown, props: object): unknown;
  render?: Render;
  unmountComponentAtNode?(container: Element): unknown;
  useState?(initial: unknown): [unknown, (next: unknown) => void];
  Component: new () => { setState(state: object): void };
}

/** For a library whose `render` only mounts: it mounts one component, which shows each new element. */
export const rootsInStateOf =
  (library: StatefulLibrary): RootLibrary['createRoot'] =>
  (container, options) => {
    let shown: unknown;
    let refresh: (() => void) | undefined;
    let isMounted = false;
    function WithHook(): unknown {
      const setState = library.useState?.(null)[1];
      refresh = () => setState?.(() => ({}));
      return shown;
    }
    const Holder = library.useState
      ? WithHook
      : class extends library.Component {
          render(): unknown {
            refresh = () => this.setState({});
            return shown;
          }
        };
    return {
      render(element) {
        shown = element;
        if (isMounted) return refresh?.();
        isMounted = true;
        const holder = library.createElement(Holder, {});
        if (library.render) library.render(holder, container);
        else library.createRoot(container, options).render(holder);
      },
      unmount: library.unmountComponentAtNode?.bind(library, container),
    };
  };
