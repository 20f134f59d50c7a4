/**
 * Form elements hold state of their own in the DOM. A control sits between such an element's props
 * and its node. "Controlled" does not mean that an edit is prevented: it happens, the handler runs,
 * and after the batch the node is set back to whatever the props then say.
 */
import { afterFlush } from '../batching.ts';
import type { Props } from '../element.ts';
import type { Handler, SyntheticEvent } from '../events/synthetic-event.ts';
import type { HostInstance } from '../host.ts';
import type { MountReadyQueue } from '../reconcile.ts';

export interface Control {
  /** The props to write to the node, in place of the element's. */
  hostProps(): Props;
  willMount?(mountReady: MountReadyQueue): void;
  didMount?(mountReady: MountReadyQueue): void;
  didUpdate?(mountReady: MountReadyQueue): void;
  willUnmount?(): void;
  /** Whether a native event of this type, just now, is an edit for `onChange`. */
  isChangedBy?(nativeType: string): boolean;
}

/** What input, textarea and select share. */
export abstract class EditableControl<Node extends HTMLElement> {
  protected readonly host: HostInstance;

  constructor(host: HostInstance) {
    this.host = host;
  }

  protected get node(): Node {
    return this.host.node as Node;
  }

  protected get props(): Props {
    return this.host.description.props;
  }

  /** Brings the node's live state in line with the props. */
  protected abstract sync(): void;

  /** Always the node's `onChange`, whether or not the application gave one. */
  protected readonly onChange: Handler = (event) => this.handleChange(event);

  protected handleChange(event: SyntheticEvent): void {
    const handler = this.props.onChange as Handler | undefined;
    if (handler) handler(event);
    this.restoreAfterFlush();
  }

  restoreAfterFlush(): void {
    afterFlush(() => {
      if (this.host.node) this.sync();
    });
  }
}
