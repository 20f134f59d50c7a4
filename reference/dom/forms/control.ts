/**
 * Form elements hold state of their own in the DOM. A control sits between such an element's props
 * and its node. "Controlled" does not mean that an edit is prevented: it happens, the handler runs,
 * and after the batch the node is set back to whatever the props then say.
 */

import type { Props } from '../../core/element.ts';
import type { Version } from '../../core/version.ts';
import type { Handler } from '../events/synthetic-event.ts';
import type { Host, Later } from '../host.ts';
import { reportChange } from './linked-value.ts';

export interface Control {
  /** The props to write to the node, in place of the element's. */
  hostProps(props: Props): Props;
  didMount(later: Later): void;
  /** React 16 only: in place of `didMount`, for a node from markup. */
  didHydrate?(later: Later): void;
  willUpdate?(): void;
  didUpdate?(later: Later): void;
  willUnmount?(): void;
  /** Whether a native event of this type, just now, is an edit for `onChange`. */
  isChangedBy?(nativeType: string): boolean;
  restoreAfterEvent?(): void;
  didBlur?(): void;
}

/** What input, textarea and select share. */
export abstract class EditableControl<Node extends HTMLElement> {
  protected readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  protected get node(): Node {
    return this.host.node as Node;
  }

  protected get props(): Props {
    return this.host.props;
  }

  /** Brings the node's live state in line with the props. */
  protected abstract sync(): void;

  /**
   * Every control has this among its host props, so edits are heard whether or not the application
   * gave an `onChange`. Only React 15 calls it; React 16 goes straight to the application's.
   */
  protected readonly onChange: Handler = (event) => {
    reportChange(this.props, event);
    this.restoreAfterEvent();
  };

  restoreAfterEvent(): void {
    this.syncAfterEvent();
  }

  protected syncAfterEvent(): void {
    this.host.reconciler.afterEvent(() => {
      if (this.host.node) this.sync();
    });
  }

  protected usable(value: unknown): unknown {
    return usable(value, this.host.version);
  }
}

/** React 16 shows nothing for a value that is a function or a symbol. */
export function usable(value: unknown, version: Version): unknown {
  const isMistake = typeof value === 'function' || typeof value === 'symbol';
  return isMistake && version === 16 ? '' : value;
}
