/** A class on the server. It renders once, so only state that is set before `render` can show. */
import type { Callback, PublicInstance, State, StateChange, Updater } from '../core/component.ts';
import type { Context } from '../core/context.ts';
import type { Props } from '../core/element.ts';
import { checkCallback } from '../core/validate.ts';
import type { Version } from '../core/version.ts';

/** One for each component. It only collects: nothing is scheduled, and no callback is ever called. */
export class ServerUpdater implements Updater {
  private readonly version: Version;
  private changes: StateChange[] = [];
  private replacement: { state: State } | null = null;

  constructor(version: Version) {
    this.version = version;
  }

  isMounted(): boolean {
    return false;
  }

  enqueueSetState(_component: object, change: StateChange): void {
    this.changes.push(change);
  }

  enqueueReplaceState(_component: object, state: State): void {
    this.changes = [];
    this.replacement = { state };
  }

  enqueueForceUpdate(): void {}

  enqueueCallback(_component: object, callback: Callback): void {
    if (this.version === 15) checkCallback(callback);
  }

  /** Folds what it has collected into the instance's state. */
  flush(instance: PublicInstance): void {
    const { changes, replacement } = this;
    this.discard();
    let { state } = replacement ?? instance;
    // React 15 starts from a copy, so even an empty change turns a null state into an object.
    if (this.version === 15 && changes.length > 0) state = { ...state };
    for (const change of changes) {
      const { props, context } = instance;
      const partial =
        typeof change === 'function' ? change.call(instance, state, props, context) : change;
      if (partial != null) state = { ...state, ...partial };
    }
    instance.state = state;
  }

  discard(): void {
    this.changes = [];
    this.replacement = null;
  }
}

/** A constructor need not pass its arguments on, so they are set again. */
export function adopt(
  instance: PublicInstance,
  props: Props,
  context: Context,
  updater: Updater,
): void {
  instance.props = props;
  instance.context = context;
  instance.updater = updater;
  instance.state ??= null;
}
