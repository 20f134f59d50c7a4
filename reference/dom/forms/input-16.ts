/** React 16 keeps an input's `value` out of the props' diff, and writes it last. */

import type { Props } from '../../core/element.ts';
import { toText } from '../../core/text.ts';
import type { Control } from './control.ts';
import { InputControl, showsNumber } from './input.ts';

export class Input16 extends InputControl implements Control {
  hostProps(props: Props): Props {
    const checked = props.checked ?? this.initialChecked;
    return { ...props, value: undefined, checked, onChange: this.onChange };
  }

  didMount(): void {
    this.initialize(true);
  }

  /** The user may have typed into the server's markup already, and that is kept. */
  didHydrate(): void {
    this.initialize(false);
  }

  private initialize(assignsValue: boolean): void {
    const { node, props } = this;
    this.tracker.start(node);
    if ('value' in props || 'defaultValue' in props) {
      if (this.hasOwnLabel && props.value == null) return;
      // An empty value is not assigned, so such a node still follows its attribute.
      const text = toText(this.initialValue ?? '');
      if (assignsValue && node.value !== text) node.value = text;
      node.defaultValue = text;
    }
    this.withoutName(() => {
      node.defaultChecked = !!this.initialChecked;
    });
  }

  /** Before a new `name` is written, lest the button uncheck one in the group that it joins. */
  willUpdate(): void {
    if (this.props.type === 'radio' && this.props.name != null) this.syncChecked();
  }

  didUpdate(): void {
    this.sync();
  }

  protected sync(): void {
    const { node, props } = this;
    const value = this.usable(props.value);
    this.syncChecked();
    if (value == null && this.hasOwnLabel) {
      node.removeAttribute('value');
      return;
    }
    if (value != null && !this.isShowing(value)) node.value = toText(value);
    if ('value' in props) this.syncAttribute(props.type, value);
    else if ('defaultValue' in props)
      this.syncAttribute(props.type, this.usable(props.defaultValue));
    this.syncDefaultChecked();
  }

  private isShowing(value: unknown): boolean {
    const shown = this.node.value;
    return this.props.type === 'number' ? showsNumber(shown, value) : shown === toText(value);
  }

  /** The attribute of a number field is not written while it has the focus. */
  private syncAttribute(type: unknown, value: unknown): void {
    const { node } = this;
    if (type === 'number' && node.ownerDocument.activeElement === node) return;
    if (value == null) node.defaultValue = toText(this.initialValue ?? '');
    else this.setDefaultValue(value);
  }

  didBlur(): void {
    const { node } = this;
    if (this.startedControlled && node?.type === 'number') this.syncAttribute('number', node.value);
  }

  override restoreAfterEvent(): void {
    this.syncAfterEvent();
    this.host.reconciler.afterEvent(() => {
      for (const other of this.node ? this.othersInGroup() : []) {
        other.tracker.update(other.node);
        other.sync();
      }
    });
  }
}
