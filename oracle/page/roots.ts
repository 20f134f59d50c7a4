/** Presents a library's `createRoot` as the `render` and `unmountComponentAtNode` that programs call. */

interface Root {
  render(element: unknown): void;
  unmount?(): void;
}

export interface RootLibrary {
  createRoot(container: Element, options: object): Root;
  flushSync?(action: () => void): void;
}

interface LegacyRoots {
  render(element: unknown, container: Element, callback?: () => void): void;
  unmountComponentAtNode(container: Element): boolean;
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

  return {
    render(element, container, callback) {
      const root = roots.get(container) ?? library.createRoot(container, { onUncaughtError });
      roots.set(container, root);
      atOnce(() => root.render(element));
      if (typeof callback === 'function') callback();
    },

    unmountComponentAtNode(container) {
      const root = roots.get(container);
      if (!root) return false;
      roots.delete(container);
      atOnce(() => (root.unmount ? root.unmount() : root.render(null)));
      return true;
    },
  };
}
